## The lab

heading = Classic codes
summary = From signal fires to UTF-8: each gives a character a codeword, and must show where it ends.
example-morse-needs-its-pauses = Morse needs its pauses
example-ascii-c-is-one-bit = ASCII: C is one bit from c
example-utf-8-finds-its-feet = UTF-8 finds its feet
example-letters-in-fire = Letters in fire
example-bcd-jumps-at-8 = BCD jumps at 8
example-gray-never-jumps = Gray never jumps
example-two-of-five-sees-a = Two of five sees a flip

## Practice: questions

question-text = Text
ask-text = the text
how-the-characters-in = The characters, in order
question-codewords = Codewords
ask-codewords = the codewords
how-with-spaces-between = With spaces between them

## Report

field-code = Code
code-ascii = ASCII
code-utf8 = UTF-8
code-morse = Morse
code-torch = Greek torches
code-bcd = Digits: BCD
code-gray = Digits: Gray
code-two-of-five = Digits: two of five

## Input

field-text = A text to encode
field-received = Codewords to decode
field-flip = Flip bits
fix-leave-out = Leave out what the code lacks
fix-sample = Try “{ $sample }”
fix-utf8 = Use UTF-8

## Outputs

decode-them = Decode them
encode-this = Encode this text
output-codewords = codewords
output-text = text

## Practice

given-ascii = The code is ASCII, in 7 bits: A is 65, a is 97 and the digit 0 is 48.
given-utf8 = The code is UTF-8.
given-bcd = The code is BCD, in 4 bits for each digit.
given-gray = The code is the reflected Gray code, in 4 bits for each digit.
given-two-of-five = The code is two of five, with the weights 7, 4, 2, 1 and 0, and 7 + 4 for the digit 0.
given-code = The code is “{ $name }”.
task-encode = Give the codeword of each character of `{ $text }`.
given-numbers = Their numbers are { $numbers }.
task-decode = Decode `{ $words }`.
given-flips = First flip the digits at these positions: { $positions }.

## Scene: ascii

ascii-table = The ASCII table
column-bits = Bits
ascii-order = The first two rows are controls, such as LF for a new line. A digit ends in its own value, and a small letter is its capital with the second bit set.
table-title = The whole table
ascii-note = the row’s three bits, then the column’s four
ascii-click = the row’s three bits, then the column’s four; click to type
bit-worth = Bit worth { $worth }: { $value }
page-unused = unused
pages-table = The byte in six code pages
column-page = Code page
column-for = For
column-reads = Reads
byte-ascii = Byte { $byte } starts with 0, so it is ASCII, and all six agree.
byte-agreed = Byte { $byte } starts with 1, so it is outside ASCII, yet the pages that use it agree.
byte-disputed = Byte { $byte } starts with 1, so it is outside ASCII. It has **{ $count } readings** here, and nothing in a plain text file says which is meant.
pages-title = The eighth bit
pages-click = click to change the byte
one-byte = One byte
for-western-europe = Western Europe
for-central-europe = Central Europe
for-baltic = Baltic
for-cyrillic = Cyrillic
for-greek = Greek
for-the-first-pc = the first PC

## Scene: digits

name-bcd = BCD
name-gray = Gray
name-two-of-five = Two of five
digits-table = The digits in four codes
column-digit = Digit
digits-title = Side by side
digits-note = underlined bits differ from the row above
tracks-drawing = The ten codewords as dark and light tracks
tracks-title = On a sliding scale
tracks-note = under each edge, how many bits must change at once
noticed-of = { $noticed } of { $all }
merits-table = The four codes compared
column-code = Code
column-distance = Distance
column-noticed = Noticed
column-widest = Widest step
merits-title = What each is good for
merits-note = a single flip is noticed if it leaves no digit

## Scene: keying

sound-whole = The message in Morse
sound-part = Characters { $first } to { $last } in Morse
key-title = On the key
key-note = a dash is 3 dots long; pauses are 1, 3 and 7
key-drawing = The dots, dashes and pauses, to scale

## Scene: message

intact = Intact.
intact-reason = Every word is a codeword, and no bit is flipped.
bits-title = What the receiver reads
utf8-bits-note = round bits mark a lead (0, 110, 1110, 11110) or a continuation (10)
utf8-bits-click = click a bit to flip it; round bits mark a lead (0, 110, 1110, 11110) or a continuation (10)
bits-click = click a bit to flip it
bits-grid = The message’s bits
whole-note = its first { $count } characters
whole-title = The whole message
whole-text = The whole text
whole-codewords = All the codewords
text-strip = The text
word-stray = � stray
word-cut-off = � cut off
word-illegal = � illegal
received-bit = Received bit { $position }: { $value }

## Scene: morse

tree-title = The tree
tree-note = letters lie on the way to other letters, so it is not a prefix code
tree-click = letters lie on the way to other letters, so it is not a prefix code; click to type
tree-drawing = The tree of Morse code
morse-standard = ITU-R M.1677-1
morse-table = The Morse table
readings-limit = Readings are counted for up to { $limit } signals.
readings-title = Without the pauses
readings-letters = Readings as A to Z
readings-all = With figures and signs
readings-click = click a reading: the signals stay the same
send-reading = Send { $text }
readings-strip = Some of the readings

## Scene: sentences

empty = The message is empty. Type something, and watch it turn into codewords.
was-sent = **{ $character }** was sent, but this arrived.
rule-ascii = ASCII numbers 128 characters from 0, and writes each number in 7 bits.
rule-utf8 = UTF-8 writes a character’s number in 1 to 4 bytes, and the first byte says how many.
rule-morse = Morse gives common letters short codewords, and ends each with a pause.
rule-torch = The torches on the left give a letter’s row, and those on the right its place in the row.
rule-bcd = Binary-coded decimal writes each digit by itself, in 4 bits worth 8, 4, 2 and 1.
rule-gray = The Gray code orders 4-bit words so that each differs from the last in one bit.
rule-two-of-five = Two of five gives each digit one of the ten 5-bit words with exactly two ones.
summary-morse = The message is **{ $count } { $count ->
        [one] character
       *[other] characters
    }** in { $signals } { $signals ->
        [one] signal
       *[other] signals
    }. With its pauses, it lasts as long as { $time } { $time ->
        [one] dot
       *[other] dots
    }.
summary-torch = The message is **{ $count } { $count ->
        [one] character
       *[other] characters
    }**, two numbers each: { $torches } torches are raised in all.
summary-utf8 = The message is **{ $count } { $count ->
        [one] character
       *[other] characters
    }** in { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }. At a fixed 4 bytes each, it would take { $fixed }.
summary-bits = The message is **{ $count } { $count ->
        [one] character
       *[other] characters
    }** in { $bits } bits. The receiver cuts after every { $length }, so no separator is needed.
word-ascii = **{ $name }** is number { $number } in the table, which is `{ $digits }` in binary.
word-utf8 = **{ $name }** is U+{ $number }. That number needs { $bits } { $bits ->
        [one] bit
       *[other] bits
    }, so it goes in { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }.
word-gap = Between words the pause lasts 7 dots instead of 3. It is written `/`.
word-morse = **{ $name }** is `{ $signals }`: { $steps } { $steps ->
        [one] step
       *[other] steps
    } down the tree, and { $time } { $time ->
        [one] dot
       *[other] dots
    } of time before the pause.
word-torch = **{ $name }** is in row { $row }, place { $place }: raise { $row } on the left and { $place } on the right.
word-bcd-zero = **0** is `{ $digits }`: none of 8, 4, 2 and 1.
word-bcd = **{ $name }** is `{ $digits }`: of 8, 4, 2 and 1, it takes { $sum }.
word-gray = **{ $name }** is `{ $binary }` in binary. Add its shift to the right, without carries: `{ $binary } ⊕ { $shifted } = { $digits }`.
word-two-of-five-zero = **0** is `{ $digits }`, the pair left over, whose weights make 7 + 4 = 11.
word-two-of-five = **{ $name }** is `{ $digits }`: of the weights 7, 4, 2, 1 and 0, it takes { $sum }.
fault-morse = `{ $signals }` is no character in the Morse table.
fault-torch = `{ $digits }` is the one place in the square with no letter.
fault-two-of-five = `{ $digits }` has { $ones } { $ones ->
        [one] bit
       *[other] bits
    } set instead of 2, so it is no digit.
fault-digit = `{ $digits }` is one of the six words that stand for no digit.
fault-stray = `{ $lead }` starts `10`, but has no lead byte to continue.
fault-cut-short = `{ $lead }` announces { $promised } bytes, but the character breaks off after { $arrived }.
fault-overlong = `{ $lead }` starts a longer form than its number needs, which is forbidden.
fault-surrogate = `{ $lead }` starts a number from U+D800 to U+DFFF, which is no character.
fault-too-large = `{ $lead }` starts a number past U+10FFFF, the last in Unicode.

## Scene: torch

station-drawing = { $left } torches on the left and { $right } on the right
raise = Raise { $count } on the { $left ->
        [yes] left
       *[no] right
    }
left-wall = on the left: the row
right-wall = on the right: the place
station-title = The signal station
station-click = click a flame to raise that many
square-drawing = The 24 letters, five to a row
square-title = The square
square-click = click a letter to type it
torches-drawing = The torches for each letter
torches-title = The message
torches-note = accents, capitals and spaces are not sent

## Scene: utf8

inside-title = Inside { $character }
inside-note = its number’s bits go after the markers
recovery = The decoder writes � and reads on. Only a continuation starts `10`, so it cannot take the middle of a character for a start.
broken-title = A broken character
broken-note = { $character } as it was sent
inside-drawing = The code point’s bits, dealt into bytes
code-point = U+{ $hex } = { $number }, in { $bits } bits
byte-role = { $byte }, { $first ->
        [yes] lead
       *[no] continues
    }
forms-table = The four forms of UTF-8
column-bytes = Bytes
column-lead = Lead
column-free = Free bits
column-up-to = Up to
column-codewords = Codewords
forms-total = The free bits could make { $possible } words. Only the shortest form is allowed, { $kept } numbers are kept for UTF-16, and Unicode stops at U+10FFFF, which leaves **{ $left }**.
forms-title = What it can hold

## Scene: verdict

readable = Readable.
readable-reason = With the flips, every word is a codeword.
unnoticed-reason = `{ $digits }` is a codeword too, so the receiver reads **{ $character }** and suspects nothing.
unnoticed = Unnoticed.
resumed = The decoder finds its feet at byte { $place }, with **{ $character }**.
missed = But the wrong **{ $character }** passes as a codeword.
noticed = Noticed.

## Scene: walk

pager-characters = Characters
character-label = Character { $place }: { $character }
add-character = Add { $character }

## Typing

high-byte = Byte { $place } starts with 1, so it is not ASCII, which has only 7 bits.
too-long = The message is longer than the limit of { $limit } characters.
not-ascii = { $character }, at position { $place }, is not one of ASCII’s 128 characters.
not-morse = { $character }, at position { $place }, is not in the international Morse table.
not-greek = { $character }, at position { $place }, is not a Greek letter, and the torches spell only those.
not-decimal = { $character }, at position { $place }, is not a digit, and this code has words only for 0 to 9.
not-a-signal = { $character }, at position { $place }, is not a dot or a dash. Put spaces between letters and / between words.
not-torches = { $character }, at position { $place }, is not a number of torches. Use only 1 to 5.
not-a-bit = { $character }, at position { $place }, is not a bit. Use only 0 and 1.
ragged-numbers = The numbers come { $unit } to a codeword, and { $length } is not a multiple of { $unit }.
ragged-bytes = The bits come { $unit } to a byte, and { $length } is not a multiple of { $unit }.
ragged-bits = The bits come { $unit } to a codeword, and { $length } is not a multiple of { $unit }.

## By hand

hand-give-word = { $is_binary ->
        [yes] Give the codeword for `{ $character }`, in bits.
       *[no] Give the codeword for `{ $character }`.
    }
hand-write-ascii = `{ $character }` is number { $number }. Write that in 7 bits.
hand-write-utf8 = Its number is `{ $bits }` in binary. Spread that over { $bytes ->
        [1] `0xxxxxxx`
        [2] `110xxxxx 10xxxxxx`
        [3] `1110xxxx 10xxxxxx 10xxxxxx`
       *[other] `11110xxx 10xxxxxx 10xxxxxx 10xxxxxx`
    }, with zeros in front.
hand-write-bcd = Make { $character } of 8, 4, 2 and 1.
hand-write-gray = Write { $character } in 4 bits, and then XOR each bit with the one on its left.
hand-write-two-of-five = Set the two bits whose weights add up to { $character }. The weights are 7, 4, 2, 1 and 0, and 7 + 4 stands for 0.
hand-look-up = Look it up in the table.
hand-plain-binary = Plain binary.
hand-word-of-another = `{ $given }` stands for `{ $other }`, not `{ $character }`.
hand-not-its-word = `{ $given }` is not the word for `{ $character }`.
hand-not-signals = { $typed } is not dots and dashes.
hand-cut = Tap the last digit of the next word.
hand-cut-evenly = Every word has { $length } digits.
hand-cut-utf8 = A byte that begins with 0 stands alone. Otherwise the ones that it begins with count the bytes, if as many follow with `10`.
hand-cut-length = That cut takes { $length ->
        [one] 1 digit
       *[other] { $length } digits
    }.
hand-give-character = { $is_utf8 ->
        [yes] Give the character that `{ $digits }` stands for, or its number as in `U+00E9`, or `?` if it is no codeword.
       *[no] Give the character that `{ $digits }` stands for, or `?` if it is no codeword.
    }
hand-no-codeword = Check whether `{ $digits }` is a codeword at all.
hand-read-ascii = `{ $digits }` is { $number }. The capitals count up from 65, the small letters from 97, and the digits from 48.
hand-read-utf8 = Without the bits that frame the bytes, `{ $bits }` is left. That is its number.
hand-read-bcd = The bits weigh 8, 4, 2 and 1.
hand-read-gray = Each bit of the number is the XOR of all the word’s bits so far.
hand-read-two-of-five = Add the weights of the two ones.
hand-its-word-differs = `{ $given }` is sent as `{ $other }`, not `{ $digits }`.
hand-not-its-character = `{ $digits }` does not stand for `{ $given }`.
hand-code-table = The code’s table
hand-message = The message
hand-received = The digits received
hand-character = Character
hand-word = Codeword
