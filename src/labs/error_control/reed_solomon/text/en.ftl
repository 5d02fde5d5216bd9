## The lab

heading = Reed–Solomon codes
summary = Spoil or erase whole symbols and follow the repair, or drill a hole in a disc.
example-four-checks-mend-two-errors = Four checks mend two errors
example-an-erasure-costs-half-as = An erasure costs half as much
example-one-error-too-many = One error too many
example-repaired-to-the-wrong-text = Repaired to the wrong text
example-small-field = By hand, in GF(8)
example-points-on-a-curve = Points on a curve
example-interleaving-saves-a-disc = Interleaving saves a disc
example-a-hole-too-wide-for = A hole too wide for both
sheet-first-root = Reed–Solomon: first root
sheet-q = Reed–Solomon: field size
sheet-form = Reed–Solomon: codeword
sheet-fields = Problems are set over 256 elements, or over { $sizes }.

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
question-data = Data
ask-data = the decoded data
how-numbers = Numbers or powers of α, such as 3 0 a^4
rule-repair = Find each error’s position and value, and take the value from the symbol there.
rule-syndromes = Start from the first symbol. Multiply by the root and add the next symbol, to the end.
rule-positions = A lone error at the place X, a power of α, makes each syndrome X times the one before.
rule-codeword = Append a zero for each check symbol, divide by the generator, and take the remainder away.
rule-evaluation = Read the data as a polynomial, constant term first, and work it out at each power of α in turn.
rule-weighted = Each syndrome is a sum with one term for each symbol.

## Report

field-checks = Check symbols
field-diameter = Width of the hole, mm
field-first-root = First root
first-root-0 = α⁰
first-root-1 = α¹
field-form = Codeword
form-generator = multiple of g(x)
form-evaluation = values of f(x)

## Input

field-text = Text
field-symbols = Symbols
field-received = Received
received-in-hex = hex
received-as-numbers = numbers
field-hole = Hole in a disc
hole-placeholder = column,row
field-spoil = Spoiled
field-erasures = Erased
type-hole = Give the hole’s column and row, each from 1 to { $most }, as in 275,265.
drill = Drill at 275,265
type-text = Type a text to protect.
text-too-long = A block holds { $most } bytes, so the check bytes leave room for { $room }. This text has { $length }.
keep-what-fits = Keep what fits
type-received = { $is_hex ->
        [yes] Type the received bytes in hex.
       *[no] Type the received symbols, with spaces between.
    }
type-symbols = Type the data as numbers, with spaces between.
too-many-symbols = Over GF({ $q }) a block holds { $most } symbols, so the checks leave room for { $room }. Here are { $length }.
too-many-checks = Over GF({ $q }) a block holds { $n } symbols, so at most { $most } can be checks.
use-checks = Use { $count ->
        [one] { $count } check
       *[other] { $count } checks
    }
field-too-small = Over GF(2) a block would hold one symbol, and so no check.
use-eight = Use GF(8)
text-is-bytes = A text is made of bytes, so its field has 256 elements. For a smaller field, switch to Symbols.
use-bytes = Use GF(256)
block-too-short = A block needs data besides its checks: at least { $least } symbols in all.

## Outputs

decode-received = Decode what was received
encode-text = Encode this text
output-codeword = codeword
output-received = { $is_hex ->
        [yes] received bytes
       *[no] received symbols
    }
encode-data = Encode these data
output-data = decoded data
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
find-codeword = { $is_evaluated ->
        [yes] Find the codeword of the data `{ $data }`.
       *[no] Find the codeword that starts with the data `{ $data }`.
    }
find-data = Repair them, and give the data.
find-weighted = { $is_whole ->
        [yes] With the first as the constant term of $r(x)$, find $S_j = r(α^{"{"}j+1{"}"})$ for $j$ from 0 to { $last }.
       *[no] Find $S_j = \sum r_i w_i X_i^j$ for $j$ from 0 to { $last }, where $X_i$ is the point of symbol $i$, and $1/w_i$ is the product of its differences $X_i - X$ from the other points.
    }
state-generator = A ({ $n },{ $k }) Reed–Solomon code over GF({ $q }) has a generator whose roots are $α^{ $first }$ to $α^{ $last }$. A word’s first symbol is its highest term.
state-evaluation = A ({ $n },{ $k }) Reed–Solomon code over GF({ $q }) reads its data as a polynomial, constant term first, and sends the values at $α^0$ to $α^{ $last }$.
state-prime-field = Here $α = { $alpha }$.
state-extension = $α$ is a root of { $modulus }. A symbol is written { $is_hex ->
        [yes] in hex, and its bits
       *[no] as the number whose digits in base { $prime }
    } are its coefficients.
find-corrected = Find the corrected block.
state-arrival = { $is_hex ->
        [yes] The bytes `{ $symbols }` arrive.
       *[no] The symbols `{ $symbols }` arrive.
    }
state-erasures = These positions are erased: { $positions }.

## Practice: working

work-division = The generator is `{ $generator }`. { $is_hex ->
        [yes] Append the zeros and divide by it, a byte at a time. The remainder after each data byte is `{ $remainders }`.
       *[no] Append the zeros and divide by it. The remainder after each data symbol is `{ $remainders }`.
    }
work-negation = The checks are the negatives of the last remainder.
work-evaluation = Work out $f(x)$ = { $curve } at the points `{ $points }`.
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
click-to-erase = click a symbol to erase it: the decoder is told where
click-to-spoil = click a symbol to spoil it: the decoder is not told where
block = A block of the ({ $n },{ $k }) code
received-label = Received symbols
block-key = { $has_checks ->
        [yes] `+` marks a check symbol, `×` an error and `?` an erasure.
       *[no] `×` marks an error, and `?` an erasure.
    } **After repair:**
repaired-label = Symbols after repair
symbol-action = { $action ->
        [restore] Restore symbol
        [erase] Erase symbol
       *[spoil] Spoil symbol
    } { $position }, { $symbol }
# An error costs two check symbols, and an erasure one.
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
        [one] { $checks } check symbol
       *[other] { $checks } check symbols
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
syndromes-key = $S_j = r(α^{ $power })$, where $r$ has the symbols as coefficients, { $is_evaluated ->
        [yes] the first lowest
       *[no] the first highest
    }, and $α$ is `{ $alpha }`.
weighted-key = $S_j = \sum r_i w_i X_i^j$. Symbol $i$ was taken at the point $X_i$, a power of $α$ = `{ $alpha }`, and $1/w_i$ is the product of its differences from the other points. All are zero for a codeword.
powers = The powers of α
powers-modulo = modulo { $modulus }
# $generator is a polynomial.
generator = All are zero for a codeword, which is a multiple of $g(x)$ = { $generator }
row-erasures = erasures
locator-label = The locator, round by round
column-to-fit = To fit
column-off-by = Off by
column-locator = Locator $Λ(x)$
locator = 2. Locator
locator-note = how many symbols? (Berlekamp–Massey)
positions = 3. Positions
positions-note = which symbols? (Chien)
positions-label = The locator at each position
positions-key = Position $i$ has the place $X = α^{ $exponent }$. It is damaged when $Λ(1/X)$ is zero.
values-label = The value of each error
column-symbol = Symbol
column-error = Error
column-repaired = Repaired
values = 4. Values
values-note = wrong by how much? (Forney’s quotient)

## Scene: curve

curve = Points on a curve
curve-note = $f(x)$ = { $curve }
curve-label = Each symbol as a point over the place at which it was taken
curve-key = Any { $k } of the points fix the curve, so the others can outvote an error. `×` marks a point off the curve, and `?` one that is erased.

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

arrival = { $length } symbols arrive, { $erased } of them erased. { $has_roots ->
        [yes] Read as a polynomial $r(x)$, a codeword would be zero at { $checks ->
            [one] { $checks } chosen point
           *[other] { $checks } chosen points
        }.
       *[no] A codeword would make { $checks ->
            [one] { $checks } weighted sum
           *[other] { $checks } weighted sums
        } of them zero.
    }
syndrome = Syndrome { $formula } is `{ $value }`, { $is_zero ->
        [yes] as for a codeword
       *[no] not zero: the block is damaged
    }.
erasure-factors = An erased symbol’s place $X$ is known, so the locator starts with { $count ->
        [one] { $count } factor
       *[other] { $count } factors
    } of the form $1 - Xx$.
round-fits = The locator predicts $S_{ $index }$ exactly, so it stays as it is.
round-adjusts = The locator’s prediction of $S_{ $index }$ is off by `{ $discrepancy }`. Adjusted to fit, it stands for { $count ->
        [one] { $count } damaged symbol
       *[other] { $count } damaged symbols
    }.
no-roots = Tried at all { $length } places, the locator is zero at none.
roots = Tried at all { $length } places, the locator is zero at { $count ->
        [one] position { $positions }
       *[other] positions { $positions }
    }.
many-roots = Tried at all { $length } places, the locator is zero at { $count } of them.
value = Symbol { $position } is off by `{ $numerator }` ÷ `{ $denominator }` = `{ $value }`, so it should be `{ $before }` { $minus } `{ $value }` = `{ $after }`.
is-codeword = Every syndrome is zero: the block is a codeword, and is left alone.
mended = With { $count ->
        [one] { $count } value
       *[other] { $count } values
    } put in, every syndrome is zero again.
too-many-erasures = { $erased } erasures are too many unknowns for { $checks ->
        [one] { $checks } check symbol
       *[other] { $checks } check symbols
    }, so the decoder stops.
too-many-errors = The locator needs 2 × { $errors } + { $erased } = { $needed } check symbols and the block has { $checks }, so the decoder stops.
missing-roots = The locator stands for { $count ->
        [one] { $count } damaged symbol
       *[other] { $count } damaged symbols
    } but points to { $roots } in the block, so the decoder stops.

## By hand

hand-give-quotient = { $is_hex ->
        [yes] In hex, add the byte to the first byte of the remainder above.
       *[no] Add the symbol to the first symbol of the remainder above.
    }
hand-give-remainder = { $is_hex ->
        [yes] In hex, multiply the quotient’s byte by `{ $factor }`, and add any byte above and one column to the right.
       *[no] Multiply the quotient’s symbol by `{ $factor }`, and add any symbol above and one column to the right.
    }
hand-checks = Checks
hand-give-check = The remainder is taken away, so give the negative of the symbol above.
hand-give-horner = { $is_hex ->
        [yes] In hex, multiply the cell above by `{ $root }`, and add this row’s byte.
       *[no] Multiply the cell above by `{ $root }`, and add this row’s symbol.
    }
hand-product-is = In the field, `{ $one } × { $other }` is `{ $product }`. { $is_xor ->
        [yes] Add `{ $term }` by XOR.
       *[no] Add `{ $term }`.
    }
hand-not-reduced = Not reduced.
hand-reduce = `{ $one } × { $other }` is `{ $unreduced }` before it is reduced. Each bit past the eighth goes by an XOR with `{ $modulus }`, shifted under it.
hand-carried = Added with carries.
hand-no-carries = Bytes are added by XOR: `{ $formula }`.
hand-give-position = One symbol is wrong. Give its position, counting from 1 on the left.
hand-count-places = Count the multiplications by `{ $alpha }` that take `{ $first }` to `{ $second }`. { $is_after ->
        [yes] So many symbols come after the wrong one.
       *[no] So many symbols come before the wrong one.
    }
hand-a-count = A count, not a position.
hand-places-beside = { $places } is how many of the { $length } symbols come { $is_after ->
        [yes] after
       *[no] before
    } the wrong one.
hand-give-value = { $is_hex ->
        [yes] Give what the error added to that byte, in hex.
       *[no] Give what the error added to that symbol.
    }
hand-give-repaired = Give symbol { $position } as it was sent.
hand-division = The division by the generator
hand-horner = The values, by Horner’s rule
hand-error = The error
hand-symbol = Symbol
hand-quotient = Quotient
hand-position = Position
hand-value = Error
hand-repaired = Repaired
