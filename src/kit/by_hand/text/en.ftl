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
