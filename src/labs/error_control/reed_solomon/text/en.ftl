## The lab

heading = Reed–Solomon codes
summary = Spoil or erase whole bytes and follow the repair, or drill a hole in a disc.
example-four-checks-mend-two-errors = Four checks mend two errors
example-an-erasure-costs-half-as = An erasure costs half as much
example-one-error-too-many = One error too many
example-repaired-to-the-wrong-text = Repaired to the wrong text
example-interleaving-saves-a-disc = Interleaving saves a disc
example-a-hole-too-wide-for = A hole too wide for both
sheet-first-root = Reed–Solomon: first root

## Practice: questions

question-text = Text
ask-text = the decoded text
how-its-characters-or = Its characters, or “none”
question-error-positions = Error positions
ask-error-positions = the positions of the errors
how-from-1-or = From 1, or “none”
question-codeword = Codeword
ask-codeword = the codeword
how-in-hex-or = In hex, or its check bytes alone
question-syndromes = Syndromes
ask-syndromes = the syndromes
how-one-byte-in = One byte in hex for each root
ask-corrected = the corrected block
how-corrected = In hex, or “none”
rule-repair = Find each error’s position and value, and add the value to the byte there.
rule-syndromes = Start from the first byte. Multiply by the root and add the next byte, to the end.
rule-positions = A lone error k places before the last byte makes each syndrome α to the power k times the one before.
rule-codeword = Append a zero for each check byte, divide by the generator, and send the remainder last.

## Report

field-checks = Check bytes
field-diameter = Width of the hole, mm
field-first-root = First root
first-root-0 = α⁰
first-root-1 = α¹

## Input

field-text = Text
field-received = Received bytes
received-placeholder = hex
field-hole = Hole in a disc
hole-placeholder = column,row
field-spoil = Spoiled
field-erasures = Erased
type-hole = Give the hole’s column and row, each from 1 to { $most }, as in 275,265.
drill = Drill at 275,265
type-text = Type a text to protect.
text-too-long = A block holds { $most } bytes, so the check bytes leave room for { $room }. This text has { $length }.
keep-what-fits = Keep what fits
type-received = Type the received bytes in hex.
block-too-short = A block needs data before its check bytes: at least { $least } bytes in all.

## Outputs

decode-received = Decode the received bytes
encode-text = Encode this text
output-codeword = codeword
output-received = received bytes
output-text = decoded text

## Practice: statement

state-code = { $checks ->
        [1] A Reed–Solomon code has one check byte, and its generator has the root $α^{ $first }$.
        [2] A Reed–Solomon code has 2 check bytes, and its generator has the roots $α^{ $first }$ and $α^{ $last }$.
       *[other] A Reed–Solomon code has { $checks } check bytes, and its generator has the roots $α^{ $first }$ to $α^{ $last }$.
    }
state-field = Bytes are in hex, and the first is the highest term. They add by ⊕. To multiply by $α$, which is `02`, double, and add `11d` if that passes `ff`.
find-syndromes = Find their value at each root, in order.
find-positions = Find the position of each error, from 1 at the left.
find-text = Repair them, and read the data as text (in ASCII, A is 41).
find-codeword = Find the codeword that starts with the data `{ $data }`.
find-corrected = Find the corrected block.
state-arrival = The bytes `{ $bytes }` arrive.
state-erasures = These positions are erased: { $positions }.

## Practice: working

work-division = The generator is `{ $generator }`. Append the zeros and divide by it, a byte at a time. The remainder after each data byte is `{ $remainders }`.
work-syndrome = At $α^{ $power }$ this runs `{ $sums }`, ending in $S_{ $index }$.
work-horner = Multiply by the root and add the next byte.
work-lone-error = $S_1 = α^{ $places } S_0$, so the error is { $places ->
        [one] { $places } place
       *[other] { $places } places
    } before the last byte, at position { $position }. Its value is { $formula } = `{ $value }`, and `{ $before }` ⊕ `{ $value }` = `{ $after }`.

## Scene: block

spoil = Spoil
erase = Erase
undo = Undo all damage
click-to-erase = click a byte to erase it: the decoder is told where
click-to-spoil = click a byte to spoil it: the decoder is not told where
block = A block of the ({ $n },{ $k }) code
received-label = Received bytes
block-key = `+` marks a check byte, `×` an error and `?` an erasure. **After repair:**
repaired-label = Bytes after repair
byte-action = { $action ->
        [restore] Restore byte
        [erase] Erase byte
       *[spoil] Spoil byte
    } { $position }, { $byte }
# An error costs two check bytes, and an erasure one.
budget = 2 × { $errors ->
        [one] { $errors } error
       *[other] { $errors } errors
    } + { $erased ->
        [one] { $erased } erasure
       *[other] { $erased } erasures
    } = { $cost }, { $is_within ->
        [yes] within
       *[no] more than
    } the { $checks ->
        [one] { $checks } check byte
       *[other] { $checks } check bytes
    }.
clean = The block is a codeword, and reads `{ $text }`.
corrected = The block reads `{ $text }`.
out-of-reach = No codeword is within 2 × errors + erasures ≤ { $checks } of this block.
detected = The decoder changes nothing.
miscorrected = Another codeword is now within reach: `{ $text }`.
undetected = The damage made another codeword: `{ $text }`.

## Scene: decoder

syndromes = 1. Syndromes
syndromes-note = is anything wrong?
syndromes-label = Syndromes
syndromes-key = $S_j = r(α^{ $power })$, where $r$ has the bytes as coefficients, first byte highest, and $α$ is `02`.
# $generator is a polynomial.
generator = All are zero for a codeword, which is a multiple of $g(x)$ = { $generator }
row-erasures = erasures
locator-label = The locator, round by round
column-to-fit = To fit
column-off-by = Off by
column-locator = Locator $Λ(x)$
locator = 2. Locator
locator-note = how many bytes? (Berlekamp–Massey)
positions = 3. Positions
positions-note = which bytes? (Chien)
positions-label = The locator at each position
positions-key = Position $i$ has the place $X = α^{"{"}{ $length } - i{"}"}$. It is damaged when $Λ(1/X)$ is zero.
values-label = The value of each error
column-byte = Byte
column-error = Error
column-repaired = Repaired
values = 4. Values
values-note = wrong by how much? (Forney’s quotient)

## Scene: disc

model-title = Simpler than a real CD
model = This disc has { $rings } rings, each of { $blocks } blocks of a ({ $n },{ $k }) code, and interleaves within a ring. The player is told which bytes are gone, and a byte is about a quarter of a millimetre long.
real-disc = A CD has one spiral of some 20,000 turns, with bytes about fifty times shorter. It uses two codes, (32,28) and (28,24), with delays between them: the first flags bad blocks, and the second fills them in as erasures. That restores about 2.5 mm of track. Past it, an audio player guesses the missing samples.
plain = Without interleaving
plain-note = a block’s bytes lie side by side
interleaved = With interleaving
interleaved-note = a block’s bytes are spread round its ring
picture-note = lost pixels are red
picture = What is read back
open-worst = Decode the worst block in steps
untouched = Untouched.
untouched-reason = The hole misses the data.
restored = Restored.
restored-reason = The hole takes { $bytes ->
        [one] { $bytes } byte
       *[other] { $bytes } bytes
    } from { $blocks ->
        [one] { $blocks } block
       *[other] { $blocks } blocks
    }, at most { $worst } from each.
lost = Lost.
lost-reason = The hole takes { $bytes ->
        [one] { $bytes } byte
       *[other] { $bytes } bytes
    } from { $blocks ->
        [one] { $blocks } block
       *[other] { $blocks } blocks
    }, and more than { $checks } from { $lost } of them.
losses = Bytes erased from each block of ring { $ring }
block-losses = Block { $block }: { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    } erased
limit = limit { $checks }
disc = Click the disc to drill
disc-note = restored blocks are green, lost ones red

## Scene: state

arrival = { $length } bytes arrive, { $erased } of them erased. Read as a polynomial $r(x)$, a codeword would be zero at { $checks ->
        [one] { $checks } chosen point
       *[other] { $checks } chosen points
    }.
syndrome = Syndrome $S_{ $index } = r(α^{ $power })$ is `{ $value }`, { $is_zero ->
        [yes] as for a codeword
       *[no] not zero: the block is damaged
    }.
erasure-factors = An erased byte’s place $X$ is known, so the locator starts with { $count ->
        [one] { $count } factor
       *[other] { $count } factors
    } of the form $1 + Xx$.
round-fits = The locator predicts $S_{ $index }$ exactly, so it stays as it is.
round-adjusts = The locator’s prediction of $S_{ $index }$ is off by `{ $discrepancy }`. Adjusted to fit, it stands for { $count ->
        [one] { $count } damaged byte
       *[other] { $count } damaged bytes
    }.
no-roots = Tried at all { $length } places, the locator is zero at none.
roots = Tried at all { $length } places, the locator is zero at { $count ->
        [one] position { $positions }
       *[other] positions { $positions }
    }.
many-roots = Tried at all { $length } places, the locator is zero at { $count } of them.
value = Byte { $position } is off by `{ $numerator }` ÷ `{ $denominator }` = `{ $value }`, so it should be `{ $before }` ⊕ `{ $value }` = `{ $after }`.
is-codeword = Every syndrome is zero: the block is a codeword, and is left alone.
mended = With { $count ->
        [one] { $count } value
       *[other] { $count } values
    } put in, every syndrome is zero again.
too-many-erasures = { $erased } erasures are too many unknowns for { $checks ->
        [one] { $checks } check byte
       *[other] { $checks } check bytes
    }, so the decoder stops.
too-many-errors = The locator needs 2 × { $errors } + { $erased } = { $needed } check bytes and the block has { $checks }, so the decoder stops.
missing-roots = The locator stands for { $count ->
        [one] { $count } damaged byte
       *[other] { $count } damaged bytes
    } but points to { $roots } in the block, so the decoder stops.

## By hand

hand-give-quotient = In hex, add the byte to the first byte of the remainder above.
hand-give-remainder = In hex, multiply the quotient’s byte by `{ $factor }`, and add any byte above and one column to the right.
hand-give-horner = In hex, multiply the cell above by `{ $root }`, and add this row’s byte.
hand-product-is = In the field, `{ $one } × { $other }` is `{ $product }`. Add `{ $term }` by XOR.
hand-not-reduced = Not reduced.
hand-reduce = `{ $one } × { $other }` is `{ $unreduced }` before it is reduced. Each bit past the eighth goes by an XOR with `11d`, shifted under it.
hand-carried = Added with carries.
hand-no-carries = Bytes are added by XOR: `{ $formula }`.
hand-give-position = One byte is wrong. Give its position, counting from 1 on the left.
hand-count-doublings = Count the doublings that take `{ $first }` to `{ $second }`. So many bytes come after the wrong one.
hand-from-the-end = Counted from the end.
hand-places-after = { $places } is how many of the { $length } bytes come after the wrong one.
hand-give-value = Give what the error added to that byte, in hex.
hand-give-repaired = Give byte { $position } as it was sent.
hand-division = The division by the generator
hand-syndromes = The syndromes, by Horner’s rule
hand-error = The error
hand-byte = Byte
hand-quotient = Quotient
hand-position = Position
hand-value = Error
hand-repaired = Repaired
