## The lab

heading = Mutual information
summary = What does one variable tell of another? Their entropies overlap, and the overlap is the answer.
example-two = Two that go together
example-channel = A source and a channel
example-independent = Independent: no overlap
example-lossless = Y gives X away
example-priors = When the priors overrule
example-counts = A table of counts
example-zeros = A row of zeros

## Input

field-table = Joint table P(x,y)
table-placeholder = 0.4 0.1; 0.2 0.3, or cells from a spreadsheet
field-matrix = Channel P(y|x)
field-source = Source P(x)
source-placeholder = uniform
unheaded-totals = The last row and the last column are the sums of the others. Are they margins?
fix-margins = Leave them out
fix-entries = They are entries too
all-zero = Every entry is 0, so no pair ever occurs.
a-channel = { $lines ->
        [rows] Each row sums to 1, so this is a channel’s P(y|x). A joint table sums to 1 as a whole.
       *[columns] Each column sums to 1, so this is a channel’s P(y|x). A joint table sums to 1 as a whole.
    }
fix-as-channel = Use it as a channel
table-sum = The entries sum to { $sum }, not 1.
fix-scale-table = Scale the table to sum to 1
a-table = The entries sum to 1 as a whole, so this is a joint table and not a channel.
fix-as-table = Use it as a joint table

## Scene

meaning-x = the doubt about x
meaning-y = the doubt about y
meaning-both = the joint entropy
meaning-noise = the noise
meaning-equivocation = the equivocation
meaning-shared = the mutual information
to-capacity = Find the most that this channel can carry
output-input = P(x)
output-output = P(y)
output-table = joint table

## Scene: chain

chain = Why they add up
chain-note = a rectangle for each pair, cut in two
chain-drawing = A rectangle for each pair, as wide as its probability and as high as its information
axis-pairs = P(x,y), from 0 to 1
axis-information = information, { $units }
chain-reading = { $is_y_first ->
        [yes] To learn a pair, learn $y$ and then $x$.
       *[no] To learn a pair, learn $x$ and then $y$.
    } The lower parts have the area { $lower }, the upper ones { $upper }, and all together $H(X,Y)$: { $below } + { $above } = { $both }.
x-first = X first
y-first = Y first

## Scene: guesses

guesses = Guessing x from y
guesses-note = with the priors, and without
column-seen = Seen
column-best = Best guess
column-likeliest = Without priors
best-rule = The best guess has the greatest $P(x,y)$. It is wrong with probability { $working }.
likeliest-rule = { $is_as_good ->
        [yes] Taking the first $x$ of greatest $P(y|x)$ ignores the priors. Here it does as well: { $working }.
       *[no] Taking the first $x$ of greatest $P(y|x)$ ignores the priors, and does worse: { $working }.
    }

## Scene: overlap

overlap = How they overlap
overlap-note = in { $units }
overlap-drawing = Bars for the six amounts. Those of H(X) and H(Y) overlap in I(X;Y), and together span H(X,Y).
go-to = Go to the step of { $formula }

## Scene: progress

step-table = Each cell is the probability of one pair (*x*, *y*), and all the cells together sum to 1.
step-counts = The table holds counts. Each is divided by their total, { $total }, to give the probability of its pair.
step-products = Multiply each $P(y|x)$ by its $P(x)$. That gives the probability of each pair, $P(x,y)$.
step-margins = Adding over *y* gives $P(x)$: { $x }. Adding over *x* gives $P(y)$: { $y }.
step-x = The margin $P(x)$ has the entropy $H(X)$ = **{ $amount }**: the doubt about *x* before *y* is seen.
step-y = The margin $P(y)$ has the entropy $H(Y)$ = **{ $amount }**.
step-both = Taken as one symbol, the pair has the entropy $H(X,Y)$ = **{ $amount }**. That is never more than $H(X) + H(Y)$.
step-noise = Once *x* is known, *y* still brings $H(Y|X)$ = **{ $amount }** on average: what the pair has beyond $H(X)$.
step-equivocation = Once *y* is seen, the doubt that is left about *x* is $H(X|Y)$ = **{ $amount }**: what the pair has beyond $H(Y)$.
step-shared = The overlap is $I(X;Y)$ = **{ $shared }**. Seeing *y* removes that much of the { $x } of doubt about *x*.
step-independent = Every cell is the product of its margins, so *X* and *Y* are independent, and $I(X;Y)$ is exactly **0**.
step-certain = *{ $variable }* has only one value that occurs, so it has no entropy to share, and $I(X;Y)$ is **0**.
step-lossless = Each *y* comes from one *x* only, so no doubt is left, and $I(X;Y) = H(X)$ = **{ $shared }**.
zeros = A cell of 0 has no term, since 0 log 0 counts as 0.
never = { $count ->
        [one] { $names } never occurs, so no probability is conditional on it.
       *[other] { $names } never occur, so no probability is conditional on them.
    }

## Scene: sums

sums = The working
sums-note = term by term
sums-to-come = Each entropy is a sum of probabilities times logarithms. The next steps write them out.

## Scene: tables

joint = The joint table
joint-note = each square’s area is its probability
grid-drawing = A square for each pair and each margin, whose area is its probability
channel = The channel
channel-note = P(y|x), and the source below
source-sliders = The source’s probabilities

## Practice

question-shared = I(X;Y)
question-x = H(X)
question-y = H(Y)
question-both = H(X,Y)
question-equivocation = H(X|Y)
question-noise = H(Y|X)
question-input = P(x)
question-output = P(y)
question-error = Least error
question-blind-error = Error without priors
ask-shared = the mutual information I(X;Y)
ask-x = the entropy H(X)
ask-y = the entropy H(Y)
ask-both = the joint entropy H(X,Y)
ask-equivocation = the conditional entropy H(X|Y)
ask-noise = the conditional entropy H(Y|X)
ask-input = the distribution P(x)
ask-output = the distribution P(y)
ask-error = the probability of error of the best guess at x from y
ask-blind-error = the probability of error if the guess is the first x of greatest P(y|x)
rule-margin = Add the table up to get the margin, and take the entropy of that.
rule-both = Take the entropy of all the cells of the joint table.
rule-noise = H(Y|X) = H(X,Y) − H(X).
rule-equivocation = H(X|Y) = H(X,Y) − H(Y).
rule-shared = I(X;Y) = H(X) + H(Y) − H(X,Y).
rule-input = For each x, add P(x,y) over all y.
rule-output = For each y, add P(x,y) over all x.
rule-error = For each y take the greatest P(x,y). Add those, and take the sum from 1.
rule-blind-error = For each y find the x of greatest P(y|x). Add P(x,y) for those pairs, and take the sum from 1.
x-for-y = That is { $other }. { $lines ->
        [rows] Here each x has a row. If in your course it has a column, change that option above.
       *[columns] Here each x has a column. If in your course it has a row, change that option above.
    }
given-table = *X* and *Y* have the joint probabilities { $matrix }.
given-counts = Pairs of *X* and *Y* occur with the counts { $matrix }.
given-channel = A channel has the matrix { $matrix } of $P(y|x)$.
given-lines = { $lines ->
        [rows] Each *x* has a row.
       *[columns] Each *x* has a column.
    }
given-uniform = The inputs are equally likely.
given-source = The inputs have the probabilities `{ $source }`.

## By hand

column-guess = Guess
hand-guess = The receiver sees { $name }. Which x does it guess?
hand-greatest = { $is_best ->
        [yes] Take the x for which P(x, { $name }) is greatest.
       *[no] Take the first x for which P({ $name } | x) is greatest.
    }
