## The lab

heading = Predictive coding
summary = Guess, and send the difference. Neighbours are alike, so the misses are small and cheap to send.
example-a-space-probes-picture = A space probe’s picture
example-step-by-step = Step by step
example-signed-samples-starting-from-0 = Signed samples, starting from 0
example-only-edges-are-left = Only edges are left
example-stripes-suit-one-predictor = Stripes suit one predictor
example-static-cannot-be-guessed = Static cannot be guessed
example-hear-the-residuals = Hear the residuals

## Input

field-predictor = Predictor (a left, b above, c above left)
predictor-1 = 1: a
predictor-2 = 2: b
predictor-3 = 3: c
predictor-4 = 4: a + b − c
predictor-5 = 5: a + ⌊(b − c)/2⌋
predictor-6 = 6: b + ⌊(a − c)/2⌋
predictor-7 = 7: ⌊(a + b)/2⌋
samples-placeholder = 0 to 255, or −128 to 127, with ; or a new line between rows
field-first-guess = First guess
use-usual-guess = Use { $guess }
not-a-guess = { $typed } is not a whole number from −{ $reach } to { $reach }.
samples-too-wide = The samples run from −{ $low } to { $high }, which is more than the 256 values that 8 bits tell apart. Keep them within 0 to 255, or −128 to 127.

## Scene: picture

picture-rate = { $rate } bits a pixel, Huffman-coded
brightness = Brightness
residuals = Residuals
pictures-screen-note = click any pixel; mid-grey is a perfect guess, and misses are drawn { $contrast } times as strong
pictures-note = mid-grey is a perfect guess, and misses are drawn { $contrast } times as strong
before-and-after = Before and after
close-up = Close up
close-up-residuals = Its residuals
one-pixel = One pixel

## Scene: sample

first-sample = The first sample has no neighbours, so the guess is { $first }, which leaves the residual { $value } − { $guess } = **{ $residual }**{ $wraps ->
        [yes] , sent as { $sent }, the same mod 256
       *[no] {""}
    }.
# $calculation is such as “a + b − c = 101 + 102 − 100 = 103”.
sample-guessed = { $place ->
        [first-row] In the first row the guess is
        [first-column] In the first column the guess is
       *[inside] The guess is
    } { $calculation }, which leaves the residual { $value } − { $guess } = **{ $residual }**{ $wraps ->
        [yes] , sent as { $sent }, the same mod 256
       *[no] {""}
    }.
sample-cost = Its codeword has **{ $after } { $after ->
        [one] bit
       *[other] bits
    }**. Without prediction, the codeword for { $value } would have { $before } { $before ->
        [one] bit
       *[other] bits
    }.
sample = sample
guess = guess
residual = residual

## Scene: sizes

entropy = entropy { $bits } bits
samples-counted = Samples, counted
residuals-counted = Residuals, counted
residual-mod-256 = residual mod 256
use-predictor = Use predictor { $number }
shortest = **{ $bits }** ★
predictors-table = The seven predictors
column-guess = Guess
column-rate = Bits a sample
predictors = All seven
predictors-note = ★ is shortest
predictors-screen-note = click one; ★ is shortest
rate = { $rate } bits
coded-size = { $payload } { $payload ->
        [one] bit
       *[other] bits
    }, and a table of { $table }
uncoded = Uncoded
uncoded-rate = 8 bits
bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
huffman-alone = Huffman alone
with-prediction = Prediction, then Huffman
coefficient = Compression coefficient
coefficient-sum = 1 − { $packed } / { $plain }, table included
sizes = The sizes
sizes-note = in bits a sample, and in all; really packed, and unpacked again
not-restored = Not restored.
not-restored-reason = The decoded samples differ from the original.
nothing-saved = Nothing saved.
nothing-saved-reason = Every sample comes back exactly, but with its table the result is no smaller than the uncoded samples.
pays = Prediction pays.
pays-reason = Every sample comes back exactly, and it saves { $gap } { $gap ->
        [one] bit
       *[other] bits
    } over Huffman alone.
no-gain = No gain.
same-size-reason = Every sample comes back exactly, but it takes as many bits as Huffman alone.
larger-reason = Every sample comes back exactly, but it takes { $gap } { $gap ->
        [one] bit
       *[other] bits
    } more than Huffman alone.

## Scene: sound

sound-note = cut to 8 bits a sample, and drawn to one scale
sound-screen-note = cut to 8 bits a sample, and drawn to one scale; click a moment
samples = Samples
one-sample = One sample
one-sample-note = number { $number }, guessed by the one before
earlier = Earlier
later = Later
waveforms = The sound’s waveform, above that of its residuals
# $name is “samples” or “residuals” above.
waveform-caption = { $name }: { $rate } bits a sample, Huffman-coded
look-at = Look at { $seconds } seconds
axis-samples = samples from this one
axis-level = level
near-samples = The samples and residuals near this one
series-sample = sample − 128

## Scene: typed

opening = Take the { $count } { $count ->
        [one] sample
       *[other] samples
    } in reading order, guessing each from those before it.
restored-table = Restored samples
part-note = part of { $width } × { $height }
part-screen-note = part of { $width } × { $height }; click one
samples-screen-note = click one to see its working
# $sign is + or −.
decoding = It makes the same guess, and adds what was sent: { $guess } { $sign } { $size } = { $wraps ->
        [yes] { $sum }, which is **{ $restored }** mod 256
       *[no] **{ $restored }**
    }.
residuals-note = sample minus guess
decoder = Decoder
decoder-note = sees only the residuals
# $text is what the cell shows.
work-sample = { $text }: work row { $row }, column { $column }
column-row = Row

## Outputs

output-residuals = residuals
output-restored = restored samples

## Practice

question-residuals = Residuals
ask-residuals = the residuals
how-rows = Numbers, row by row
question-restored = Restored
ask-restored = the restored samples
restoring-rule = Make the guess from the samples restored so far, and add the residual.
first-sample-rule = Take the sample in row 1, column 1, and subtract { $guess }, since it has no neighbour.
first-row-rule = Take the sample in row 1, column { $column }, and subtract the sample to its left, as all along the first row.
first-column-rule = Take the sample in row { $row }, column 1, and subtract the sample above it, as all down the first column.
residual-rule = Take the sample in row { $row }, column { $column }, and subtract the predictor’s guess from its neighbours.
restore-task = Restore the samples whose residuals (sample less guess) are `{ $residuals }`, row by row.
residuals-task = Find the residuals (sample less guess) of the samples `{ $samples }`, row by row.
# $formula is such as “a + b − c”.
conventions = With *a* to the left, *b* above and *c* above left, the guess is *{ $formula }*. The first sample is guessed as { $first }, the rest of the first row as *a*, and the rest of the first column as *b*.
# $sums is a list of sums, row by row.
restoring-sums = Each sample is its guess plus its residual: { $sums }.

## By hand

hand-give = Give the { $is_restoring ->
        [yes] sample
       *[no] residual
    } in row { $row }, column { $column }. Away from the edges the guess is `{ $formula }`.
hand-sign-turned = The sign turned round.
hand-which-way = { $is_restoring ->
        [yes] The residual is added to the guess: `{ $sum }`.
       *[no] The guess is taken from the sample: `{ $sum }`.
    }
hand-rounded-up = Rounded up.
hand-halves-round-down = Halves round down, below zero too: half of { $halved } is { $half }.
hand-samples = Samples
hand-residuals = Residuals
hand-row = row { $row }
