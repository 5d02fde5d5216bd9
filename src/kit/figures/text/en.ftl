## Checks

# The name of the check that covers the whole word.
overall-check = all
twin-bit = { $place ->
        [circles] Bit { $position } in the circles: { $value }
        [square] Bit { $position } in the square: { $value }
       *[block] Bit { $position } in the block: { $value }
    }
parity-checks = Parity checks
# Of the number of ones under a check.
odd = odd
even = even

## Circles

circles = The parity checks as three overlapping circles
# $caption is the check’s name and result: “s₁ ✓ even”.
circle = Check { $caption }

## Clock

# $caption is a formula.
clock = A clock of { $hours } hours: { $caption }

## Crossover

# $survives and $flips are such as “= 0.05” or “≈ 0.333333”.
crossover = A 0 or a 1 arrives as sent with probability 1 − p { $survives }, and flipped with probability p { $flips }.
crossover-sent = sent
crossover-received = received

## Histogram

# $noun is the title of the axis, such as “residual”.
histogram = How often each { $noun } occurs. The commonest makes up { $percent }%.
histogram-share = % of all

## Modular

long-power = `{ $base }` to the power `{ $exponent }` mod `{ $modulus }`
rows = Rows
quotient = Quotient
remainder = Remainder
euclid-table = Extended Euclid table
euclid-row = `{ $upper }` − `{ $times }` × `{ $lower }` leaves `{ $remainder }`, and the same subtraction in the other columns gives $x$ = `{ $x }` and $y$ = `{ $y }`.
squares-table = Table of squares
squares-power = Power
squares-value = Value
squares-bit = Bit
squares-product = Product
multiplications = That takes { $count } { $count ->
        [one] multiplication
       *[other] multiplications
    } in all.
# $weights is a sum, and $factors a product.
multiplied-out = { $exponent } = { $weights }, and { $factors } mod { $modulus } = **{ $value }**.
# $name is a formula: a power of the base.
first-square = { $name } is `{ $value }`.
next-square = { $name } is `{ $root }`² mod `{ $modulus }` = `{ $value }`.
square-left-out = Its bit of the exponent is 0, so it is left out.
square-starts = Its bit of the exponent is 1, so it starts the product.
square-multiplies = Its bit is 1, so the product becomes `{ $before }` × `{ $value }` ≡ `{ $product }`.

## Outcome

# What became of a block.
clean = clean
corrected = corrected
detected = detected
miscorrected = miscorrected
undetected = undetected
outcome-heading = { $outcome ->
        [clean] Clean.
        [corrected] Corrected.
        [detected] Detected.
        [miscorrected] Miscorrected.
       *[undetected] Undetected.
    }
legend-unharmed = unharmed
legend-flipped = flipped
legend-repaired = repaired
legend-wrongly-repaired = wrongly “repaired”
legend-data = data
legend-check = check
uncoded-clean = No bit was flipped. With no check bits, the receiver could not tell.
uncoded-damaged = With no check bits every word is a codeword, so the receiver cannot see the { $flips } { $flips ->
        [one] flip
       *[other] flips
    }.
parity-clean = The number of ones is even, so the word is accepted.
parity-undetected = After { $flips } { $flips ->
        [one] flip
       *[other] flips
    } the number of ones is even again, so the wrong word is accepted.
parity-detected = The number of ones is odd, but any bit could be to blame, so the data pass as received.
copies-agree = All the copies agree, so the word is accepted.
vote-right = The vote is { $most } to { $fewest } for `{ $winner }`, so the receiver flips the minority back.
vote-wrong = The vote is { $most } to { $fewest } for `{ $winner }`: after { $flips } { $flips ->
        [one] flip
       *[other] flips
    } the majority is wrong.
copies-all-flipped = Every copy was flipped, so they agree on the wrong bit.
copies-disagree = The copies disagree. This decoder only reports damage, so the first passes as received.
vote-tied = The vote is tied, { $ones } to { $zeros }, so the first copy passes as received.
# $clue is what points to the bit at position $blamed.
hamming-repair = { $clue ->
        [overall] Only the overall check fails, so the receiver flips bit { $blamed }.
        [binary] The syndrome `{ $syndrome }` is binary for { $blamed }, so the receiver flips bit { $blamed }.
       *[column] The syndrome `{ $syndrome }` is column { $blamed } of H, so the receiver flips bit { $blamed }.
    }
hamming-clean = Every check holds: the syndrome is `{ $syndrome }`, so the word is accepted.
hamming-if-one-hit = That is right if only one bit was hit.
hamming-corrected = { $clue ->
        [overall] Only the overall check fails, so the receiver flips bit { $blamed } back.
        [binary] The syndrome `{ $syndrome }` is binary for { $blamed }, so the receiver flips bit { $blamed } back.
       *[column] The syndrome `{ $syndrome }` is column { $blamed } of H, so the receiver flips bit { $blamed } back.
    }
# $hit is a list of two or more positions.
hamming-miscorrected = But bits { $hit } were hit, and the code can repair only one error: the result is the wrong codeword.
hamming-undetected = Flipping bits { $hit } made another codeword. Every check holds, so the receiver suspects nothing.
hamming-passes = The data bits pass as received.
overall-reported = The overall check fails, and this decoder only reports damage.
syndrome-reported = The syndrome `{ $syndrome }` is not zero, and this decoder only reports damage.
even-damage = The syndrome `{ $syndrome }` shows damage, yet the overall check holds: an even number of bits flipped, and there is no telling which.
position-left-out = The syndrome `{ $syndrome }` is binary for { $position }, a position that this shortened code leaves out, so more than one bit flipped.

## Running

# Follows a long text that is not shown whole. Copy is a button.
cut-short = … Copy takes all of it.

## Size

percent = { $percent }%
no-coefficient = an empty input has none
coefficient-working = { $grew ->
        [yes] 1 − { $after } / { $before }: the data grew
       *[no] 1 − { $after } / { $before }
    }
size-in-bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
size-in-bytes = { $count } { $count ->
        [one] byte
       *[other] bytes
    }
size-with-message = { $count } { $count ->
        [one] byte
       *[other] bytes
    } with the message
size-original = Original
size-coded = Coded message
coefficient = Compression coefficient
size = Size
size-note = every bit counted

## Spot

spot = column { $column }, row { $row }

## Tree

unfold = Unfold { $count } { $count ->
        [one] node
       *[other] nodes
    }

## Waveform

waveform = The signal, the noise, their sum and the bits read. A bit is misread where the sum crosses zero.
waveform-signal = signal
waveform-noise = noise
waveform-sum = sum
waveform-read = read

## Matrix

matrix-rows = Rows
matrix-cell = Row { $row }, column { $column }: { $value }
matrix-done = Done

## Blackboard

subtractions = Subtractions
division-label = { $dividend } divided by { $divisor }
division-dividend = dividend
division-still-left = still left
division-quotient = quotient
division-remainder = remainder

## Register

register = A shift register that holds { $cells }
register-in = in
register-out = out
register-feedback = feedback
# $name is one of those three.
register-value = { $name } { $value }
