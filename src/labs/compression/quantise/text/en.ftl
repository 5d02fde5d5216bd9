## The lab

heading = Quantisation
summary = Keep fewer bits of a picture or a sound, then see and hear what they were worth.
example-three-bits-band-the-sky = Three bits band the sky
example-the-staircase = The staircase
example-a-palette-spends-bits-better = A palette spends bits better
example-the-eye-forgives-colour = The eye forgives colour
example-jpeg-drops-fine-detail = JPEG drops fine detail
example-an-edge-from-cosines = An edge from cosines
example-four-bits-hiss = Four bits hiss
example-nothing-above-7-khz = Nothing above 7 kHz

## Input

too-large-a-picture = As a picture, samples are limited to { $limit } rows of { $limit }.
use-levels = Use levels

## Input: settings

field-method = Method
method-levels = Levels
method-jpeg = JPEG
field-reduce = Keep
reduce-bits = Top bits
reduce-palette = A palette
reduce-apart = Brightness and colour apart
field-split = Quantise
split-none = Each sample
split-bands = Each frequency band
field-block = Pixels to a colour
block-1 = 1
block-2 = 2 × 2
block-4 = 4 × 4
block-8 = 8 × 8
block-16 = 16 × 16
field-colours = Colours
field-quality = Quality
field-luma = Brightness bits
field-chroma = Colour bits
field-bands = Bits for each band, from low to high
field-bits = Bits kept
keep-usual-bits = Keep 4 bits
use-usual-quality = Use 50
band-count = Give { $bands } numbers of bits, one for each band from low to high, not { $count }.
# $usual is a list of numbers, as it is typed.
use-usual-bands = Use { $usual }

## Scene: jpeg

before-and-after = Before and after
pick-a-block = click a picture to pick a block
original = Original
picture-size = { $width } × { $height } pixels
restored = Restored
block = The block in column { $column }, row { $row }
block-opening = The block starts flat, at 128. Of its 64 coefficients, rounding leaves **{ $left } { $left ->
        [one] basis picture
       *[other] basis pictures
    }** to add.
coefficient-step = Coefficient ({ $across }, { $down }) is { $value }, which in steps of { $step } rounds to **{ $level }**, so its basis picture is added with weight { $level } × { $step } = **{ $weight }**.

## Scene: bands

band = { $low } to { $high }{"\u00A0"}kHz
# $band is the message “band”.
bits-for-band = { $bits } { $bits ->
        [one] bit
       *[other] bits
    } for { $band }
bands-table = The bits of each band
column-kilohertz = kHz
column-bits = Bits
column-bytes = Bytes
bands = Share out the bits
bands-note = 0 drops the band
bands-screen-note = click a number; 0 drops the band

## Scene: jpeg: grids

coefficient-dropped = Coefficient ({ $across }, { $down }) rounds to 0
coefficient-added = Coefficient ({ $across }, { $down }), added in step { $step }
zigzag-grid = The levels, along the zigzag
coefficients = Coefficients
coefficients-note = to whole numbers
coefficients-grid = The coefficients
divided = ÷ the table
table-note = at quality { $quality }
steps-grid = The steps
rounded = Rounded
rounded-note = and read in a zigzag
samples = The samples
block-samples-note = before 128 is taken off
rebuilt = Rebuilt
rebuilt-note = so far

## Scene: jpeg: patterns

basis-weight = with weight { $weight }
basis = Basis ({ $across }, { $down })
nothing-added = Nothing added
largest-error = largest error { $error }
sum-of = Sum of { $count }
the-block = The block
gallery = The 64 basis pictures
gallery-picture = Finer to the right and downwards
gallery-note = faded where the level is 0

## Scene: jpeg: sent

symbol-change = change
symbol-end = end
bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
sent = What is sent
sent-note = { $total } { $total ->
        [one] bit
       *[other] bits
    } in place of 512
sent-strip = The block’s symbols
sent-explained = The first level goes as its change from the block before, or from 0. Each pair is a run of zeros and the level after it, and “end” stands for all the zeros left. Each costs a Huffman codeword, made for this picture, and the level’s binary digits.

## Scene: measures

# $psnr is a number or ∞.
decibels = { $psnr } dB
# $psnr is the message “decibels”.
summary-of-result = { $size } { $size ->
        [one] byte
       *[other] bytes
    }, PSNR { $psnr }
saved-of-bits = saved of { $count } { $count ->
        [one] bit
       *[other] bits
    }
size-in-bytes = { $count } B
saved-of-bytes = saved of { $count } { $count ->
        [one] byte
       *[other] bytes
    }
levels-alone = { $levels } { $levels ->
        [one] bit
       *[other] bits
    } of levels
# In this and the next two, $table is a number of bits too.
levels-and-tables = { $levels } { $levels ->
        [one] bit
       *[other] bits
    } + { $table } for the tables
levels-and-palette = { $levels } { $levels ->
        [one] bit
       *[other] bits
    } + { $table } for the palette
levels-and-scales = { $levels } { $levels ->
        [one] bit
       *[other] bits
    } + { $table } for the scales
no-error = nothing is lost; largest error { $largest }
tiny-error = mean squared error below 0.01; largest error { $largest }
errors = mean squared error { $mean }; largest error { $largest }
costs = What it costs
costs-note = and what it loses
size = Size
coefficient = Compression coefficient
psnr = PSNR
keep-bits = Keep { $bits } { $bits ->
        [one] bit
       *[other] bits
    }
ladder-table = PSNR for each number of bits
column-keep = Keep
column-psnr = Peak signal to noise
ladder = What a bit is worth
ladder-note = about 6 dB, as a rule

## Scene: palette

chosen-entry = The chosen pixel takes entry { $index }
entry-users = as do { $users } of { $count } { $count ->
        [one] pixel
       *[other] pixels
    }
palette-cost = It is sent too: { $count } × 24 bits, and { $length } for its length, make { $total } { $total ->
        [one] bit
       *[other] bits
    }.
palette-story = The palette has { $count } { $count ->
        [one] colour
       *[other] colours
    } chosen for this picture, and each pixel names the nearest in **{ $bits } { $bits ->
        [one] bit
       *[other] bits
    }**.
palette = The palette
palette-note = from dark to light, counted from 0

## Scene: picture

original-size = { $width } × { $height } pixels of 24 bits
error-picture = Error × { $gain }
look-closer = click a picture to look closer
close-up = Close up
close-up-note = black in the last means no error
one-pixel = One pixel
red = Red
green = Green
blue = Blue
column-error = Error
pixel-table = The chosen pixel
column-channel = Channel
column-binary = In binary
column-level = Level
top-bits-story = Red, green and blue each keep { $bits } { $bits ->
        [one] bit
       *[other] bits
    } of 8, so a pixel takes **{ $total } bits** and is one of { $colours } { $colours ->
        [one] fixed colour
       *[other] fixed colours
    }.

## Scene: planes

plane-y = Brightness Y
plane-cb = Blueness Cb
plane-cr = Redness Cr
no-allowance = nothing
allowance-a-pixel = { $bits } { $bits ->
        [one] bit
       *[other] bits
    } for each pixel
allowance-a-block = { $bits } { $bits ->
        [one] bit
       *[other] bits
    } for each { $side } × { $side } block
planes-table = The size of each plane
column-plane = Plane
column-values = Values × bits
# Each argument is one of the three allowances above.
planes-story = Brightness keeps **{ $brightness }**, and each of the two colour planes keeps **{ $colour }**. The third picture swaps the two allowances: which loss do you notice?
swapped = The other way round
planes = Where the bits go

## Scene: samples

go-to-sample = Sample { $number }: { $value }
column-sample = Sample
column-place = Place
column-row-and-column = Row, column
samples-note = the level is the part before the gap
samples-part-note = { $from } to { $to } of { $count }; step to see the others
staircase = The staircase
staircase-note = click a dot to follow it
samples-opening = Keeping { $bits } { $bits ->
        [one] bit
       *[other] bits
    } of 8 cuts the range 0 to 255 into { $levels } steps of { $step }.
sample-step = { $sample } has level ⌊{ $sample } / { $step }⌋ = **{ $level }**, which comes back as { $level } × { $step } + { $half } = **{ $restored }**: { $miss ->
        [high] { $error } too high
        [low] { $error } too low
       *[none] exactly right
    }.

## Scene: sound

listen = Listen
listen-note = start quietly: few bits can be loud
the-error = The error
pager-samples = Samples
wave = The wave
wave-note = close up
whole-sound = The whole sound
spectrum = The spectrum
spectrum-note = averaged through the sound
sound-story = Each of the { $rate } samples a second keeps **{ $bits } { $bits ->
        [one] bit
       *[other] bits
    }** of 16, so the wave moves in steps of { $step }.
bands-story = The sound is split into { $count } { $count ->
        [one] band
       *[other] bands
    }, each quantised apart.
none-dropped = None is dropped.
# $bands is a list of “band” messages.
dropped = Dropped altogether: **{ $bands }**.
axis-time = milliseconds after { $seconds } s
wave-plot = The original and the restored wave
axis-sample = sample
series-original = original
series-restored = restored
series-error = error
axis-frequency = kilohertz
spectrum-plot = The power at each frequency
axis-power = dB against a full sine wave
# $band is the message “band”.
band-bits = { $band }: { $bits } { $bits ->
        [one] bit
       *[other] bits
    }

## Scene: staircase

staircase-plot = The restored value of every sample
axis-restored = restored
series-no-loss = no loss
series-steps = steps of { $step }

## Outputs

output-levels = levels
output-restored = restored samples

## Practice

question-levels = Levels
ask-levels = the levels
how-rows = Numbers, row by row
question-restored = Restored
ask-restored = the restored samples
level-rule = Divide the sample by the step, and round down.
restoring-rule = Multiply the level by the step, and add half a step, rounded down.
samples-given = The 8-bit samples `{ $samples }` keep their top { $bits } bits.
levels-task = Give their levels, from 0.
restore-task = Restore each to the middle of its level: level × step + step/2, rounded down.

## By hand

hand-give-level = Give the level of { $sample }, which is its top { $bits ->
        [one] bit
       *[other] { $bits } bits
    } as a number.
hand-one-too-high = Rounded up, or counted from 1.
hand-span = Level { $level } would start at { $from }, which is above { $sample }.
hand-give-restored = Give the value that level { $level } comes back as.
hand-edge = The edge of the step.
hand-middle = Level { $level } covers { $from } to { $to }, and comes back as the middle of those.
hand-table = The samples
hand-sample = Sample
hand-level = Level
hand-restored = Restored
hand-in-binary = In binary.
hand-in-decimal = `{ $bits }` are the right bits. Give their value in decimal.
