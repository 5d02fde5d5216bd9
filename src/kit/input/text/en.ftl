### Why typed input is refused. Each $typed, $term and $found is what the user typed, in quotes.

## Bits

not-a-bit = { $typed }, at position { $place }, is not a bit. Use only 0 and 1.
signed-bits = −1 is not a bit. Write each bit as 0 or 1.
no-bits = There are no bits here. Type some 0s and 1s.
too-many-bits = That is { $length } bits long, and the limit is { $limit }.

## Digits

not-a-digit = { $typed }, at position { $place }, is not a digit in radix { $radix }. Use only 0 to { $greatest }.
not-a-letter = { $typed }, at position { $place }, is not one of the code’s letters, { $letters }.

## Graph

not-a-label = { $typed } is not a label. Number the vertices 1, 2, 3 and so on.
label-too-large = The label { $typed } is past the limit of { $limit } vertices.
too-many-vertices = That is too long: the limit is { $limit } vertices.
unpaired-label = The edge from { $label } has no other end. Write an edge as 1-2 or (1, 2).
edge-lacks-an-end = Row { $row } has an empty cell, but an edge needs both ends.
empty-label = A cell is empty. Fill it in, or remove it.
loose-dash = A dash must stand between two labels, as in 1-2.
no-edges = Type a tree’s edges, such as 1-2, 2-3, 2-4.
tree-too-large = The limit is { $limit } vertices.
edge-is-a-loop = The edge { $start }–{ $end } joins a vertex to itself, which is a cycle. A tree has no cycle.
edge-twice = The edge { $start }–{ $end } is given twice, which makes a cycle. A tree has no cycle.
# $cycle is its vertices in order, such as 1–2–3–1.
edge-closes-a-cycle = The edge { $start }–{ $end } closes the cycle { $cycle }. A tree has no cycle.
vertex-cut-off = Vertex { $vertex } is cut off: no path leads to it from { $from }. A tree is connected, and uses every label from { $first } to its greatest.

## Hex

not-hex = { $typed }, at position { $place }, is not a hex digit. Use 0 to 9 and a to f.
odd-hex = There is an odd number of hex digits, { $count }. Each byte takes two.
lone-hex-digit = The digit { $digit } stands alone. Each byte takes two, as in 0{ $digit }.
too-many-bytes = That is { $length } bytes long, and the limit is { $limit }.

## Lengths

no-lengths = There are no lengths here. Type some, such as 1, 2, 3, 3.
empty-length = A cell is empty. Give each word a length.
# $cause is a whole sentence that opens with what was typed.
not-a-length = At word { $place }, { $cause }
may-be-numbered = The first column counts the rows. Does it number the words, or are those lengths too?
too-many-lengths = There are too many lengths: the limit is { $limit }.
lengths-too-long = The lengths add up to more than the limit of { $limit } digits.

## Matrix: error

no-digits = There are no digits here. Type some, such as 101 011.
entry-not-a-bit = { $typed }, in row { $row } at position { $column }, is not a bit. Use only 0 and 1.
not-an-entry = { $typed }, in row { $row } at position { $column }, is not a whole number from 0 to { $greatest }.
word-reformatted = { $typed }, in row { $row }, is written as a number, and may have lost zeros. Save the words as text.
empty-cell = Row { $row }, column { $column } is empty.
no-entries = There is no matrix here. Put spaces between its entries, and a semicolon or a line end between its rows.
# $cause is a whole sentence.
entry-not-a-number = Row { $row }, column { $column }: { $cause }
ragged-matrix = Row { $row } has { $length ->
        [one] { $length } entry
       *[other] { $length } entries
    }, but row 1 has { $first }. All rows must be equally long.
matrix-too-large = This matrix is past the limit of { $most } rows and { $most } columns.
matrix-too-long = This is past the limit of 1 MB for a matrix.
too-many-words = There are too many words: the limit is { $limit }.

## Natural

negative = { $typed } is negative. Use a number without a sign.
number-too-large = This number is past the limit of { $limit } bits.
below-two = { $number } is not prime: the primes start at 2.
has-a-factor = { $number } is not prime: it is { $factor } × { $other }.
fails-the-test = { $number } is not prime: it fails a test that every prime passes, though it has no small factor.
# The first and the last digits of a number that is too long to show.
long-number = { $start }…{ $end } ({ $length } digits)

## Number

not-a-number = { $typed } is not a number. Write it as in 0.05, 1/20, 5% or 5e-2.
divides-by-zero = { $typed } divides by zero.
too-many-digits = { $typed } is past the limit of { $limit } digits.
exponent-too-large = { $typed } has an exponent past the limit: keep it from −{ $limit } to { $limit }.
not-a-probability = { $typed } is not a probability: use a number from 0 to 1, or 0% to 100%.

## Pairs

not-a-pair = Pair { $pair }, at { $found }, is not an entry’s number and one character, such as (0,a).
pair-lacks-a-character = Pair { $pair } has no character, and only the last pair may lack one. Write a space as _.
table-starts-late = This table starts at entry { $entry }. The pairs before that are needed too.
pair-cell-empty = The cell of pair { $pair } is empty.
pair-of-nothing = Pair { $pair } is the empty word and no character, so it stands for nothing.

## Polynomial

polynomial-in-hex = Hex reads two ways, with or without the highest term. Type all the bits, or terms such as x^3+x+1.
missing-term = A term is missing beside a sign.
not-a-term = { $term } is not a term such as x^3, x or 1.
repeated-term = The term { $term } comes twice, and would cancel. Write each power once.
degree-too-high = The degree is past the limit of { $limit }.

## Positions

not-a-position = { $typed } is not a position. Write positions and ranges, as in 3, 5, 10-14.
position-zero = Positions count from 1, so there is no position 0.
too-many-positions = This list is past the limit of { $limit } positions and ranges.
backward-range = The range { $from }-{ $to } runs backwards.
past-the-end = { $length ->
        [0] Position { $position } is past the end: there are none.
        [1] Position { $position } is past the end: there is only one.
       *[other] Position { $position } is past the end: there are only { $length }.
    }
drop-past-the-end = Drop those past the end

## Samples

no-samples = Type samples from 0 to 255, such as 100 102 104; 101 103 250.
not-a-sample = { $typed } in row { $row }, column { $column } is not a whole number from { $least } to { $greatest }.
ragged-rows = Row { $row } has { $length ->
        [one] { $length } sample
       *[other] { $length } samples
    }, but row 1 has { $first }. All rows must be equally long.
too-many-samples = There are more samples than the limit of { $limit }.

## Symbols

not-a-symbol = { $typed }, at position { $place }, is not a symbol. The symbols are { $symbols }.
not-a-symbol-of-many = { $typed }, at position { $place }, is not a symbol. The symbols are { $symbols }, and { $more } more.

## Expression

unexpected-sign = { $typed } is not understood here. Use numbers, + - * / ^ and brackets.
unclosed-bracket = A bracket is opened and not closed.
unclear-number = { $typed } is not one whole number. Put a sign between two numbers, and write bits as 0b0110.
two-variables = This has two letters, { $one } and { $other }. Write it in one, and its coefficients as numbers.
unclear-divisor = It is not clear how much stands under the division. Put the divisor in brackets, or write * before what follows it.
not-a-whole-value = An exponent, or a number to be factored, must come to a whole number.
expression-too-long = This is past the limit of { $signs } characters, or of { $depth } brackets inside one another.

## Alist

alist-not-a-number = In line { $line } of this .alist, { $typed } is not a whole number.
alist-cut-short = This .alist ends after line { $line }, before it has listed all that its first lines promise.
alist-size = This .alist has { $n } bits and { $checks } checks. Each must be from 1 to { $most }.
alist-ones = This .alist has { $ones } ones, and the limit is { $most }.
alist-out-of-range = In line { $line } of this .alist, { $number } is past the last { $is_check ->
        [yes] check
       *[no] bit
    }, which is { $last }.
alist-repeated = In line { $line } of this .alist, { $number } is listed twice.
alist-disagrees = This .alist contradicts itself: the bits that it lists for check { $check }, up to line { $line }, are not those that list that check.
alist-left-over = This .alist goes on at line { $line }, after all that its first lines promise.

## Reals

no-values = Type the values, with spaces between them.
too-many-values = The limit is { $most } values.
comma-either-way = The commas could be decimal commas, or could part the values. Use points for decimals, or semicolons between values.
value-too-large = { $typed } is too large. Values lie between −{ $most } and { $most }.
values-too-fine = These values have too many places. Round them to at most { $places }.
empty-value = Two commas or semicolons have no value between them.

## Tokens

# $token counts from 1, and $found is the text from there on.
not-a-token = Token { $token } cannot be read at { $found }. { $format ->
        [triples] A triple is (offset, length, next), as in (3,2,a).
        [lzss] A token is a character, or (offset, length), as in a b (2,4).
       *[runs] A token is (literals, length, offset), as in (ab,4,2). Write _ for a space.
    }
token-lacks-a-character = Triple { $token } has no next character, which only the last may lack. Write _ for a space.
token-of-nothing = Token { $token } stands for nothing.
gap-or-character = Before token { $token } stands a space or a sign that may be a character of the text. Write _ for a space and ',' for a comma, or put a space after every character.
