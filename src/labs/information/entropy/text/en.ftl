## The lab

heading = Entropy
summary = A rare symbol says more than a common one. Entropy is what a symbol says on average, and here it is an area.
example-four-letters = Four letters
example-halving = Halves give whole bits
example-coin = A biased coin
example-text = The letters of a text
example-event = What an event tells
example-rate = 128 levels, 1,000 a second
example-wrong-model = The price of a wrong model
example-ruled-out = A model that rules too much out

## Input

field-event = Event
field-symbol-rate = Symbols a second
field-against = Against q
against-placeholder = another distribution

## Scene

stat-entropy = Entropy
a-symbol = a symbol
stat-most = Greatest entropy
if-equal = { $count ->
        [one] of 1 symbol
       *[other] if all { $count } were equally likely
    }
stat-efficiency = Efficiency
efficiency-note = the entropy over the greatest
stat-redundancy = Redundancy
redundancy-note = 1 − efficiency
stat-event = The event
event-note = at probability { $probability }
stat-rate = Information rate
a-second = a second
stat-cross = Cross-entropy
cross-note = the mean surprise if q is expected
stat-divergence = Divergence
divergence-note = what that adds to the entropy
to-huffman = Build Huffman’s code for this source
to-markov = Count its pairs of letters too
output-entropy = entropy
output-information = information of each symbol

## Scene: pictures

areas = Entropy is an area
areas-note = probability times information
areas-drag = drag a probability, and the others give way
areas-drawing = A rectangle for each symbol, as wide as its probability and as high as its information
axis-probability = probability p, from 0 to 1
axis-information = information, { $units }
rectangle = { $name }: area { $area }
sliders = The probabilities
extra-area = Expecting $q$ makes each rectangle as high as $\log (1/q)$. The area added (+) is never less than the area saved (−), and what is left over is the divergence.
merged-areas = There are too many symbols to draw apart, so neighbours share a rectangle of the same area.
curve = Two symbols
curve-note = the entropy is greatest for a fair coin
curve-drawing = The entropy of two symbols, against the probability of the first
axis-first = p, the probability of { $name }
knob = The probability of { $name } on the curve, in hundredths

## Scene: progress

step-start = A symbol of probability *p* carries { $log }(1/*p*) of information: the rarer it is, the more it says.
step-term = **{ $name }** has probability { $probability }, so it carries { $formula } = { $information }. Width times height gives it an area of **{ $area }**.
step-terms = { $count } symbols have probability { $probability }, so each carries { $formula } = { $information }. Together they have an area of **{ $area }**.
never = { $count ->
        [one] { $names } never occurs, and adds nothing: 0 log 0 counts as 0.
       *[other] { $names } never occur, and add nothing: 0 log 0 counts as 0.
    }
step-sum = The areas add up to the entropy, **{ $entropy }** a symbol. The widths sum to 1, so that is also the mean height.
step-most = The entropy is **{ $entropy }** a symbol. { $count } equally likely symbols would give { $most }, so the efficiency is { $efficiency }.
step-uniform = The entropy is **{ $entropy }** a symbol, the most that { $count } symbols can give, since they are equally likely.
step-certain = One symbol is certain, so nothing is learnt from it and the entropy is **0**.
step-lone = A lone symbol is certain, so the entropy is **0**. It could be no more, and so the efficiency counts as 100%.
step-event = The event that takes in { $names } has probability { $probability }, so hearing of it gives **{ $amount }**.
step-impossible-event = The event that takes in { $names } cannot happen, so its information is **infinite**.
step-rate = At { $rate } symbols a second and { $entropy } a symbol, the source gives **{ $amount }** a second.
step-against = Someone who expects *q* is surprised by { $cross } a symbol. That is **{ $divergence }** more than the entropy: the divergence.
step-no-divergence = The two distributions are the same, so the cross-entropy is the entropy, { $entropy }, and the divergence is **0**.
step-ruled-out = { $name } does occur, but *q* gives it probability 0. Its surprise has no bound, so the cross-entropy and the divergence are **infinite**.

## Scene: sums

sums = The working
sums-note = term by term
sum-to-come = { $formula } adds up the areas, once each is found.
line-efficiency = The efficiency is { $formula } = **{ $efficiency }**, and the redundancy is 1 − { $efficiency } = **{ $redundancy }**.
line-rate = { $formula } a second

## Scene: table

table = Each symbol
table-note = its width, height and area
pager-symbols = Symbols
column-symbol = Symbol
column-probability = Probability
go-to = Go to the step of { $name }

## Practice

question-information = Information
ask-entropy = the entropy
ask-information = the information in each symbol
ask-most = the greatest entropy that so many symbols can have
ask-efficiency = the efficiency: the entropy over the greatest that so many symbols can have
ask-redundancy = the redundancy, which is 1 less the efficiency
ask-event = the information in the event
ask-rate = the information that it gives in a second
ask-cross = the cross-entropy H(p, q)
ask-divergence = the divergence D(p ‖ q)
how-share = as in 0.92 or 92.3%
how-rate = to three figures or more
rule-entropy = Multiply each probability p by log(1/p), and add.
rule-information = A symbol of probability p carries log(1/p).
rule-most = The entropy of n symbols is greatest when they are equally likely, and is then log n.
rule-efficiency = Divide the entropy by log n, for n symbols.
rule-redundancy = Divide the entropy by log n, for n symbols, and take that from 1.
rule-event = Add the probabilities of the event’s symbols, and then take log(1/P) of the sum.
rule-rate = Multiply the entropy by the symbols in a second.
rule-cross = Multiply each true probability p by log(1/q), and add.
rule-divergence = Multiply each true probability p by log(p/q), and add. Some terms are negative.
valid-rounded = That follows from amounts rounded to { $places } places.
valid-shortfall = That is the greatest entropy less the entropy, which some books call the redundancy. Here it is divided by the greatest.
given-source = A memoryless source has the distribution `{ $source }`.
given-text = A memoryless source has the frequencies of the characters in `{ $text }`.
given-event = An event occurs when the symbol is { $names }.
given-rate = The source gives { $rate } symbols a second.
given-against = Call the source’s distribution *p*, and let *q* be `{ $against }`.

## By hand

hand-information = Give the information in { $name }, to two places or more.
hand-minus-log = Work out `−{ $log }({ $probability })`.
