## The lab

heading = Channel capacity
summary = The mutual information depends on how often each input is used. Climb to its top: that is the capacity.
example-lopsided = A lopsided channel
example-bsc = Flipped bits
example-bec = Erased bits
example-z = Only ones can fail
example-symmetric = Three symbols, all alike
example-unused = An input not worth using
example-cascade = Two in a row
example-band = A telephone line

## Input

field-matrix = Matrix P(y|x)
field-channel = A known channel
channel-bsc = Binary symmetric: a bit flips
channel-bec = Binary erasure: a bit is lost
channel-z = Z: a 1 turns into 0
field-bandwidth = Bandwidth, Hz
field-p = With probability p
field-snr = Signal to noise
snr-placeholder = 1000, or 30 dB
field-then = Then
then-placeholder = a second matrix
then-mismatched = This needs an input for each output of the first channel: that makes { $wanted }, and it has { $given }.
fix-no-cascade = Use the first channel alone
type-a-bandwidth = Type a bandwidth in hertz, such as 3000 or 20 kHz.
type-a-ratio = Type the ratio of the signal’s power to the noise’s, such as 1000 or 30 dB.
too-many-decibels = { $typed } is past the limit of { $limit } dB either way.

## Scene

stat-capacity = Capacity
a-use = for each use of the channel
stat-uniform = At a uniform input
uniform-note = the mutual information
stat-noiseless = With no noise
noiseless-note = the most at this size
stat-efficiency = The input’s efficiency
efficiency-note = its I(X;Y) over the capacity
to-joint = See the entropies at this input
to-channel = Send a message through it
to-rates = See how near real codes come
output-capacity = capacity
output-best-input = best input

## Scene: band

band-start = A band of *B* hertz with white Gaussian noise carries at most { $formula } a second.
band-from-decibels = The formula needs a ratio of powers, not decibels: { $decibels } dB is a ratio of **{ $ratio }**.
band-ratio = The signal has **{ $ratio }** times the power of the noise. That is a ratio; for decibels, write dB after it.
band-per-hertz = Each hertz carries { $formula } = **{ $per_hertz }** a second.
band-capacity = With { $hertz } Hz, and a signal of { $ratio } times the noise’s power, the capacity is **{ $capacity }** a second.
band-line = { $formula } a second
band-working = The working
a-second = { $units } a second
stat-per-hertz = For each hertz
stat-endless = With endless bandwidth
endless-note = { $units } a second, at the same power
stat-ratio = Signal to noise
decibels = { $value } dB
power = What power buys
power-note = capacity against the ratio
power-drag = drag the point along the curve
power-drawing = The capacity of one hertz, against the ratio of signal to noise
power-knob = The ratio of signal to noise, in hundredths of the axis
power-reading = { $is_off_the_plot ->
        [yes] This channel’s ratio lies beyond the plot.
       *[no] Well above the noise, doubling the power (3 dB) adds only one bit a second to each hertz.
    }
axis-decibels = signal to noise, dB
axis-per-hertz = { $units } a second, for each hertz
trade = Bandwidth against power
trade-note = other ways to the same capacity
trade-drawing = The power that keeps the capacity the same, against the bandwidth
axis-bandwidth = bandwidth, in multiples of this one
axis-power = power, dB above this one
same-capacity = the same capacity
least-power = the least power
this-channel = this channel
trade-reading = Twice the bandwidth saves { $saved } dB, and half of it costs { $extra } dB. A wider band lets in more noise, so none saves more than { $most } dB.

## Scene: closed form

closed-form = By a formula
at-the-top = At the top
term-by-term = term by term
form-useless = Every input gives the outputs the same probabilities. So the output tells nothing of the input, and $C$ = **0**.
form-lossless = Each output comes from one input only, so nothing is lost, and it is best to use the inputs equally.
form-deterministic = Each input gives one output only, so there is no noise. It is best to make the { $reached } outputs that occur equally likely.
form-symmetric = The channel is **symmetric**: every input spreads in the same shares, and a uniform input gives a uniform output. So that input is the best.
form-in-groups = The channel is **symmetric** within each group of equally likely outputs. So the uniform input is the best, though the output is not uniform.
form-binary = Any channel with two inputs and two outputs has a formula, Muroga’s. It starts from the entropy that each input leaves in the output.
form-solved = Solving { $one } and { $other } gives $c_1$ = { $first } and $c_2$ = { $second }.
form-none = This channel is not symmetric, so its best input is found by climbing. Each input leaves its own entropy in the output, and $H(Y|X)$ is their mean.
form-named = In terms of $p$, that is { $formula }.

## Scene: hill

hill = The hill to climb
hill-note = mutual information against the input
hill-drag = drag the input, or play the rounds
hill-drawing = The mutual information, against the probability of one input
axis-share = the probability of the input { $name }
knob = The probability of { $name } on the curve, in hundredths
input-sliders = The input’s probabilities
a-slice = This is one slice of the hill: { $name } varies, and the other inputs keep their proportions.

## Scene: matrices

channel = The channel
channel-note = what each input may turn into
diagram-drawing = The inputs on the left, the outputs on the right, and an arrow for each way between them
matrix-label = Matrix { $number }
product = The two as one
product-note = the product of their matrices
never-gains = Alone they have capacities of { $first } and { $second }. A cascade never has more than either.

## Scene: progress

step-start = The input { $input } gives $I(X;Y)$ = **{ $lower }**. No input can give more than the greatest $D(x)$, { $upper }.
step-start-at-top = The input { $input } gives $I(X;Y)$ = **{ $lower }**. No $D(x)$ is greater, so no input can do better.
step-start-unbounded = The input { $input } gives $I(X;Y)$ = **{ $lower }**. An unused input could never come back, so the rounds give it a little first.
step-round = Round { $round } favours the inputs of greater $D(x)$, and gives { $input }. The capacity lies between **{ $lower }** and **{ $upper }**.
step-top = The capacity is **{ $capacity }** for each use, at the input { $input }.
unused = { $count ->
        [one] { $names } is best left unused.
       *[other] { $names } are best left unused.
    }
step-useless = The output does not depend on the input, so the capacity is **0**, and every input is as good as any other.
step-lone = With one input there is no choice to send, so the capacity is **0**.

## Scene: rounds

rounds = Blahut and Arimoto’s rounds
rounds-note = two bounds close in
how-a-round-goes = $D(x)$ is the divergence of the outputs of $x$ from the outputs as a whole. A round multiplies each $P(x)$ by { $growth }, and scales them to sum to 1.
level-at-the-top = $D(x)$ is the divergence of the outputs of $x$ from the outputs as a whole. At the top it equals $C$ for every input in use, and is no greater for any other.
divergences = Each input’s divergence
bounds = The bounds on the capacity
column-input = Input
column-round = Round
column-lower = Lower: I(X;Y)
column-upper = Upper: greatest D(x)
go-to = Go to round { $round }

## Practice

question-best-input = Best input
ask-capacity = the capacity, for each use
ask-band-capacity = the capacity, for each second
ask-best-input = an input distribution that reaches the capacity
how-rate = to three figures or more
rule-band = C = B log(1 + S/N), where S/N is a ratio. So many decibels are a ratio of 10 to the power of a tenth of them.
rule-symmetric = The channel is symmetric, so take H(Y) at the uniform input, less the entropy that one input leaves in the output.
rule-binary = Write I(X;Y) = H(Y) − H(Y|X) in terms of the first input’s probability, and find its top. It is not at one half.
rule-capacity = The capacity is the greatest I(X;Y) over all input distributions.
rule-cascade = Multiply the two matrices first.
rule-best-input = { $is_symmetric ->
        [yes] The channel is symmetric: no input is better than another.
       *[no] At the best input, the outputs of every input in use diverge equally from the outputs as a whole.
    }
valid-input = That input reaches the capacity too.
given-bsc = A binary symmetric channel flips each bit with probability { $p }.
given-bec = A binary erasure channel erases each bit with probability { $p }.
given-z = A Z-channel never changes a 0, and turns a 1 into 0 with probability { $p }.
given-matrix = A channel has the matrix { $matrix } of $P(y|x)$.
given-then = Its output goes on through a channel with the matrix { $matrix }, and the two are taken as one.
given-lines = { $lines ->
        [rows] Each input has a row.
       *[columns] Each input has a column.
    }
given-decibels = A channel with white Gaussian noise has a bandwidth of { $hertz } Hz, and a signal-to-noise ratio of { $decibels } dB.
given-ratio = A channel with white Gaussian noise has a bandwidth of { $hertz } Hz, and a signal with { $ratio } times the power of the noise.
reason-best-input = The input { $input } gives the output { $output }, from which the outputs of each input in use diverge by exactly the capacity.
reason-product = The product of the matrices is { $matrix }.
