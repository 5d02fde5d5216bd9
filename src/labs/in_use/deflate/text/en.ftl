## The lab

heading = Inside a .gz
summary = DEFLATE is LZ77, Huffman’s codes and a CRC at work together, bit by bit, in any .gz, .zip or .png.
example-sentence = A sentence, packed
example-flip = One flip spreads
example-dynamic = A block with codes of its own
example-stored = Stored as it is
example-zip = Inside a .zip
example-png = Inside a .png
example-bare = A bare stream

## Input

field-text = Text
field-file = Any file
field-hex = Hex or bits
field-block = Blocks are
block-auto = whichever is shortest
block-fixed = fixed
block-dynamic = dynamic
block-stored = stored
field-bare = A bare stream, with no header
field-flip = Flipped bits
type-a-text = Type a text to pack.
choose-a-file = Choose or drop a .gz, a .zip or a .png to unpack, or any file to pack.
type-hex = Type or paste the file’s bytes in hexadecimal, or its bits in the order in which they are read.
too-many-flips = At most { $limit } bits can be flipped.

## Report

encrypted = This zip’s first file is encrypted, and cannot be read without its password.
# $method is the number that the zip gives.
other-method = This zip’s first file is packed with { $method ->
        [1] Shrink
        [6] Implode
        [9] Deflate64
        [12] bzip2
        [14] LZMA
        [93] Zstandard
        [95] XZ
        [98] PPMd
       *[other] method { $method }
    }, not with DEFLATE.
needs-dictionary = This stream starts from a dictionary that the file does not hold.
nothing-inside = { $is_zip ->
        [yes] This zip holds no file.
       *[no] This PNG holds no pixels.
    }
too-many-chunks = This PNG has over { $limit } chunks, which is the limit.
too-long = This file unpacks past the limit of 256 MB.
# $kind is a name such as “a JPEG picture”.
other-kind = This is { $kind }, not a .gz, a .zip or a .png.
not-packed = This is not a .gz, a .zip, a .png or a zlib stream: it starts with none of their signatures.
pack-instead = Pack it instead
read-as-bare = Read it as a bare stream

## Outputs

output-hex = file in hex
open-hex = Open these bytes
output-text = text
pack-text = Pack this text

## Scene: names

job-header = header
job-code-lengths = code lengths
job-literal = literal
job-length = length
job-distance = distance
job-checksum = checksum
check-crc = CRC-32
check-adler = Adler-32
check-length = byte count
check-header = header’s CRC
check-chunk = chunk’s CRC
part-signature = signature
part-method = method
part-flags = flags
part-time = time
part-maker = made by
part-size = size
part-extra = extra
part-name = name
part-comment = comment
part-folder = folder
part-rest = the rest
part-chunk-name = chunk’s name
part-chunk = chunk
unread = not read
# $kind is stored, fixed or dynamic.
name-block = { $is_last ->
        [yes] last block
       *[no] block
    }, { $kind }
name-padding = filling
name-stored-length = size { $length }
name-literal = literal { $byte }
name-counts = counts of lengths
name-helper-length = helper { $symbol } has length { $length }
name-lengths = { $count ->
        [1] code length { $length }
       *[other] { $count } code lengths of { $length }
    }
name-length = length { $length }
name-distance = distance { $distance }
name-end = end of block
# These stand over a few bits, and must be short.
caption-padding = fill
caption-counts = counts
caption-length = ×{ $length }
caption-distance = ←{ $distance }
caption-end = end
stop-caption = stop

## Scene: sentences

opening = This { $wrapper ->
        [gzip] .gz file
        [zip] zip
        [png] PNG
        [zlib] zlib stream
       *[bare] bare stream
    } has { $count } { $count ->
        [one] byte
       *[other] bytes
    }. Each byte is read from its lowest bit, and the bits stand here in that order.
all-read = { $is_whole ->
        [yes] That is the whole file, in { $count } { $count ->
                [one] field
               *[other] fields
            }.
       *[no] The decoder stops here, after { $count } { $count ->
                [one] field
               *[other] fields
            }.
    }
says-signature = The bytes `{ $bytes }` are a signature, which says what follows.
says-method = The method is { $value }: { $value ->
        [0] the file is stored as it is, with no stream
       *[other] DEFLATE
    }.
says-zlib-method = The stream’s first byte names DEFLATE, with a window of { $window } bytes.
says-flags = { $wrapper ->
        [gzip] The flags say whether a name, a comment or other extras follow.
        [zip] The flags say whether the file is encrypted, and whether its checksum comes after it.
       *[other] This byte tells the effort spent, and makes the first two a multiple of 31, as a check.
    }
says-time = { $is_given ->
        [yes] These four bytes say when the file was last changed.
       *[no] These four bytes could say when the file was last changed. Zeros mean that it is not told.
    }
says-maker = { $wrapper ->
        [gzip] Two bytes tell how hard the packer tried, and on what system. Nothing depends on them.
       *[other] Two bytes tell which version of the format is needed.
    }
says-size = { $wrapper ->
        [png] A chunk begins with the size of its body, **{ $value }**.
        [zip] The header gives four sizes: of the file packed and unpacked, of its name, and of the extras. This one is **{ $value }**.
       *[other] The extra field has the size **{ $value }**.
    }
says-extra = The decoder has no use for { $count ->
        [1] this byte
       *[other] these { $count } bytes
    }.
says-text = { $is_name ->
        [yes] The file’s name is
       *[no] A comment says
    } “`{ $text }`”.
says-folder = This entry is a folder, or a note on a file, and is passed over.
says-rest = { $wrapper ->
        [zip] The other { $count } { $count ->
                [one] byte
               *[other] bytes
            } hold any more files, and the zip’s directory.
       *[other] After the end there are { $count } { $count ->
                [one] byte
               *[other] bytes
            } more, which are no part of it.
    }
says-chunk-name = The chunk is named `{ $name }`{ $has_pixels ->
        [yes] , so its body is the stream, or its next part
       *[no] {""}
    }.
says-chunk = Its body, of { $count } { $count ->
        [one] byte
       *[other] bytes
    }, is not packed pixels.
# $name is such as “CRC-32”.
says-check = The { $name } in the file is `{ $stored }`, { $holds ->
        [yes] and the decoder finds the same
       *[no] but the decoder finds `{ $found }`
    }.
says-promise = The zip gives its file’s CRC-32 in advance, `{ $stored }`. It is compared at the end.
says-stored-block = { $is_last ->
        [yes] `1` says that this block is the last
       *[no] `0` says that more blocks follow
    }, and `00` that it is **stored**: its bytes come as they are.
says-fixed-block = { $is_last ->
        [yes] `1` says that this block is the last
       *[no] `0` says that more blocks follow
    }, and `10` that it uses the **fixed** codes, which every decoder knows.
says-dynamic-block = { $is_last ->
        [yes] `1` says that this block is the last
       *[no] `0` says that more blocks follow
    }, and `01` that it is **dynamic**: it first describes codes of its own.
says-padding = The byte is filled up with { $count } { $count ->
        [one] bit
       *[other] bits
    }.
says-stored-length = The block has { $length } { $length ->
        [one] byte
       *[other] bytes
    }. That number comes twice, the second time inverted, as a check.
says-stored = These eight bits are the byte “`{ $byte }`”, lowest first.
says-counts = A code is told by the lengths of its words: here { $literals } for literals and lengths, and { $distances } for distances. Those come in a helper code, whose own { $helpers } lengths are first.
says-helper-length = In the helper code, symbol { $symbol } has { $length ->
        [0] no word
       *[other] a word of { $length } { $length ->
                [one] bit
               *[other] bits
            }
    }.
says-lengths = `{ $word }` is helper symbol { $symbol }.
gives-literal = So “`{ $byte }`” has { $length ->
        [0] no word
       *[other] a word of { $length } { $length ->
                [one] bit
               *[other] bits
            }
    }.
gives-one = So { $is_distance ->
        [yes] distance symbol
       *[no] symbol
    } { $first } has { $length ->
        [0] no word
       *[other] a word of { $length } { $length ->
                [one] bit
               *[other] bits
            }
    }.
gives-many = So { $count } symbols, from { $is_distance ->
        [yes] distance symbol
       *[no] symbol
    } { $first } on, have { $length ->
        [0] no words
       *[other] words of { $length } { $length ->
                [one] bit
               *[other] bits
            }
    }.
# $span is such as “11–12”.
extra-bits = It stands for { $span }, and `{ $extra }`, lowest bit first, adds { $added }.
says-literal = `{ $word }` is symbol { $symbol }, a literal: the decoder writes “`{ $byte }`”.
says-length = `{ $word }` is symbol { $symbol }, a length.
copy-length = So a copy of **{ $length }** bytes is coming.
says-distance = In the other code, `{ $word }` is distance symbol { $symbol }.
copy-distance = So the decoder goes **{ $distance }** back, and copies { $length }: “`{ $copied }`”.
says-end = `{ $word }` is symbol 256, which ends the block.

## Scene: verdict

stopped = Stopped.
stopped-at = Reading ends at bit { $bit }.
so-far = Up to there it gave { $count } { $count ->
        [one] byte
       *[other] bytes
    }.
fault-cut = The file runs out.
fault-signature = The signature is wrong.
fault-header = The header has a value that its standard forbids.
fault-block-kind = There is no block of kind 3.
fault-stored-length = A stored block’s size differs from its inverted copy.
fault-lengths = The code lengths do not fit their alphabets.
fault-code = The code lengths just read make no whole tree with an end-of-block.
fault-word = The bits there are no word that stands for anything.
fault-too-far = A copy goes { $distance } back, where there { $available ->
        [1] is only 1 byte
       *[other] are only { $available } bytes
    }.
# $count bytes came out, in place of $before.
damage = Out came { $count } { $count ->
        [one] byte
       *[other] bytes
    } of { $before }, with { $wrong } wrong.
caught = Caught.
check-fails = The { $name } is `{ $found }`, but the file says `{ $stored }`.
contents-unharmed = The contents themselves are unharmed.
unnoticed = Unnoticed.
unnoticed-reason = { $is_bare ->
        [yes] A bare stream has no checksum to tell.
       *[no] Yet every check holds.
    }
harmless = Harmless.
harmless-reason = The contents are the same, and every check holds: nothing depends on what was flipped.
packed = Packed.
packed-reason = { $count } { $count ->
        [one] byte
       *[other] bytes
    } became { $size }{ $is_smaller ->
        [yes] .
       *[no] , of which gzip’s header and checks are 18.
    }
opened = Opened.
named = { $wrapper ->
        [zip] Its first file is
       *[other] It holds
    } “`{ $name }`”.
opened-reason = It gave { $count } { $count ->
        [one] byte
       *[other] bytes
    }.
check-holds = The { $name } holds.
no-check = There is no checksum.
left-over = After its end, { $count } { $count ->
        [one] byte
       *[other] bytes
    } were left over.
mend = Undo the flips
packed-already = This file holds a DEFLATE stream already, and has now been packed a second time.
look-inside = Look inside it instead

## Scene

file = The file
file-note = each byte from its lowest bit, as it is read
file-screen-note = each byte from its lowest bit; point at a bit to trace it, or click to flip it
file-bits = The file’s bits
# $name says which field it is in.
flip-bit = Bit { $number }, { $name }: flip it
skip = Skip to the literals and copies
pager-bits = Bits
overview = The whole file, with a mark where a block starts and a tall one at damage
trees = The codes
trees-note = only the branches in use here; × is a copy’s length
trees-drawing = The trees of the codes
tree-helper = helper code
tree-literals = literals and lengths
tree-distances = distances
leaf = Symbol { $symbol }, with the word { $word }
contents = The contents
contents-note = the stronger the shade, the more bits a byte costs
no-contents = Nothing was decoded.
contents-part = These are bytes { $first } to { $last } of { $count }.
png-rows = Each row of pixels starts with a byte that names its [predictor](#/predict).
byte-cost = { $is_copied ->
        [yes] Copied
       *[no] A literal
    }: { $cost } { $cost ->
        [one] bit
       *[other] bits
    } a byte
fields = Field by field
fields-note = a word, and then any extra bits
column-from = From bit
column-field = Field
column-symbol = Symbol
column-bits = Bits
spending = Where the bits go
spending-note = { $total } in all
percent = { $percent }%
column-job = Job
column-share = Share
blocks = Blocks
blocks-cut = the first { $shown } of { $count }
block-number = Block { $number }
column-block = Block
column-kind = Kind
column-bytes = Bytes out

## Practice

ask-bits = the block’s bits
how-bits = Zeros and ones, as they are read
question-symbols = Symbols
ask-symbols = the symbols
how-symbols = Numbers, in order, ending with 256
ask-text = the text
how-text = Its characters; _ is a space
symbols-rule = A literal is its byte. A copy is its length’s symbol and then its distance’s, and 256 ends the block.
bits-rule = A word goes first digit first, but the block’s kind and any extra bits go lowest bit first.
decoding-rule = After three bits of header, read words of 7, 8 or 9 bits. A length is followed by a distance of 5.
state-tokens = DEFLATE has cut a text into `{ $tokens }`, where a copy is (length, distance). { $wants_bits ->
        [yes] Write it as one last block in the fixed codes, with the bits in the order in which they are read.
       *[no] Give the block’s symbols in order, without any extra bits.
    }
state-stream = Decode the DEFLATE stream whose bits, in the order in which they are read, are `{ $bits }`.
state-literals = A literal’s symbol is its byte{ $are_capitals ->
        [yes] , from 65 for A
       *[no] : in ASCII a space is 32, A is 65 and a is 97
    }, and 256 ends a block.
state-span = { $symbol } for { $span }
state-spans = Symbols 257 to 264 stand for the lengths 3 to 10, then { $lengths }. Distance symbols 0 to 3 stand for 1 to 4, then { $distances }.
state-fixed = A last fixed block starts with `110`. Words count up from `00110000` for symbol 0, from `110010000` for 144, from `0000000` for 256 and from `11000000` for 280. A distance symbol is its number in 5 bits. Extra bits, lowest first, pick from a range.

## By hand

column-left = Bits ahead
hand-header = header
hand-give-header = Type the block’s first three bits.
hand-header-rule = 1 says that it is the last, and its kind, 1, follows in two bits, the lowest first.
hand-high-first = Highest bit first.
# $name is such as “length 5”.
hand-give-symbol = Type the symbol for: { $name }.
hand-literal-hint = A literal’s symbol is its byte, which for a letter is its number in ASCII.
hand-span-hint = Find the { $is_length ->
        [yes] length
       *[no] distance
    } symbol that stands for { $span }.
hand-end-hint = The symbol after the last byte ends a block.
hand-give-bits = Type the word of symbol { $symbol }{ $has_extra ->
        [yes] , and then its extra bits
       *[no] {""}
    }.
hand-distance-word = A distance’s word is its symbol in five bits, the highest first.
hand-counts-from = These words count up from `{ $word }`, which is symbol { $first }.
hand-no-extra = Without its extra bits.
hand-extra-rule = Extra bits say how far the number is past the start of its range, the lowest bit first.
hand-word-backwards = The word backwards.
hand-word-rule = A word goes first digit first.
hand-read-symbol = { $is_distance ->
        [yes] Type the distance symbol that comes next.
       *[no] Type the symbol of the next word.
    }
hand-give-number = Type the { $is_distance ->
        [yes] distance
       *[no] length
    }.
hand-number-hint = Symbol { $symbol } stands for { $span }{ $extra ->
        [0] .
       *[other] . Read { $extra } more, the lowest bit first, and add that to the start.
    }
