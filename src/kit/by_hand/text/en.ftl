## Attempt

no-move-left = The working has ended, so no move is left to make.
open-quote = This move opens a quotation and never closes it.
finished = The working is complete.
too-many-moves = This is past the limit of { $limit } bytes for moves.
fix-start-again = Start again
no-working = This question has no working to go through move by move.
too-large = This input is too large to work move by move. A working may have up to { $most } moves, on numbers and trees that fit a page.

## Blank

it-is-not = It is not `{ $given }`.
leading-zeros = Leading zeros.
zeros-count = `{ $given }` has the right value, but this is written in { $count ->
        [one] 1 digit
       *[other] { $count } digits
    }.
not-a-choice = { $typed } is not one of { $choices }.
# $formula has only numbers and signs.
work-out = Work out `{ $formula }`.
is-not = `{ $formula }` is not `{ $given }`.
not-a-whole-number = { $typed } is not a whole number. Type only the value.
not-digits = { $typed } is not a string of digits.
not-hex = { $typed } is not in hexadecimal, which has the digits 0 to 9 and a to f.

## Tape

cut-off = Cut off { $piece }

## Worksheet

keys = Values to choose from

## Squaring

hand-give-square = Give `{ $name }` modulo { $modulus }.
hand-give-product = This bit of the exponent is 1. Multiply the product so far by this square, modulo { $modulus }.
hand-doubled = Doubled.
hand-square-it = The exponent doubles, so { $root } is multiplied by itself.
hand-not-reduced = Not reduced.
hand-reduce = { $whole } is the product. Now take its remainder on division by { $modulus }.
hand-squares = The table of squares
hand-square = Square
hand-bit = Bit
hand-product = Product

## Inverting

hand-give-quotient = Give how many whole times { $lower } goes into { $upper }.
hand-give-remainder = Give what is left over.
hand-give-y = Give y: the one two rows up, less the quotient times the one above.
hand-sign-lost = A sign lost.
hand-mind-signs = Mind the signs in `{ $formula }`.
hand-left-negative = Left negative.
hand-add-modulus = y is { $y }. Add { $modulus } to bring it above 0.
hand-euclid = Euclid’s table
hand-quotient = Quotient
hand-remainder = Remainder
hand-inverse = The inverse

## Dividing

hand-row = The row in hand
hand-subtract = { $is_binary ->
        [yes] Write the generator under the first 1 that is left, and subtract.
       *[no] Subtract the multiple of the generator that clears the first digit that is left.
    } Type what that leaves in its { $width } columns.
hand-borrowed = Borrowed.
hand-no-borrowing = Each column is subtracted by itself, in GF({ $q }): `{ $sum }`.
hand-subtraction = { $is_binary ->
        [yes] ⊕ `{ $divisor }` leaves
       *[no] Less a multiple of `{ $divisor }`
    }

## Factoring

hand-factors = The factors so far
hand-left = Left to factor
hand-factor = Factor
