## The lab

heading = LZW compression
summary = Only codes are sent, yet the decoder rebuilds the encoder’s table, one step behind.
example-one-table-built-twice = One table, built twice
example-a-code-before-its-row = A code before its row
example-widening-out-of-step = Widening out of step
example-your-own-alphabet = Your own alphabet
example-new-entries-from-256 = New entries from 256
example-codes-in-hexadecimal = Codes in hexadecimal
example-a-code-that-cannot-be = A code that cannot be
example-a-real-z-file = A real .Z file

## Input

field-mode = Direction
mode-encode = Encode
mode-decode = Decode
field-text = Text
field-codes = Codes to decode
field-file = Any file
field-packed-file = Packed file
type-a-text = Type a text to encode, or choose a file.
too-long-to-encode = This dialect’s table never stops growing, so its limit is { $limit } { $in_characters ->
        [yes] characters
       *[no] bytes
    }.
use-compress = Use the compress dialect
choose-a-file = Choose a GIF, TIFF, PDF or .Z file, or a bare stream of codes.
type-the-codes = Type the codes to decode, or choose a file.
type-the-alphabet = Type the alphabet, in order: the decoder’s table starts with it.
read-in-base = Read the codes as { $base ->
        [16] hexadecimal
        [2] binary
       *[10] decimal
    }
too-many-codes = This dialect’s limit is { $limit } codes.

## Input: alphabet

use-own-characters = Use the text’s own characters
twice-in-alphabet = { $character } is in the alphabet twice. Every character counts, spaces and commas too.
keep-first-of-each = Keep the first of each
alphabet-too-large = An alphabet may have { $most } characters at most.
not-in-alphabet = Character { $position }, { $name }, is not in the alphabet.
real-line-end = a real line end for { $sign }
real-tab = a real tab for { $sign }
real-space = a real space for { $sign }
both-blanks = { $one } and { $other }
# $blanks is one of the “real-…” messages, or several joined by “both-blanks”.
put-blanks = Put { $blanks }

## Input: codes

field-base = Codes in
base-10 = decimal
base-16 = hexadecimal
base-2 = binary
# $cause is a sentence that starts with the code as typed, in quotation marks.
at-position = At position { $position }, { $cause }
not-in-base = { $typed } is not a { $radix ->
        [2] binary
       *[16] hexadecimal
    } number.
code-too-long = { $typed } is too long for one code. Put spaces between the codes.

## Input: files

# $dialect is named as in a link: gif, tiff, compress.
decode-as = Decode it as { $dialect }
drop-it-as-a-file = To read its codes, choose to decode, and drop it on the box for files.
# $kind is a name such as “a PNG picture”. The dialects are named as in a link.
other-dialect = This is { $kind }, whose dialect is { $own }, not { $chosen }.
# $kind is a name such as “a PNG picture”.
not-a-stream = This is { $kind }, not a stream of LZW codes.
encode-instead = Encode it instead
# $dialect is named as in a link.
no-file-format = The { $dialect } dialect has no file format. Type the codes, or choose the file’s dialect.

## Input: settings

field-dialect = Dialect
dialect-classroom = Classroom
dialect-plain = Plain
dialect-gif = GIF
dialect-tiff = TIFF and PDF
dialect-compress = compress (.Z)
dialect-bytes = Bytes, entries from 256
field-growth = Codes widen
growth-fixed = never
growth-early = early
growth-late = late
growth-late-tiff = late (EarlyChange 0)
field-width = Bits a code
field-first = Number from
field-min-code-size = Minimum code size
field-alphabet = Alphabet
alphabet-placeholder = The text’s own, or abc, or " ,abc\n"

## Refusals

foreign-byte = Byte { $position } is { $value }, but the table starts with the values up to { $greatest } only.
not-a-z-file = This is not a .Z file: those start with the bytes 1F 9D.
cut-header = This .Z file is cut off within its three-byte header.
header-width = This .Z file’s header gives { $width } bits as the greatest width, which must be from 9 to 16.
expands-too-far = These codes would expand past the limit of { $megabytes } MB.
# $format is GIF, TIFF or PDF.
damaged-file = This { $format } file is cut off or damaged before its first code stream.
gif-without-picture = This GIF file holds no picture.
gif-code-size = This GIF gives { $size } as its minimum code size, which must be from 1 to 11.
tiff-uncompressed = This TIFF is not compressed, so it holds no LZW codes.
tiff-other-method = This TIFF is compressed with { $method ->
        [fax] a CCITT fax code
        [jpeg] JPEG
        [deflate] Deflate
        [packbits] PackBits
       *[unknown] method { $number }
    }, not LZW.
pdf-without-lzw = This PDF has no LZW stream. Most PDFs use Deflate instead.
pdf-other-filter = This PDF’s LZW stream is wrapped in { $name }, which cannot be undone here.
pdf-encrypted = This PDF is encrypted, so its streams cannot be read.

## Turning

encode-decoded = Encode the decoded text
decode-encoded = Decode the text’s codes

## Report: encoding

use-code-size = Use minimum code size { $size }
not-ascii = Character { $position }, { $name }, is not in ASCII, which is all that the classroom table starts with.
use-plain = Use the plain dialect
encode-bytes = Encode its UTF-8 bytes
encode-bytes-with-compress = Encode its UTF-8 bytes with compress
encode-with-compress = Encode it with compress
# $kind is a name such as “a PNG picture”.
this-is = This is { $kind }.

## Scene: sentences

code-is = The code is **{ $code }**.
widened = Codes now have **{ $width } bits**.
empty-text = The text is empty, so there are no codes.
# $first, $last and $entry are codes.
opening = The table starts with { $symbols ->
        [alphabet] the alphabet
        [ascii] the ASCII characters
        [pixels] the pixel values
       *[bytes] the bytes
    }, as codes { $first } to { $last }. New entries are numbered from **{ $entry }**.
# $row is a new entry’s number, and $entry its text.
sends-and-enters = The encoder sends **{ $code }** for `{ $phrase }` and enters { $row } = `{ $entry }`.
sends-last = The encoder sends **{ $code }** for `{ $phrase }`, which ends the text.
sends-when-full = The encoder sends **{ $code }** for `{ $phrase }`; the table is full.
sends = The encoder sends **{ $code }** for `{ $phrase }`.
# $unfinished is a row’s text with ? for its last symbol, and $first a symbol.
writes-early = The decoder has only { $row } = `{ $unfinished }` so far, but the missing symbol is this phrase’s own first, `{ $first }`: so it writes `{ $phrase }`.
# $finished and $row are entries’ numbers, and $entry and $unfinished their texts.
finishes-and-begins = The decoder writes `{ $phrase }`, whose `{ $first }` finishes { $finished } = `{ $entry }`, and begins { $row } = `{ $unfinished }`.
finishes-when-full = The decoder writes `{ $phrase }`, whose `{ $first }` finishes { $finished } = `{ $entry }`, and has no room for another row.
writes-and-begins = The decoder writes `{ $phrase }` and begins { $row } = `{ $unfinished }`.
writes-when-full = The decoder writes `{ $phrase }` and has no room for another row.
# $name is that of a control code, such as START.
end-code = **{ $code }** is { $name }: the text is complete, in { $count } { $count ->
        [one] code
       *[other] codes
    }.
# $name is that of a control code, such as START.
clear-code = **{ $code }** is { $name }: the table holds single symbols only, and its next entry is { $entry }.
strikes-out = The decoder strikes out { $row } = `{ $unfinished }`, which nothing will finish.
no-symbol = The code at position { $position } is **{ $code }**, which stands for no symbol. The decoder stops.
past-the-table = The code at position { $position } is **{ $code }**, but the table ends at { $last }{ $is_begun ->
        [yes] , counting the unfinished row
       *[no] {""}
    }. The decoder stops.
stream-ends = The stream ends { $bits } bits into the { $width }-bit code at position { $position }. The decoder stops.

## Scene: alphabet

pager-characters = Characters
alphabet-strip = The numbered alphabet
alphabet = The alphabet
alphabet-note = both tables start with it, so the decoder must be told it

## Scene: misreading

misreading = If the decoder widens { $growth ->
        [early] early
       *[late] late
    }
no-misreading = It reads this text correctly, since every code here has { $width } bits. The two part only in the step that makes entry { $entry }: try a longer text.
# This and the next lead two rows of fixed-width boxes, so all four are padded to one length.
sent-lead = sent { $growth ->
        [early] early
       *[late] late{" "}
    }
read-lead = read { $growth ->
        [early] early
       *[late] late{" "}
    }
misreading-note = the same bits, cut in other places
sent-strip = The codes as sent
misread-strip = The codes as misread
out-of-step-reason = The code at position { $position } is sent in { $sent } bits but read in { $taken }, which shifts every later cut.
misread-text = The text goes on `{ $meant }`; the decoder writes `{ $written }`.
misreading-stops = At position { $position } it stops: its table has no { $code }.
out-of-step = Out of step.

## Scene: outcome

result = The result
found-in-gif = the first picture of a GIF, { $width } × { $height } pixels{ $is_interlaced ->
        [yes] , interlaced
       *[no] {""}
    }
found-in-sized-tiff = the first { $is_tile ->
        [yes] tile
       *[no] strip
    } of a TIFF of { $width } × { $height } pixels{ $has_differences ->
        [yes] , stored as differences between neighbours
       *[no] {""}
    }
found-in-tiff = the first { $is_tile ->
        [yes] tile
       *[no] strip
    } of a TIFF{ $has_differences ->
        [yes] , stored as differences between neighbours
       *[no] {""}
    }
found-in-pdf = the first LZW stream of a PDF{ $widens_late ->
        [yes] , with EarlyChange 0
       *[no] {""}
    }{ $has_differences ->
        [yes] , stored as differences between neighbours
       *[no] {""}
    }
encoded-as-it-stands = Encoded as it stands.
# $kind is a name such as “a PNG picture”.
encoded-as-it-stands-reason = This is { $kind }: to see the codes inside it, decode it.
rest-is-kept = What it has, { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }, is kept.
impossible-code = Impossible code.
cut-off = Cut off.
# $end is the name of the closing code: STOP or End.
no-end = No { $end }.
no-end-reason = The stream stops after { $codes } { $codes ->
        [one] code
       *[other] codes
    }, giving { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }. It may have been cut short.
decoded = Decoded.
# $end is the name of the closing code: STOP or End.
decoded-with-rest = The codes give { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }. What follows { $end }, { $from_file ->
        [yes] { $unread } { $unread ->
                [one] byte
               *[other] bytes
            }
       *[no] { $unread } { $unread ->
                [one] code
               *[other] codes
            }
    }, is ignored.
decoded-reason = The codes give { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }.
sent-alphabet = Alphabet
sent-header = Header
sent-table = Table sent
codes = { $count } { $count ->
        [one] code
       *[other] codes
    }
all-codes = The codes
all-text = The text
and-more = {" "}… and { $count } more, which Copy takes too
download-z = Download the .Z file, which gzip -d opens ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })
download-stream = Download the bare code stream ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })
download-decoded = Download what was decoded ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })
widen-otherwise = Widen { $growth ->
        [early] early
       *[late] late
    }, which reads it to the End

## Scene: phrases

stopping-code = The code that stops the decoder
phrases = The phrases
steps-capped = the steps cover the first { $shown } of { $all } codes; the result covers them all
phrases-note = each over its code
phrases-screen-note = each over its code; click one to go to its step
phrases-strip = The phrases and their codes
# It stands in place of a code that is cut off.
cut-code = cut

## Scene: sides

encoder-table = The encoder’s steps
column-finds = Finds
column-sends = Sends
column-bits = Bits
column-enters = Enters
encoder = Encoder
encoder-note = sees one symbol ahead
reading-strip = The text being read
came-early = This code came before its row was finished
not-ready = `{ $phrase }` (not ready)
stops = ✗ stops
decoder-table = The decoder’s steps
column-reads = Reads
column-writes = Writes
decoder = Decoder
decoder-note = sees only the codes
writing-strip = The text being written
table-full = table full
struck-out = Struck out: no phrase follows to finish this row

## Scene: trie

trie-branch-note = the entries that start with `{ $symbol }`
trie-note = unused symbols left out
trie = The table as a trie

## Scene: walk

pager-codes = Codes
go-to-step = Step { $number }: code { $code } for { $phrase }

## Outputs

output-codes = codes
decode-codes = Decode these codes
output-text = text
encode-text = Encode this text
output-alphabet = alphabet

## Practice

sheet-dialect = LZW: dialect
sheet-first = LZW: number from
question-text = Text
ask-text = the text
how-its-characters-is = Its characters; _ is a space
question-codes = Codes
ask-codes = the codes
how-numbers-with-spaces = Numbers, with spaces between
decoding-rule = Each new entry is the phrase before, and the first character of the phrase that follows it.
opening-code-rule = This dialect sends a control code here, to start the table.
closing-code-rule = This dialect ends with a control code.
encoding-rule = Send the code of the longest entry that the rest of the text begins with.
legend = An entry is finished by the next phrase. One that no phrase follows is struck out.

## Practice: statement

decode-task = Decode the LZW codes `{ $codes }`.
encode-task = Encode `{ $text }` with LZW.
fixed-width = Codes have { $width } bits, so the table stops growing when it fills them.
in-hexadecimal = The list of codes is written in hexadecimal.
in-binary = The list of codes is written in binary.
table-of-alphabet = The table starts with the characters `{ $characters }`, numbered from { $first }, and has no control codes.
table-of-text = The table starts with the text’s characters, sorted and numbered from { $first }, and has no control codes.
table-of-gif = As in GIF, open with Clear ({ $clear }) and close with End ({ $end }); new entries follow.
table-of-bytes = Codes 0 to 255 are the bytes of UTF-8 (A is 65, and a is 97). There are no control codes, and new entries start at 256.
table-of-tiff = As in TIFF, open with Clear (256) and close with End (257); new entries follow.
table-of-compress = As in compress, there is no opening or closing code, and new entries start at 257.
table-of-classroom = Codes 0 to 127 are ASCII (A is 65, and Z is 90). START (128) opens the codes, STOP (129) closes them, and new entries start at 130.

## By hand

hand-cut = Tap the last letter of the next phrase.
hand-longest-match = Take the longest stretch that is already in the table, and no letter more.
hand-cut-too-soon = Cut too soon.
hand-longer-is-known = `{ $given }` is in the table, but so is `{ $longer }`.
hand-cut-too-late = Cut too late.
hand-not-yet-known = `{ $given }` is not in the table yet, so it has no code to send.
hand-other-text = The text does not go on with `{ $given }`.
hand-give-code = Type the code of `{ $phrase }`.
hand-look-up = { $is_single ->
        [yes] `{ $phrase }` is in the starting table.
       *[no] `{ $phrase }` is one of your entries. Its code is that entry’s number.
    }
hand-new-number = The new entry’s number.
hand-not-the-new-number = { $new } is the entry that this step makes. What is sent is the code that `{ $phrase }` already has.
hand-not-its-code = { $given } is not the code of `{ $phrase }`.
hand-give-entry = { $is_decoding ->
        [yes] Finish entry { $number }: type it whole.
       *[no] Type the text of the new entry, { $number }.
    }
hand-entry-rule = Entry { $number } is `{ $phrase }` and the first letter of the next phrase.
hand-early-rule = The next code is { $number } itself, so its phrase begins as `{ $phrase }` does. Add that first letter.
hand-no-next-letter = Without its next letter.
hand-whole-phrase-added = More than one letter added.
hand-give-phrase = Type the phrase that code { $code } stands for.
hand-find-code = Find { $code } in the starting table, or among your entries.
hand-not-its-phrase = Code { $code } does not stand for `{ $given }`.
hand-text = The text
hand-codes = The codes received
hand-table = Your table
hand-starting-table = The starting table
hand-phrase = Phrase
hand-code = Code
hand-number = No.
hand-new-entry = New entry
hand-begun = Begins
hand-finished = Finished
hand-how-bytes = A byte such as ‹C3› is typed `C3`.
hand-in-decimal = In decimal.
hand-other-base = This problem writes its codes in { $is_hex ->
        [yes] hex
       *[no] binary
    }, { $number } too.
