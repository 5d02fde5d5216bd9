## The lab

heading = Markov sources
summary = When each symbol depends on the one before, the source says less than its letter counts suggest.
example-weather = Sun, cloud and rain
example-two = Two states, from a start
example-emits = Symbols on the edges
example-word = The pairs in a word
example-babble = A text that babbles
example-periodic = It never settles
example-classes = Two ways to be trapped
example-hidden = Symbols that hide the path

## Input

field-matrix = Transition matrix
field-text = Text
field-from = A state leaves by
from-rows = its row
from-columns = its column
field-ends = After the last letter
ends-joined = comes the first
ends-open = comes none
field-emits = Symbols on the edges
field-start = Start
field-time = Steps
not-square = This matrix is { $rows } by { $columns }, but a chain has one row and one column for each state.
orders-differ = The rows and the columns name the states in different orders. Put them in the same order.
type-a-text = Type a text, and its pairs of letters will be counted.
too-many-letters = This text is past the limit of { $limit } different characters.
dead-end = The last character, { $last }, occurs nowhere else, so nothing ever follows it.
fix-join = Let the first follow it
emits-mismatched = These symbols are { $rows } by { $columns }, but the chain’s matrix is { $count } by { $count }. Write - for an edge that is never taken.
no-symbol = Row { $row }, column { $column } has no symbol, but its edge can be taken.
too-many-symbols = This is past the limit of { $limit } different symbols.
fix-no-symbols = Give out the states’ own names
time-needs-a-start = A number of steps needs a start: a state’s name, or a probability for each state.
fix-start = Start in { $name }
time-too-long = For this matrix, exact fractions are limited to { $limit } steps.
fix-time = Take { $most }

## Scene

stat-rate = Entropy rate
a-symbol = a symbol
depends-on-the-start = each closed class has its own
at-least = and at least { $least }
stat-memoryless = Without its memory
memoryless-note = the adjoint source, whose symbols are independent
stat-adjoint = The state alone
adjoint-note = the entropy of π
stat-redundancy = Redundancy
redundancy-note = 1 − the rate over the greatest, { $most }
to-entropy = See the adjoint source’s entropy
to-huffman = Build Huffman’s code for it
output-stationary = stationary distribution
output-rate = entropy rate
output-distribution = distribution

## Scene: babble

babble = Babble
babble-note = the more it remembers, the less it says
babble-order = { $order ->
        [0] **Order 0**, { $amount } a letter: all are equally likely.
        [1] **Order 1**, { $amount } a letter: each comes as often as in the text.
        [2] **Order 2**, { $amount } a letter: each depends on the one before.
       *[3] **Order 3**, { $amount } a letter: each depends on the two before.
    }
babble-label = Babble of order { $order }
babble-caution = These count the text as a ring. A short text holds few of its language’s runs of letters, so the higher orders repeat it, and their entropies are too low.
babble-again = Babble again

## Scene: progress

step-counted = { $are_ends_joined ->
        [yes] Each letter is a state, and the pairs give the probabilities, with the first letter following the last.
       *[no] Each letter is a state, and the pairs give the probabilities.
    }
step-start = The walker starts in **{ $name }**. Where it goes next depends only on where it is.
step-move = { $stays ->
        [yes] Move { $time }: the walker stays in { $from }, as it does with probability { $probability }, and gives out **{ $symbol }**.
       *[no] Move { $time }: the walker goes from { $from } to { $to }, as it does with probability { $probability }, and gives out **{ $symbol }**.
    }
step-stationary = One distribution is left as it is by a move: **{ $shares }**. In the long run the walker shares out its time so.
step-several = The chain has { $count } closed classes, and each has a stationary distribution of its own. So there is no one such distribution.
step-state = In **{ $name }**, the next symbol has an entropy of **{ $amount }**.
step-rate = Weighting each state’s entropy by its share of the time gives the entropy rate, **{ $rate }** a symbol.
step-blocks = One symbol alone has { $alone }. Longer blocks show the memory, and bring that down towards the entropy rate, **{ $rate }** a symbol.
step-memoryless = Longer blocks gain nothing, so the symbols are independent, and the entropy rate is that of one alone: **{ $rate }**.
step-lone = With one state and one edge the symbols never vary, so the entropy rate is **0**.
step-hidden = One symbol is on two edges from the same state, so the symbols hide the path. The entropy rate has no closed form, and lies between **{ $least }** and **{ $most }**.
step-no-rate = The walker ends in one of { $count } closed classes, so the chain has **no one stationary distribution**, and so no one entropy rate.
step-after = After { $time } { $time ->
        [one] step
       *[other] steps
    } from the start, the states have the probabilities **{ $shares }**.

## Scene: settling

settling = Does it settle?
settling-note = the probability of each state
settling-drawing = The probability of each state as time goes on, beside the stationary distribution
axis-probability = probability
axis-time = moves
axis-state = state
at-time = at move { $time }
stationary = stationary
one-state = There is one state, so the walker is always in it.
settles = { $is_in_lines ->
        [yes] From any start, the probabilities settle on the dashed lines: the stationary distribution $π$.
       *[no] From any start, the probabilities settle on the rings: the stationary distribution $π$.
    }
periodic = The chain is **periodic**: every return takes a multiple of { $period } moves. The probabilities may go round for ever, but their mean over time still tends to the stationary distribution $π$.
several-classes = The chain has **{ $count } closed classes**, { $sets }, and the walker never leaves one. Any mixture of their stationary distributions is stationary too.
transient = { $count ->
        [one] { $names } is transient: sooner or later the walker leaves it for good.
       *[other] { $names } are transient: sooner or later the walker leaves them for good.
    }

## Scene: sums

sums = The working
sums-note = term by term
sums-to-come = After the walk come the stationary distribution, each state’s entropy, and their mean.
balance-lead = In a stationary distribution, each state’s probability equals what flows into it.
line-solved = With $\sum π_i = 1$, that gives { $solution }.
line-one-solution = One solution is { $solution }.
line-bounds = That counts symbols as if their states were known. The true rate lies between $H(X_2 | X_1, S_0)$ = { $least } and $H(X_3 | X_1, X_2)$ = { $most }.
blocks-lead = $G_k$ is the entropy of a block of $k$ symbols, divided by $k$.
line-block = { $sum }, so { $share }
after-lead = Each distribution is the one before, times the matrix.

## Scene: transitions

transitions = The transitions
transitions-note = the probability of each next state
side-from = from
side-to = to

## Scene: walk

walk = The walker
walk-note = each move gives out a symbol
walk-click = click a state to start there, and press Play
diagram = The states, with an arrow for each move and its probability
no-diagram = The diagram is drawn for up to { $most } states.
given-out = The symbols given out
go-to-move = Go to move { $time }
start-in = Start in { $name }
from-the-start = Back to the start
another-walk = Another walk

## Practice

sheet-from = A Markov state leaves by
question-stationary = Stationary
question-states = Each state
question-adjoint = Adjoint
question-blocks = Blocks
question-distribution = After the steps
ask-rate = the entropy rate
ask-stationary = the stationary distribution
ask-states = the entropy of the next symbol from each state
ask-adjoint = the entropy of the stationary distribution
ask-blocks = the entropy per symbol of stationary blocks of 1, 2 and 3 symbols
ask-distribution = the distribution of the state after those steps
rule-rate = Take each state’s entropy, and weight it by that state’s stationary probability.
rule-stationary = Each state’s probability equals what flows into it, and they all sum to 1.
rule-states = From one state, take the entropy of the probabilities of the next symbol.
rule-adjoint = Find the stationary distribution, and take its entropy.
rule-blocks = A block’s first symbol has the entropy of one alone, and each later one adds less. Divide by the length.
rule-distribution = Multiply the distribution by the matrix, once for each step.
rule-several = See whether every state can lead to the same ones. If there are several answers, say “not unique”.
rule-hidden = See whether the symbols tell the path. If there is no closed form, say none.
given-matrix = A Markov source with the states { $names } has the transition matrix { $matrix }. { $lines ->
        [rows] Each row holds the moves from one state.
       *[columns] Each column holds the moves from one state.
    }
given-text = A Markov source has the frequencies of the pairs of letters in `{ $text }`. { $are_ends_joined ->
        [yes] The first letter follows the last.
       *[no] No letter follows the last.
    } Its states are { $names }.
given-emits = The moves give out the symbols `{ $emits }`, in the same places.
given-start = It starts with the probabilities `{ $shares }`, and takes { $time } { $time ->
        [one] step
       *[other] steps
    }.

## By hand

hand-stationary = Solve for the stationary distribution, and give { $name }.
hand-balance = Solve `{ $equations }`, with a sum of 1.
slip-uniform = Not equal shares.
not-uniform = The states are equally likely only if as much flows into each. Solve the equations.
