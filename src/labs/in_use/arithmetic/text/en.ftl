## The lab

heading = Arithmetic coding
summary = Each symbol narrows an interval to its own share, and one number inside stands for the whole message.
example-narrows = The interval narrows
example-decode = A number decodes
example-text = A text is its own source
example-ten = Ten times shorter than Huffman
example-adaptive = Counts that adapt
example-whole = In whole numbers
example-straddle = Straddling one half

## Input

field-source = Probabilities
field-text = Text
field-file = Any file
field-message = Message
field-number = Number to decode
field-received = Bits to decode
field-count = Symbols
field-model = Model
model-fixed = fixed
model-adaptive = adaptive
field-finish = Bits from
finish-midpoint = the midpoint
finish-shortest = the shortest string
field-coder = Work in
coder-exact = fractions
coder-whole = whole numbers
field-width = Register bits
width-placeholder = enough
field-ending = End with
ending-quarter = two bits
ending-low = the low end
field-sort = Characters go
sort-first = as they come
sort-alphabet = by alphabet
sort-count = commonest first
choose-a-file = Choose or drop a file.
type-a-number = Type a number from 0 up to 1.
type-a-count = Say how many symbols to decode. A number alone does not tell where its message ends.
too-many-symbols = This lab takes at most { $limit } different symbols.
too-long = The fractions would be too long: with this source, a message has at most { $limit } { $limit ->
        [one] symbol
       *[other] symbols
    }.
pack-as-file = Pack it as a file, in whole numbers
space-or-gap = The source has the symbol { $name }, so a space here may be that symbol, or only a gap.
space-is-symbol = Each space is { $name }
space-is-gap = Spaces are only gaps
by-number = Number the symbols from 1
clear-message = Clear the message
impossible = { $symbol } has the probability 0, so it has no share of the interval and cannot be sent.
use-adaptive = Use the adaptive model
not-below-one = { $typed } is not in the interval: the number must be at least 0 and below 1.
too-many-bits = At most { $limit } bits are decoded.
total-too-large = As whole numbers these probabilities add up to over 2³⁰, which is too much for 32-bit registers.
use-exact = Work in fractions
too-narrow = The counts add up to { $total }, which must fit in a quarter of the range. That takes { $least } bits.
use-width = Use { $least } bits

## Report

file-too-long = This file would unpack to { $length } bytes, past the limit of 256 MB.
damaged-header = This file is cut off or damaged in its header, before the coded bits.
# $kind is a name such as “a PNG picture”.
other-kind = This is { $kind }, not a file packed by this lab.
not-packed = This is not a file packed by this lab: it does not start with the bytes 43 57 41 01.
pack-instead = Pack it instead

## Outputs

output-message = message
encode-message = Encode this message
output-bits = bits
decode-bits = Decode these bits
output-tag = tag

## Scene: fractions

# From $start up to, but without, $end.
range = [{ $start }, { $end })
opening = The interval starts as [0, 1), shared out { $is_adaptive ->
        [yes] equally: an adaptive model starts every count at 1, whatever numbers the source has
       *[no] by the symbols’ probabilities
    }.{ $is_empty ->
        [yes] {" "}Type a message, or click a share to send its symbol.
       *[no] {""}
    }
narrows = “`{ $symbol }`” has the share from { $start } to { $end } of the interval, which narrows to **[{ $low }, { $high })**.
narrows-by-sum = “`{ $symbol }`” has the share from { $start } to { $end } of the width { $width }. So the low end is { $old } + { $width } × { $start } = **{ $low }**, and the high end { $old } + { $width } × { $end } = **{ $high }**.
falls-in = The number lies { $place } of the way along, in the share from { $start } to { $end }. That is “`{ $symbol }`”, and the interval narrows to **[{ $low }, { $high })**.
skipped = The other { $count } { $count ->
        [one] symbol
       *[other] symbols
    } narrow it in the same way.
decoded = That makes { $count } { $count ->
        [one] symbol
       *[other] symbols
    }: “`{ $message }`”. Any number in [{ $low }, { $high }) would have given the same.
the-tag = Any number in [{ $low }, { $high }) stands for this message. The **tag** is the midpoint, **{ $tag }**.
midpoint-bits = log₂(1/width) is { $information }. Round it up and add 1, and the encoder sends the tag’s first **{ $count }** bits: `{ $bits }`.
shortest-bits = The shortest string that stays inside, whatever follows it, has **{ $count } { $count ->
        [one] bit
       *[other] bits
    }**: `{ $bits }`.
interval = The interval
interval-note = each row magnifies a share of the one above
interval-screen-note = each row magnifies a share of the one above; click another to send it
interval-decoding-note = the arrowhead is the number, in each magnified row
ladder = The interval after each symbol, magnified
ladder-tag = tag { $tag }
ladder-bits = 0.{ $bits }…
send-instead = Send { $symbol } as symbol { $number }, and end there
working = The working
elided-note = dots stand for places that both ends share, more of them in each row
working-table = The interval at each step
pager-rows = Rows
column-place = Way along
column-symbol = Symbol
column-share = Its share
column-low = Low
column-high = High

## Scene: whole numbers

whole-opening = With { $width }-bit registers, the interval starts as all the whole numbers from 0 to { $high }.
whole-first-value = The decoder takes the first { $width } bits as its value, **{ $value }**.
whole-narrows = “`{ $symbol }`” has the counts from { $start } to { $end } of { $total }. So the low end is { $old } + ⌊{ $size } × { $start }/{ $total }⌋ = **{ $low }**, and the high end { $old } + ⌊{ $size } × { $end }/{ $total }⌋ − 1 = **{ $high }**.
whole-falls-in = ⌊(({ $value } − { $old } + 1) × { $total } − 1)/{ $size }⌋ = { $target } is among the counts from { $start } up to { $end }. That is “`{ $symbol }`”, and the interval narrows to **{ $low }** to **{ $high }**.
doubled = { $rule }: the interval lies in the { $rule ->
        [E1] lower half, which is doubled
        [E2] upper half, which is moved down by { $less } and doubled
       *[E3] middle half, which is moved down by { $less } and doubled
    }: **{ $low }** to **{ $high }**.
sends-bits = The encoder sends `{ $sent }`{ $pays ->
        [yes] : the settled bit, and then its opposite for each that was owed
       *[no] {""}
    }.
owes-a-bit = No bit is settled yet, so it now owes { $owed }.
takes-a-bit = The value takes in the next bit, and is { $value }.
whole-cut = The steps stop after { $count } symbols. The rest go the same way.
whole-decoded = That makes { $count } { $count ->
        [one] symbol
       *[other] symbols
    }: “`{ $message }`”.
whole-unpacked = That makes { $count } { $count ->
        [one] byte
       *[other] bytes
    }.
end-with-low = To end, the encoder sends the low end, { $low }{ $owes ->
        [yes] , with the owed bits after its first
       *[no] {""}
    }: `{ $sent }`. In all that makes `{ $bits }`.
end-with-quarter = The { $is_second ->
        [yes] second
       *[no] third
    } quarter lies inside, so the encoder ends with its two bits{ $owes ->
        [yes] {" "}and those owed
       *[no] {""}
    }: `{ $sent }`. In all that makes `{ $bits }`.
registers = The registers
registers-note = the interval among the { $width }-bit numbers; a half that holds it is doubled
registers-drawing = The interval within the registers’ range, after each change
row-number = Row { $row }
owed-note = each ? is a bit that is owed
the-end = end
column-cause = After
column-sent = Sends
column-value = Value

## Scene: outcome

model = The model
adaptive-note = after { $passed } { $passed ->
        [one] symbol
       *[other] symbols
    }: counts start at 1, not at the source’s numbers
pager-symbols = Symbols
column-count = Count
column-probability = Probability
result = The result
information = Information
real-bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
for-symbols = in { $count } { $count ->
        [one] symbol
       *[other] symbols
    }
sent = Sent
tag = Tag
exact-table = The interval and its tag
against-huffman = Against Huffman
against-huffman-note = on this message, with no tables counted
information-line = the message’s information
huffman = Huffman
arithmetic = Arithmetic
huffman-far-behind = Huffman’s code takes **{ $times } times** as many bits, since it cannot spend less than one on a symbol.
huffman-behind = Huffman’s code rounds each symbol to whole bits. Arithmetic coding rounds only once, at the end.
huffman-ahead = Ending costs up to two bits. It takes a longer message, or less even probabilities, to win those back.
header = Header and counts
packed = Packed.
packed-reason = { $plain } { $plain ->
        [one] byte
       *[other] bytes
    } became { $count }.
unpacked = Unpacked.
unpacked-reason = It gave { $count } { $count ->
        [one] byte
       *[other] bytes
    }, and their CRC-32 is the one in the header.
damaged = Damaged.
damaged-reason = It gave { $count } { $count ->
        [one] byte
       *[other] bytes
    }, but their CRC-32 is not the one in the header. Any bits decode to something, so nothing shows where the damage begins.
stopped = Stopped.
stopped-reason = The bits run out at bit { $bit }, after { $count } of the { $plain } { $plain ->
        [one] byte
       *[other] bytes
    } promised. The file is cut off or damaged.

## Practice

sheet-model = Arithmetic coding’s model
sheet-finish = Arithmetic coding’s bits from
sheet-coder = Arithmetic coding works in
sheet-ending = Arithmetic coding ends with
question-bits = Bits
ask-bits = the bits
how-bits = Zeros and ones
ask-low = the interval’s low end
ask-high = the interval’s high end
ask-tag = the tag
how-point = A fraction or a decimal
ask-decoded = the message
how-decoded = Its symbols
narrowing-rule = Each new end is the old low end, plus the old width times that end of the symbol’s share.
decoding-rule = Find how far along the interval the number lies, and whose share that is.
midpoint-rule = Write the midpoint in binary, and cut it after ⌈log₂(1/width)⌉ + 1 bits.
shortest-rule = Find the longest of the halves, quarters, eighths and so on that lies wholly inside, and name it in binary.
whole-rule = After each symbol, double for as long as the interval lies in the lower, the upper or the middle half.
low-as-tag = That is the interval’s low end, which some books take as the tag. This lab takes the midpoint.
too-rough = { $given } is rounded too far to tell this interval from its neighbours. Give more places, or a fraction.
as-short = It is as short as can be, and stays inside whatever follows. The lab takes the first such string.
before-zeros = It is the shortest binary fraction inside the interval, which some books send. It decodes rightly only if zeros follow it.
inside-but = Those bits name a number inside the interval, but they are not { $is_midpoint ->
        [yes] the first ⌈log₂(1/width)⌉ + 1 of the midpoint
       *[no] a shortest string that stays inside whatever follows
    }.
state-fixed = An arithmetic coder shares out its interval, from the low end up, by `{ $source }`.
state-adaptive = An arithmetic coder shares out its interval, from the low end up, among `{ $symbols }`. Each count starts at 1, and rises after its symbol is coded.
state-message = It encodes the message `{ $message }`.
state-number = Decode { $count } { $count ->
        [one] symbol
       *[other] symbols
    } from the number { $number }.
state-received = Decode { $count } { $count ->
        [one] symbol
       *[other] symbols
    } from the bits `{ $bits }`, with zeros after them.
state-tag = The tag is the last interval’s midpoint.
state-request = Find { $ask ->
        [low] the last interval’s low end
        [high] the last interval’s high end
       *[tag] the tag
    }.
state-midpoint = Find the bits sent: the first ⌈log₂(1/width)⌉ + 1 of the tag.
state-shortest = Find the bits sent: the first of the shortest strings that stay in the interval whatever follows them.
state-whole = It works in { $width }-bit whole numbers, and rescales by E1, E2 and E3. If the interval holds $r$ numbers from $l$ on, a share from $a$ to $b$ leaves those from $l + \lfloor r a \rfloor$ to $l + \lfloor r b \rfloor - 1$.
state-find-bits = Find the bits sent.
state-ending = It ends by sending { $is_low ->
        [yes] all the bits of the low end
       *[no] 01 if the low end is in the first quarter, and else 10
    }, with any owed bits after the first.

## By hand

hand-give-end = Type the interval’s { $is_low ->
        [yes] low
       *[no] high
    } end after `{ $symbol }`.
hand-formula = The { $is_low ->
        [yes] low
       *[no] high
    } end is the old low end plus a share of the width: { $old } + { $width } × { $edge }.
hand-unscaled = Not scaled.
hand-from-zero = Without the old low end.
hand-give-tag = Type the tag.
hand-tag-hint = The tag lies half way between the last two ends.
hand-length = Length
hand-give-length = Type how many bits are sent.
hand-length-hint = Round log₂(1/{ $width }) up, and add 1.
hand-no-spare-bit = Without the one more.
hand-give-bits = Type the bits.
hand-doubling = Double the tag again and again. Each time, the whole part is the next bit: write it down and drop it.
hand-give-symbol = Give the next symbol.
hand-place = Take the low end from the number, and divide by the width: { $place }. Find the share that holds that.
hand-target = Among the counts, the value { $value } stands at { $target }. Find the share that holds that.
hand-give-rule = The interval fits in a half. Pick the doubling that comes next.
hand-which-half = E1 is for an interval below { $half }, E2 for one from { $half } up, and otherwise E3 for one from { $quarter } to below { $three }.
hand-give-ending = Type the bits that end the message.
