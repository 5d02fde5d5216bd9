## The lab

heading = Linear codes
summary = Start from G, H or equations, reduce the rows, and see a syndrome find the error.
example-generator = From G to H
example-checks = From H, and a word that arrived
example-equations = From parity equations
example-ternary = A perfect code over GF(3)
example-tie = Two leaders tie
example-five = A Hamming code over GF(5)
example-dependent = Dependent rows
example-golay = Golay repairs three errors
example-reed-muller = A Reed–Muller code

## Input

field-generator = Generator G
field-checks = Checks H
field-equations = Equations
field-code = Name
field-form = Identity of G
form-left = on the left
form-right = on the right
type-generator = Type the rows of G, as in 100110 010101 001011.
type-checks = Type the rows of H, as in 110100 101010 011001.
type-equations = Type equations, as in p1 = d1 + d2, or x1 + 2x2 + x4 = 0.
type-name = Type a name, such as hamming-7, golay-23, rm-1-3 or grid-2-3.
other-label = { $is_checks ->
        [yes] This is labelled as a parity-check matrix H. Its rows test the codewords, and do not generate them.
       *[no] This is labelled as a generator G. Its rows are codewords, and do not test them.
    }
other-field = This matrix is over GF({ $order }), but q is { $q }.
whole-word-or-checks = Every message symbol is copied here, so this reads two ways: the left sides may be the whole codeword, or checks that follow the message.
use-as-whole-word = They are the whole codeword
use-after-the-message = They follow the message
use-as-checks = Use it as H
use-as-generator = Use it as G
use-field = Use GF({ $order })
names-are-binary = The codes that have names here are binary. Over another field, type G or H.
use-bits = Use GF(2)
golay-lengths = The Golay codes are golay-23 and golay-24.
reed-muller-sizes = A Reed–Muller code is rm-R-M, with its order R from 0 to M, and M from 1 to 10.
grid-sizes = A grid is grid-R-C, with R rows and C columns of data, and up to { $limit } bits in all.
unknown-name = No code is called { $typed }. Try repetition-3, parity-4, hamming-7, secded-8, golay-23, golay-24, rm-1-3 or grid-2-3.
too-many-equations = This is past the limit of { $limit } equations or symbols.
other-modulus = These equations are modulo { $typed }, but the field is GF({ $q }). Change q to match.
not-an-equation = { $typed } is not one equation. Put a comma or a new line between two, and one = in each.
missing-term = A term is missing beside a sign.
not-a-term = { $typed } is not a term such as x3 or 2d1. A linear code’s equations have no constant but 0.

## Outputs

output-standard = standard form
output-checks = matrix H
start-from-checks = Start from this H

## Scene: sentences

given = ${ $name }$ has { $rows ->
        [one] one row
       *[other] { $rows } rows
    } of length { $n } over GF({ $q }). Row operations keep the code, so use them to bring the identity to the { $is_left ->
        [yes] left
       *[no] right
    }.
swap = Row { $row } has 0 in column { $column }, and row { $other } has not, so swap them: { $written }.
scale = Row { $row } has { $entry } in column { $column }. Its inverse is { $factor }, so { $written } makes it 1.
clear = Row { $row } has { $entry } in column { $column }, where only row { $source } should have an entry. Clear it: { $written }.
already-reduced = ${ $name }$ is reduced as it stands.
reduced = ${ $name }$ is now reduced.
reduced-at-once = { $count } row operations reduce ${ $name }$.
rows-vanish = { $count ->
        [one] One row depends on the others, and leaves only zeros.
       *[other] { $count } rows depend on the others, and leave only zeros.
    }
rank = Its rank is { $rank }, so { $is_checks ->
        [yes] $k$ = { $n } − { $rank } = { $k }
       *[no] $k$ = { $k }
    }.
zero-code = Only the word of zeros is a codeword, so $G$ has no rows, and $H$ can be the identity.
whole-space = Every word is a codeword, so there is nothing to check, and no error can be seen.
complement = The reduced { $from } gives { $to }.
complement-scattered = The identity cannot stand in one piece there. ${ $other }$ gets its own in the other columns, { $columns }. The rest of each row is { $is_negated ->
        [yes] the negative of that column
       *[no] that column
    } of the reduced matrix.
encoded-by-rows = The message `{ $message }` picks rows of $G$: `{ $sum }` = `{ $codeword }`.
encoded = The message `{ $message }` times $G$ is `{ $codeword }`.
product = Row { $row } of $H$ times `{ $word }` is { $sum } in GF({ $q }).
long-product = Row { $row } of $H$ times the word is { $value }.
syndrome-zero = The syndrome is 0: the word passes every check.
syndrome-unsearched = The syndrome `{ $syndrome }` is not 0, and no single error gives it.
lookup = The syndrome is `{ $syndrome }`. { $is_alone ->
        [yes] The lightest word that has it is { $leader }.
       *[no] { $leader } has it, but so has another word that is just as light.
    }
accepted = `{ $word }` is a codeword, and is left as it is.
repaired = Take the error { $error } from `{ $word }`, and the codeword `{ $corrected }` is left.
beyond-search = The word is damaged in more than one place, and this code is too large to search for the nearest codeword.
tied = { $has_more ->
        [yes] More than { $count }
       *[no] { $count }
    } errors of weight { $weight } explain the syndrome equally well, so no codeword is nearest.
sure-of = With distance { $distance }, { $count ->
        [0] no error is sure to be repaired
        [one] only one error is sure to be repaired
       *[other] only { $count } errors are sure to be repaired
    }.

## Scene: matrices

as-read = As it was read
click-an-entry = click an entry to change it
type-an-element = Type an element from 0 to { $greatest }, and press Enter.
results = Standard form
results-note = the identity’s columns are tinted
still-to-come = The rest comes in a later step.
equivalent = No row operation brings the identity into one piece. With its columns in the order { $order }, an equivalent code has the generator { $matrix }
syndrome = Syndrome
product-note = each row of $H$ times the word $r$
product-label = H times the word that arrived
reduction = Row reduction
reduction-note = { $count ->
        [0] ${ $name }$ needs no operation
        [one] of ${ $name }$, in one operation
       *[other] of ${ $name }$, in { $count } operations
    }
reduction-too-large = The operations are written out for up to { $rows } rows and { $columns } columns.

## Scene: cosets

cosets = Syndrome table
cosets-note = the lightest error for each syndrome
cosets-counted = Cosets
column-leader = Coset leader
column-tied = As light
too-many-cosets = There are ${ $q }^{ $checks }$ cosets, which are too many to search.
lightest-words = { $has_more ->
        [yes] Here are { $count } of the lightest words
       *[no] { $count ->
            [one] Here is the lightest word
           *[other] Here are the { $count } lightest words
        }
    } with the syndrome `{ $syndrome }`:
lightest-label = The lightest words of the coset
of-weight = { $count } of weight { $weight }
census = Leaders: { $counts }.
array = Standard array
array-note = the codewords on top, and in each row a leader added to them
array-screen-note = each row adds its leader to the codewords on top; click a word to receive it
receive = Receive { $word }

## Scene: facts

code-title = A { $parameters } code over GF({ $q })
dimension = Dimension
dimension-note = { $is_one ->
        [yes] one codeword
       *[no] { $count } codewords
    }, rate { $k }/{ $n }
distance = Distance
corrects = { $count ->
        [0] corrects no error for sure
        [one] corrects one error
       *[other] corrects { $count } errors
    }
one-codeword = it takes two codewords
not-searched = too large to search
covering-radius = Covering radius
radius-note = { $is_perfect ->
        [yes] the code is perfect
       *[no] the code is not perfect
    }
radius-unsearched = too large to search; at most { $most }
listed-linear = As a list of codewords, the rows are a linear code: they are all of this one.
listed-not-linear = As a list of codewords, the rows are not a linear code, since they lack `{ $word }`. This is the code that they span.
dual = { $kind ->
        [same] The code is its own dual.
        [inside] The code lies inside its dual, the { $parameters } code that $H$ generates.
       *[other] Its dual is the { $parameters } code that $H$ generates.
    }
open-dual = Open the dual code
open-bounds = Compare with the bounds
dependent = Why that distance
dependent-note = { $distance ->
        [one] a column of $H$ is zero
       *[other] { $distance } columns of $H$ are dependent
    }
dependent-columns = { $count ->
        [one] No check looks at position { $columns }
       *[other] Columns { $columns } are dependent
    }, so { $word } is a codeword of weight { $count }.
none-fewer = { $fewer ->
        [one] No column is zero, so none is lighter.
       *[other] Any { $fewer } columns are independent, so none is lighter.
    }

## Scene: weights

weights = Weights
weights-note = { $is_own ->
        [yes] the dual’s follow by MacWilliams’ identity
       *[no] from the dual’s, by MacWilliams’ identity
    }
column-weight = Weight
column-code = Code
column-dual = Dual
more-weights = The table that you export has { $count } more rows.
codewords = Codewords
codewords-note = each under its message, and over its weight
codewords-screen-note = each under its message, and over its weight; click one to send it
send = Send { $message }

## Practice: questions

sheet-q = Linear codes: field size
sheet-form = Linear codes: identity of G
sheet-fields = Problems are set over { $sizes } elements.
how-rows = Its rows, with commas between
how-words = Words in any order, with commas between
how-counts = From weight 0 up, or as 1 + 7z^3 + …
question-error = Error
ask-error = the most likely error
question-standard = Standard form
ask-standard = the generator in standard form
question-checks = H
ask-checks = a parity-check matrix
ask-codewords = all the codewords
ask-weights = the number of codewords of each weight
question-dual-weights = Dual’s weights
ask-dual-weights = the number of words of each weight in the dual code
question-leaders = Coset leaders
ask-leaders = a leader for each coset
ask-covering-radius = the covering radius
question-perfect = Perfect
ask-perfect = whether the code is perfect
rule-codeword = Multiply each row of G by its symbol of the message, and add the rows.
rule-syndrome = Multiply the word by each row of H in turn, the top row first.
rule-error = Find the fewest columns of H that, with suitable factors, add up to the syndrome.
rule-corrected = Find the lightest error that has the word’s syndrome, and take it away.
rule-standard = Make one column of the identity at a time, by swapping, scaling and adding rows.
rule-checks = Reduce G to [I | P]. Then H is [−Pᵀ | I].
rule-dimension = Reduce the matrix, and count the rows that are not zero. For H, take that from n.
rule-distance = It is the least weight of a codeword other than 0, which need not be a row of G.
rule-codewords = Encode every message: add the rows of G in every combination.
rule-weights = Count the codewords that have no symbol other than 0, then those that have one, and so on up to n.
rule-dual-weights = The dual’s words are the combinations of the rows of H.
rule-leaders = Go through the errors, lightest first, and keep each one whose syndrome is new.
rule-covering-radius = It is the weight of the heaviest coset leader.
rule-perfect = A code is perfect if the words within t of a codeword number exactly q to the power n − k.
one-of-the-tied = That is one of several that tie, so it depends on the table. The lab itself gives none.
syndrome-backwards = That is the syndrome from the bottom row of H up. Give the top row first.
row-length = Row { $row } has length { $length }, but the code has length { $n }.
columns-moved = That is the standard form of the equivalent code, whose columns are moved so that the identity is in one piece.
not-reduced = Those rows do generate the code, but they are not yet in standard form.
not-a-check = Row { $row } is no check: its product with some row of G is not 0.
other-checks = That is another parity-check matrix of the same code.
too-few-checks = Each of those rows is a check, but { $count } independent ones are needed.
not-a-codeword = { $word } is not a codeword.
codeword-count = Those are { $given } codewords, { $different } of them different, but the code has { $count }.
same-coset = { $other } and { $word } are in the same coset.
not-lightest = { $word } is not the lightest word of its coset.
other-leaders = Where words tie you chose others, and each is a leader of its coset.
leader-count = Those are leaders of { $given } cosets, but there are { $count }.
work-codewords = Each codeword stands with its message and its weight.

## Practice: statement

state-generator = A linear code over GF({ $q }) is generated by the rows of { $matrix }.
state-checks = A linear code over GF({ $q }) has the parity-check matrix { $matrix }.
state-equations = A linear code over GF({ $q }) has the words ({ $names }) for which { $equations }.
state-name = The binary code `{ $name }` has the generator { $matrix }.
state-form = The standard form of $G$ is reduced, with its identity as far { $is_left ->
        [yes] left
       *[no] right
    } as it can be.
state-by-standard = Messages are encoded by it.
state-checks-form = Take $H$ with its identity as far { $is_left ->
        [yes] right
       *[no] left
    } as it can be.
state-message = The message is `{ $message }`.
state-arrival = The word `{ $word }` arrives.
find-codeword = Find its codeword.
find-syndrome = Find its syndrome, top row first.
find-error = Find the most likely error, or say that there is none.
find-corrected = Find the nearest codeword, or say that there is none.
find-decoded = Correct it, and give the message.
find-standard = Find it.
find-checks = Find $H$.
find-dimension = Find its dimension.
find-distance = Find its minimum distance.
find-codewords = List its codewords.
find-weights = How many codewords has it of each weight, from 0 up?
find-dual-weights = How many words of each weight has its dual, from 0 up?
find-leaders = Find a leader for each of its cosets.
find-covering-radius = Find its covering radius.
find-perfect = Is it perfect?

## By hand

hand-matrix = Your matrix
hand-reduce = Bring the identity to the { $is_left ->
        [yes] left
       *[no] right
    }, by any row operations. Tap the name of a row to change it.
hand-choose = Choose what row { $row } becomes.
pick-row = Change row { $row }
hand-operations = What the row may become
hand-or-type = or type one, as R2+R1 or R1<‑>R2
hand-operation = A row operation
hand-next = In column { $column }, row { $row } needs { $wants ->
        [zero] a 0
        [one] a 1
       *[entry] an entry that is not 0
    }.
not-an-operation = { $typed } is not an operation on these rows. Write R1<->R2, R2+R1, R2-2R1 or 2R1.
row-lost = That leaves nothing of row { $row }, so it could not be undone, and might change the code.
hand-generator = The rows of G, each times its symbol of the message
hand-give-symbol = Give symbol { $position } of the codeword.
hand-give-product = Multiply row { $row } of $H$ by the word.
hand-repair = The repair
hand-give-error = Give the lightest error that has this syndrome, as a whole word.
hand-find-columns = { $count ->
        [one] `{ $syndrome }` is a multiple of one column of $H$.
       *[other] It takes { $count } columns of $H$ to make `{ $syndrome }`.
    }
hand-corrected = Corrected
hand-give-corrected = Take the error away from the word.
hand-message = Message
hand-codeword = Codeword
hand-give-message = Give the message of that codeword.
hand-find-message = Find the factors with which the rows of { $matrix } add up to it.
hand-give-row = The matrix is reduced. Give the row of ${ $name }$ that has its 1 in column { $column }.
hand-complement = Read column { $column } of the reduced matrix downwards, and put { $is_negated ->
        [yes] the negatives of its entries
       *[no] its entries
    } in the tinted columns. The other columns get 0.
hand-sign-lost = A sign lost.
hand-give-equation = Give this equation as a row of $H$: the factors of `{ $names }`.
hand-one-side = Bring every term to the left. A symbol that is not there has the factor 0.
hand-give-syndrome = Give the syndrome of `{ $word }`.
hand-a-column = { $factor ->
        [one] It is column { $column } of $H$, read downwards.
       *[other] It is { $factor } times column { $column } of $H$, read downwards.
    }
hand-give-leader = No single error has the syndrome `{ $syndrome }`. Give a lightest word that has.
hand-leader-length = A leader is a whole word, of length { $n }.
hand-other-syndrome = That word has the syndrome { $syndrome }.
hand-give-radius = The table is full. Give the covering radius.
hand-give-codeword = Give the codeword of `{ $message }`.
hand-result = The result
hand-give-distance = That is every codeword. Give the minimum distance.
hand-give-weights = Give how many codewords have each weight from 0 to { $n }.
