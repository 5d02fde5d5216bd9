## The lab

heading = Convolutional codes
summary = Flip bits above the trellis, and watch Viterbi’s survivors grow and die until one path is left.
example-repaired = Three flips, all repaired
example-received = Decode a received word
example-burst = Three in a row fool it
example-soft = Soft decisions win
example-no-tail = With no tail
example-punctured = Punctured to rate 2/3
example-distance = The free distance
example-catastrophic = A catastrophic code
example-thirty = Thirty flips, and Voyager’s code

## Input

field-generators = Generators
field-message = Message
field-message-if-known = Message sent, if known
field-flip = Flip bits
field-received = Received word
field-soft = Soft values
field-levels = 0 and 1 are sent as
levels-volts = 0 and 1
levels-bpsk = +1 and −1
field-notation = Generators are in
notation-auto = Bits or octal
notation-bits = Bits
notation-octal = Octal
notation-octal-low = Octal, low first
field-tail = Ending
tail-zeros = Zero tail
tail-none = No tail
field-puncture = Puncture
type-generators = Type the generators: as taps (111, 101), in octal (7, 5), or as polynomials (1+D+D^2, 1+D^2).
type-message = Type the message whose bits are to be flipped.
type-soft = Type the values received, with spaces between them.
judge-by-digits = Judge by their digits
clear-flips = Clear the flips
generators-too-long = This is too long to be a list of generators.
recursive = Only codes of rate 1/n with no feedback are taken, so a generator cannot be a fraction.
not-matlab = Write the constraint length and then generators that fit in it, as in poly2trellis(3, [7 5]).
not-a-generator = { $typed } is not a generator. Write them all as taps (101), all in octal (5), or all as polynomials (1+D^2).
not-one-row = Give just one list, with a generator for each output. Codes with more than one input are not taken, and the constraint length follows from the generators.
multiply-out = Multiply the brackets out, so that each generator is a sum of powers of D.
in-hex = Write the generators in octal or as taps, and not in hex.
not-a-message = Write the message as bits, or as a sum of different powers of D, up to D^255.
drop-idle-cells = Shorten the register
not-taps = Taps are zeros and ones, and these look like octal.
not-octal = { $typed } is not octal, which has no digit 8 or 9.
delay-too-long = The longest delay is D^{ $limit }.
half-a-step = { $is_soft ->
        [yes] There are { $length } values
       *[no] There are { $length } bits
    }, which is no whole number of steps. { $is_whole ->
        [yes] Each step sends { $n }, so there should be { $shorter } or { $longer }.
       *[no] With this puncturing there should be { $shorter } or { $longer }.
    }
cut-the-last-step = Drop the unfinished step
only-a-tail = The tail alone takes { $tail } { $tail ->
        [one] step
       *[other] steps
    }, so a word has at least { $least } { $is_soft ->
        [yes] values
       *[no] bits
    }.
use-no-tail = It has no tail
too-many-steps = This would carry a message of { $length } bits, and the limit is { $most }.
puncture-rows = The pattern needs a row for each of the { $n } generators, as in 11; 10, and it has { $rows }.
deal-into-rows = Read it step by step
do-not-puncture = Send every bit
puncture-sends-nothing = Column { $column } of the pattern sends nothing, so a word’s length would not tell its steps. Give each column a 1.

## Report

encode-it = Encode this message
output-codeword = codeword
output-received = received word
output-values = received word as values
output-decoded = decoded message

## Scene: trellis

trellis = Trellis
trellis-invitation = click what was received to flip it
trellis-label = A trellis of { $states } states and { $steps } steps
pager-steps = Times
row-step = time
row-received = received
row-decoded = decoded
row-message = message
row-input = input
not-sent = Not sent
soft-value = Value { $position } is { $value }. Take it to the other side.
true-path = The path that was sent
node = State { $state } at time { $time }: metric { $metric }
trellis-key = { $is_dense ->
        [yes] States run from all zeros at the top to all ones at the bottom.
       *[no] A solid branch is an input of 0, and a dashed one of 1.
    }{ $is_decoding ->
        [yes] { $is_dense ->
                [yes] {" "}The thin lines are survivors, and the heavy one is the best.
               *[no] {" "}Each node holds its metric. The best path is heavy and blue, the other survivors are purple, and those that came to nothing are grey.
            }
       *[no] {""}
    }{ $has_truth ->
        [yes] {" "}The path that was sent runs beside them, in green.
       *[no] {""}
    }

## Scene: word

whole-word = The whole word
whole-word-note = { $bits } bits
pager-bits = Bits

## Scene: register

register = Encoder
register-note = rate { $steps }/{ $bits }, constraint length { $length }, { $states } states
register-label = The encoder’s register { $cells }
register-in = in
cell-input = The newest bit
cell-state = The bit of { $delay } { $delay ->
        [one] step
       *[other] steps
    } ago
generators = Generators
column-output = Output
column-taps = Taps
column-polynomial = Polynomial
column-octal = Octal
column-sent-when = Pattern
read-as-bits = The generators were read as taps, newest on the left.
read-as-octal = The generators were read in octal, with the newest bit highest.
read-as-octal-low = The generators were read in octal, with the newest bit lowest.
cells-are-the-state = The first cell holds the input, and the rest are the state.
last-cell-is-idle = No generator taps the last cell, so a shorter register would do.

## Scene: diagrams

states = State diagram
states-note = each arrow has its input, and then its output
tree = Code tree
tree-note = times { $first } to { $last }; an input of 0 goes left, and 1 right

## Scene: distance

distance = Free distance
distance-note = $d = { $distance }$
lightest-detour = The lightest way out of state 0 and back is { $states }. It sends { $outputs }, of weight **{ $distance }**. { $reach ->
        [0] That promises no repair.
        [one] So with a tail, any single flip is repaired.
       *[other] So with a tail, any { $reach } flips are repaired.
    }
before-puncturing = That is before puncturing, which can only lessen it.
catastrophic-reason = The generators share the factor { $factor }. So some endless message has a codeword of finite weight, and a few flips can spoil a message without end.
spectrum = Spectrum
row-weight = Weight
row-paths = Paths that first come back

## Scene: tables

encoding = Encoding
tail = (tail)
column-step = Time
column-input = Input
column-state = State
column-next-state = Next state
choices = Add, compare, select
choices-note = { $is_cut ->
        [yes] { $listed } of the states, at time { $step }
       *[no] at time { $step }
    }
column-into = Into
column-one-way = One way
column-other-way = The other
# $sum is the old metric plus the branch’s cost.
offer = from { $from } by { $bits }: { $sum }
metrics = Metrics
metrics-note = at each time, with the state that each survivor comes from
metrics-legend = Each state’s metric at each time, with the state that its survivor comes from. The best path is in bold.

## Scene: sentences

start-encoding = The register starts in state { $zero }. { $has_message ->
        [yes] Each bit of the message chooses one of the two branches that leave a state.
       *[no] An input of 1 takes it away, and we look for the way back that sends fewest ones.
    }
start-decoding = Every path starts in state { $zero }, with metric 0. A branch costs { $is_soft ->
        [yes] the sum of its squared distances from the values received.
       *[no] the number of its bits that differ from those received.
    }
detour-step = Input { $bit } leads from { $from } to { $to } and sends { $bits }. The weight so far is **{ $weight }**.
encode-step = Time { $number }: { $is_tail ->
        [yes] a 0 of the tail
       *[no] input { $bit }
    } in state { $from } sends **{ $bits }**, and leads to state { $to }.
decode-step = Time { $number }: { $heard } arrives. { $meetings ->
        [0] Each branch adds its cost, and no two paths meet yet.
       *[other] Where two paths meet, the cheaper survives.
    }
ties = A tie goes to the upper branch.
best-so-far = The least metric is **{ $metric }**, in state { $state }.
way-back = { $has_tail ->
        [yes] The tail ends in state { $to }, with metric **{ $metric }**.
       *[no] With no tail the best last state wins: { $to }, with metric **{ $metric }**.
    } Now follow its survivor back.
back-step = At time { $number } it entered { $to } from { $from }, { $is_tail ->
        [yes] by a 0 of the tail.
       *[no] so the message’s bit was **{ $bit }**.
    }
distance-found = No way out of state 0 and back is lighter, so the free distance is **{ $distance }**.
found = The best path spells { $message }, at { $is_soft ->
        [yes] a squared distance of **{ $metric }** from the values.
       *[no] distance **{ $metric }** from the word received.
    }
not-unique = Another path is just as near.
free-distance-is = Free distance { $distance }.
type-to-go-on = Type a message to encode, or a received word to decode.
which-levels = Which levels?
look-signed = Many values are near −1, but they are being read as 0 and 1.
use-bpsk = 0 and 1 were sent as +1 and −1
catastrophic = Catastrophic.
is-catastrophic = This encoder is catastrophic.
decoded = Decoded.
tie = A tie.
clean = Clean.
clean-reason = The message { $message } is sent as { $codeword }, and arrives unharmed.
corrected = Corrected.
lucky = Right by luck.
miscorrected = Miscorrected.
damage = { $is_soft ->
        [yes] { $flips ->
                [one] One value is on the wrong side
               *[other] { $flips } values are on the wrong side
            }
       *[no] { $flips ->
                [one] One bit was flipped
               *[other] { $flips } bits were flipped
            }
    }{ $erased ->
        [0] .
        [one] , and one says nothing.
       *[other] , and { $erased } say nothing.
    }
wrong-path = { $is_tie ->
        [yes] The true path lost the tie
       *[no] The true path is farther, at { $own }
    }, and { $wrong } { $wrong ->
        [one] bit of the message is
       *[other] bits of the message are
    } wrong.
hard-decisions = Hard decisions would give the bits { $bits }, { $outcome ->
        [same] and the same message.
        [tie] for which several paths tie.
        [wrong] and the wrong message, { $message }.
       *[other] and another message, { $message }.
    }

## Practice

sheet-tail = A convolutional code ends with
sheet-levels = Soft values send 0 and 1 as
question-decoded = Message
ask-decoded = the decoded message
question-metric = Metric
ask-metric = the best path’s metric
question-codeword = Codeword
ask-codeword = the codeword
ask-distance = the free distance
ask-spectrum = the number of detours of each of the five least weights
question-states = States
ask-states = the number of states
question-catastrophic = Catastrophic?
ask-catastrophic = whether the encoder is catastrophic
how-five-counts = Five counts, lightest first
how-yes-or-no = Yes or no
rule-decoded = Keep the cheaper path into each state, and read the inputs along the last survivor.
rule-metric = The metric is the number of bits in which the best path differs from the word received.
rule-soft-metric = The metric is the sum of the squared distances between the best path’s levels and the values.
rule-codeword = At each step, each generator in turn sends the sum of the cells that it taps.
rule-distance = Find the path of least weight that leaves state 0 and comes back. It need not be the shortest.
rule-spectrum = Count the paths that leave state 0 once and come back, by weight, from the free distance up.
rule-states = A state is the bits in the register before the newest.
rule-catastrophic = Look for a factor common to all the generators, other than a power of D.
with-its-tail = The last zeros are the tail, which is no part of the message.
another-best-path = That path is just as near.
worse-path = That message’s codeword is at distance { $metric } from the word received, and another is nearer.
state-generator = { $polynomial } (taps { $taps })
state-code = A convolutional code of rate 1/{ $n } has the generators { $generators }.
state-tail = The encoder starts in state 0, and { $has_tail ->
        [yes] { $tail ->
                [one] one zero after the message brings it back there.
               *[other] { $tail } zeros after the message bring it back there.
            }
       *[no] stops when the message does.
    }
state-puncture = The outputs are punctured by the repeating patterns { $rows }, in which a 1 is a bit that is sent.
state-message = The message is `{ $message }`.
state-received = The word received is `{ $word }`{ $has_erasures ->
        [yes] , in which ? is an erased bit.
       *[no] .
    }
state-soft = { $is_bpsk ->
        [yes] A 0 is sent as +1 and a 1 as −1
       *[no] A 0 is sent as 0 V and a 1 as 1 V
    }, and the values received are `{ $values }`. A path’s metric is its sum of squared distances from them.
find-codeword = Find the codeword.
find-decoded = Find the message by Viterbi’s algorithm.
find-metric = Find the best path’s metric by Viterbi’s algorithm.
find-distance = Find its free distance.
find-spectrum = Count the paths that leave state 0 and first come back, for each of the five weights from the free distance up.
find-states = How many states has its trellis?
find-catastrophic = Is the encoder catastrophic?
states-reason = The register remembers { $memory } { $memory ->
        [one] bit
       *[other] bits
    }, which can have { $states } values.
no-common-factor = The generators have no common factor but powers of $D$.

## By hand

hand-give-output = { $is_punctured ->
        [yes] Type this step’s output, without the bits that are not sent.
       *[no] Type this step’s output, a bit for each generator.
    }
hand-sum-the-taps = The register holds { $cells }, so the outputs are { $sums }, modulo 2.
hand-give-state = Type the next state, newest bit first.
hand-shift = The input comes in at the left, and the oldest bit drops out at the right.
slip-reversed = Back to front.
newest-first = A state is written with its newest bit first.
hand-trellis = Your trellis
hand-node = The node in hand
hand-metric-of = Metric of { $state } at time { $step }
hand-give-metric = Type the metric of state { $state } at time { $step }.
hand-way = from { $from }, with metric { $before }, by { $bits }
# $ways lists the message hand-way for each branch.
hand-add-and-compare = It is entered { $ways }. Add { $is_soft ->
        [yes] the squared distances of that output from the values received
       *[no] the number of bits in which that output differs from those received
    }{ $is_choice ->
        [yes] , and keep the smaller sum.
       *[no] .
    }
slip-larger = The larger sum.
keep-the-smaller = That is the dearer of the two ways in. A state keeps the cheaper.
hand-pick-survivor = Pick the survivor into { $state }: click its branch, or the state that it comes from.
hand-keep = Keep the branch from { $from }
hand-not-the-survivor = The way from { $from } costs more than this state’s metric.
hand-give-message = { $has_tail ->
        [yes] Follow the survivors back from state 0, and type the message without its tail.
       *[no] Follow the survivors back from the last state with the least metric, and type the message.
    }
hand-go-back = Each input is the first bit of the state that it leads to.
column-least-weight = Fewest ones on the way
hand-give-weight = { $is_back ->
        [yes] Type the fewest ones that a path sends in leaving state { $state } and coming back.
       *[no] Type the fewest ones that a path sends in leaving the zero state and reaching { $state }.
    }
hand-best-way = The best way in is from { $from }, reached with weight { $before }. Add the ones that its arrow sends.
