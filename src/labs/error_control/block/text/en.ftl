## The lab

heading = Block codes
summary = Decode to the nearest codeword. Flip bits, and watch the word drift from one towards another.
example-three-copies-outvote-one-error = Three copies outvote one error
example-four-copies-can-tie = Four copies can tie
example-parity-sees-one-error-not = Parity sees one error, not where
example-parity-misses-two-errors = Parity misses two errors
example-a-standard-array = A standard array
example-hammings-code-is-perfect = Hamming’s code is perfect
example-three-codewords-not-linear = Three codewords, not linear
example-golay-repairs-three-errors = Golay repairs three errors

## Report

field-tie = On a tie
tie-detect = Report it
tie-first = First in sorted order

## Input: definition

type-codewords = Type the codewords, such as 000 111.
type-generator = Type the rows of G, such as 10110 01011.
labelled-generator = This is labelled as a generator matrix G, whose rows are only some of the codewords.
use-as-generator = Use it as the generator
labelled-checks = This is labelled as a parity-check matrix H. Its rows test the codewords, and do not generate them. Linear codes can { $linear }.
open-checks = start from this H
open-linear = Reduce its rows, and see its dual, in Linear codes
use-checked-code = Use the code that H checks
use-rows = Use these rows as G

## Input

field-code = Named code
field-codewords = Codewords
field-generator = Generator rows
generator-placeholder = 10110 01011, or a row to a line
field-message = Message
message-unknown = unknown
message-zeros = all zeros
field-flip = Flip bits
field-received = Received word
type-received = Type the word that arrived.
pad = Pad it with zeros
cut = Cut it to fit
wrong-length = { $field ->
        [message] This code’s messages have
       *[received] This code’s words have
    } length { $expected }, and this has length { $length }.
no-such-message = With only { $count } codewords, the messages stop at { $last }.
send-last = Send { $last }

## Practice

underlined = The bits that differ from the received word are underlined.
# $sum is the rows, with + between them.
sum-of-rows = Add, mod 2, the rows at which the message has a 1: `{ $sum } = { $codeword }`.
distance-by-weight = In a linear code the distance is the least weight of a codeword other than zero. These are `{ $codewords }`, and the least weight is { $distance }.

## Practice: questions

question-nearest = Nearest
ask-nearest = the nearest codewords
how-all-that-tie = All that tie, with spaces between
question-distance = Distance
ask-distance = the minimum distance
how-a-whole-number = A whole number
question-corrects = Corrects
ask-corrects = the number of errors that it corrects
question-detects = Detects
ask-detects = the number of errors that it detects
rule-nearest = Count the places in which the received word differs from each codeword.
rule-distance = Find the two codewords that differ in the fewest places.
rule-corrects = It corrects t errors if 2t is less than the minimum distance.
rule-detects = It detects errors too few to reach another codeword.
rule-generator = Add, without carrying, the rows of G at which the message has a 1.
rule-listed = Read the message as a binary number, and count along the list from 0.
rule-named = Keep the message’s bits, and add those that the code’s checks call for.

## Practice: statement

state-generator = A binary linear code has a generator matrix with the rows `{ $rows }`.
state-codewords = A code has the words `{ $words }`, for the messages 0, 1, 2, … in binary.
state-name = The code is `{ $name }`.
find-distance = Find its minimum distance.
find-corrects = How many errors can it always correct?
find-detects = How many errors can it always detect?
encode-zeros = Encode the message of all zeros.
encode = Encode `{ $message }`.
find-nearest = Find every nearest codeword.
state-tie = Of equally near codewords, take the first in sorted order.

## Scene: array

array-too-large = It would hold $2^{ $length }$ words. It is drawn for codes of length up to { $limit }.
array-not-linear = Only a linear code has one. Here the sum of two codewords is not always a codeword.
no-array = No standard array
receive = Receive { $word }
tie = tie
array = The standard array
array-key = Each codeword stands under its message, and each row is the code plus the leader at its left. `{ $word }` is in the row of `{ $leader }` and the column of `{ $codeword }`.
row-led-by-first = That row has several words equally light. It is led here by the one that gives the first codeword in sorted order.
row-has-rivals = That row has other words as light as its leader, so its column is only one of several equally near codewords.
click-a-word = click a word to receive it
matrices = The matrices
matrices-note = sums are mod 2
generator-meaning = **G**: a codeword is the sum of the rows that its message picks.
checks-meaning = **H**: each row is a parity check, and gives one bit of the received word’s syndrome s.
column-bit = bit

## Scene: cube

cube-label = All the words of length { $length }, joined where they differ in one bit
received = received
receive-corner = { $is_codeword ->
        [yes] Receive the codeword { $word }
       *[no] Receive the word { $word }
    }
cube-key = Codewords are **bold**, in a double frame, and the wide frame is on `{ $word }`, as received.
cube-no-spheres = Each sphere has radius 0: it is just its codeword.
cube-spheres = Heavy edges join each codeword to its sphere of radius 1.

## Scene: distances

codewords = Codewords
distances = Distance to every codeword
distances-note = differences are underlined
distances-screen-note = differences are underlined; click a message to send it
nearest-note = found from the syndrome, without a search through all $2^{ $length }$
nearest-codewords = The nearest codewords
nearest = nearest
sent = sent
send = Send { $message }
column-message = Message
column-codeword = Codeword
column-distance = Distance
column-note = Note

## Scene: facts

your-code-sized = Your ({ $n },{ $k }) code
your-code = Your code
rate = Rate
rate-note = $k = { $k }$, $n = { $n }$
# Under the number itself.
errors-note = { $count ->
        [one] error
       *[other] errors
    }
distance = Distance
distance-note = the minimum, $d$
corrects = Corrects
or-detects = Or detects
# $count is a number, a power of 2, or the message "about".
code-note = { $is_linear ->
        [yes] linear
       *[no] not linear
    }, with { $count } codewords
least-weight = In a linear code, that is the least weight of a codeword other than zero.
none-closer = No two codewords are closer, so $d = { $distance }$.
detects-or-corrects = The code detects $d - 1 = { $detects }$, or corrects $\lfloor (d - 1)/2 \rfloor = { $corrects }$.
closest-pair = A closest pair
closest-pair-note = they differ in { $count ->
        [one] { $count } place
       *[other] { $count } places
    }
closest-pair-label = A closest pair of codewords
# $size is a number, or a sum and its value.
sphere-holds = A sphere of radius { $radius } holds { $radius ->
        [0] { $size } word
       *[other] { $size } words
    }.
# Each argument is a number, a power of 2, or the message "about".
spheres-hold = The { $count } spheres together hold { $covered } of the { $space } words.
perfect = No word is left over: the code is **perfect**.
not-perfect = The rest lie in no sphere, so the code is not perfect. With this length and radius, no code has more than { $most } codewords.
bound = The Hamming bound
bound-note = the spheres must fit
# A number too large to write out.
about = about ${ $mantissa } \times 10^{ $exponent }$

## Scene

cube = Every word
cube-note = an edge is one flip
cube-screen-note = an edge is one flip; click a corner
spheres = The spheres
spheres-note = to scale, by Hamming distance

## Scene: spheres

spheres-label = The received word is at distance { $near } from one codeword and { $far } from another; they are { $apart } apart
another-codeword = another codeword
away = { $distance } away
spheres-key = These two codewords are { $count ->
        [one] { $count } flip
       *[other] { $count } flips
    } apart. Each sphere holds the words within distance { $radius } of its codeword, and no two spheres meet.

## Scene: syndromes

table-too-large = The table would have $2^{ $checks }$ rows. It is drawn for up to { $limit } parity checks.
syndrome = The syndrome
syndrome-note = H times the received word
syndromes = Syndromes
column-syndrome = Syndrome
column-leader = Leader
column-tied = Tied with
syndrome-table = The syndrome table
table-note-with-array = one line stands for a whole row of the array
table-note = each syndrome, and the lightest error that has it
no-error = no error
flipped-bits = { $count ->
        [one] bit { $positions }
       *[other] bits { $positions }
    }
# Other errors that are as light as the leader.
other-leaders = { $count ->
        [one] { $count } other
       *[other] { $count } others
    }
syndrome-zero = H times `{ $word }` is the syndrome `{ $syndrome }`, all zeros, so the word is a codeword.
syndrome-repaired = H times `{ $word }` is the syndrome `{ $syndrome }`, whose leader is `{ $leader }`. Adding that gives the codeword `{ $codeword }`.
syndrome-guess = That is a guess: { $ties } errors are equally light, and this one gives the first codeword in sorted order.
syndrome-reported = H times `{ $word }` is the syndrome `{ $syndrome }`. It is not zero, so the damage is reported.
syndrome-tied = H times `{ $word }` is the syndrome `{ $syndrome }`. Its leader `{ $leader }` is one of { $ties } equally light errors, so the receiver does not guess.

## Scene: word

received-bit = Received bit { $position }: { $value }
means = means `{ $message }`
row-sent = Sent
row-left = Left as
row-decoded = Decoded
row-received = Received
wire = On the wire
wire-note = the error vector is `{ $errors }`
wire-screen-note = click a received bit; the error vector is `{ $errors }`
click-a-bit = click a received bit
word-label = The word
# $first is the first of the $ties nearest codewords, and $least its distance.
choice = { $ties ->
        [1] The nearest codeword is `{ $first }`, at distance { $least }
       *[other] { $ties } codewords are tied at distance { $least }, and the receiver takes the first, `{ $first }`
    }.
clean = The word is a codeword, so it is accepted.
undetected = After { $flips ->
        [one] { $flips } flip
       *[other] { $flips } flips
    } the word is another codeword, so the receiver suspects nothing.
repaired = { $ties ->
        [1] The nearest codeword is `{ $first }`, at distance { $least }
       *[other] { $ties } codewords are tied at distance { $least }, and the receiver takes the first, `{ $first }`
    }, so the receiver flips { $least ->
        [one] bit { $positions }
       *[other] bits { $positions }
    }.
lucky = That is right, but by luck: it is more than the code promises.
corrected = { $ties ->
        [1] The nearest codeword is `{ $first }`, at distance { $least }
       *[other] { $ties } codewords are tied at distance { $least }, and the receiver takes the first, `{ $first }`
    }, and that is what was sent.
miscorrected = That is wrong: the word suffered { $flips ->
        [one] { $flips } flip
       *[other] { $flips } flips
    }, and the code is sure to repair only { $corrects }.
only-reported = The word is no codeword, and this decoder only reports damage.
tied = { $ties } codewords are tied at distance { $least }, so the receiver does not guess.
data-pass = The data bits pass as received: `{ $data }`.
message-read = The message is read as `{ $message }`.
no-message = This code has no plain data bits to pass on, so there is no message.

## By hand

hand-give-bit = Give bit { $position } of the codeword: the sum of the rows that the message picks.
hand-not-mod-2 = Not modulo 2.
hand-mod-2 = `{ $sum }` is 0 for an even number of ones, and 1 for an odd number.
hand-give-syndrome = Give bit { $row } of the syndrome: the sum of the received bits that row { $row } of H picks.
hand-repair = Tap the bit to repair, if the syndrome names one.
hand-find-column = { $is_named ->
        [yes] Look for the syndrome, `{ $syndrome }` from the top down, among the columns of H.
       *[no] The syndrome is `{ $syndrome }`. A bit is repaired only if that is just one column of H, and the decoder corrects.
    }
hand-read-backwards = The syndrome read backwards.
hand-other-column = Column { $position } of H is `{ $own }`, but the syndrome is `{ $syndrome }`.
hand-not-repaired = That flip would give a codeword, but this decoder does not make it: see what it does with ties, and whether it only detects.
hand-syndrome-zero = The syndrome is all zeros, so the word is a codeword as it stands.
hand-syndrome-not-zero = { $is_repaired ->
        [yes] The syndrome `{ $syndrome }` is a column of H, so one flip repairs the word.
       *[no] The syndrome `{ $syndrome }` is not zero, so this is no codeword.
    }
hand-flip = Repair bit { $position }
hand-no-error = No error
hand-give-up = Cannot be repaired
hand-give-distance = Give the distance between `{ $one }` and `{ $other }`.
hand-count-differences = Count the places in which `{ $one }` and `{ $other }` differ.
hand-agreements = Agreements counted.
hand-not-that-far = The number of places in which `{ $one }` and `{ $other }` differ is not { $given }.
hand-choose = Tap the word that the decoder takes, or `none` if it gives up.
hand-nearest-rule = The least distance is { $least }, and { $count ->
        [one] one codeword has it
       *[other] { $count } codewords have it
    }. { $gives_up ->
        [yes] This decoder repairs nothing then.
       *[no] The decoder takes the nearest, and of several the first in sorted order.
    }
hand-give-codeword = Give the codeword of `{ $message }`.
hand-give-least = Tap the code’s distance.
hand-take-least = The distance is the least of these.
hand-not-least = { $given } is not the least in the last column.
hand-generator = The generator matrix
hand-checks = The check matrix
hand-received = Received
hand-check-row = H, row { $row }
hand-distances = Distances
hand-from = From `{ $word }`
hand-message = Message
hand-codeword = Codeword
hand-weight = Weight
hand-distance = Distance
