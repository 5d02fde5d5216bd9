## The lab

heading = Error rates
summary = How often does a code fail? Send millions of blocks, and watch the counts close in on the theory.
example-correcting-doubles-the-slope = Correcting doubles the slope
example-repetition-pays-in-rate = Repetition pays in rate
example-a-code-can-make-things = A code can make things worse
example-no-error-seen-proves-little = No error seen proves little
example-detecting-alone-loses-more-blocks = Detecting alone loses more blocks
example-rare-errors-need-long-runs = Rare errors need long runs
example-long-blocks-fall-off-a = Long blocks fall off a cliff
example-towards-the-limit = Towards Shannon’s limit
example-coding-gain = Coding gain, in decibels
example-hard-decisions = Hard decisions cost 2 dB
example-erasures = Erasures are easier than flips
example-own-code = A code of your own

## Report

field-seed = New noise

## Input

field-code = Code
field-compare = Compare with
field-p = Chance p that a bit flips
field-p-erased = Chance p that a bit is erased
field-ebn0 = Eb/N0 in dB
field-generator = Generator G
field-checks = Checks H
field-channel = Channel
channel-bsc = Flips bits (BSC)
channel-bec = Erases bits (BEC)
channel-awgn = Gaussian noise (AWGN)
field-decisions = Decisions
decisions-soft = Soft
decisions-hard = Hard
field-iterations = Most iterations
field-length = Blocks in a message
decibels-out-of-range = Eb/N0 is in decibels, from −{ $least } to { $most }.
field-blocks = Blocks at each point
use-a-million = Use a million
cut-the-list = Cut the list there
too-many-codes = { $code } is past the limit of { $limit } other codes.

## Scene: curves

tab-block-errors = Block errors
tab-bit-errors = Bit errors
curves-note = { $has_theory ->
        [yes] { $is_exact ->
                [yes] lines are exact; markers are simulated, with 95% intervals
               *[no] lines are theory; markers are simulated, with 95% intervals
            }
       *[no] markers are simulated; point at one for its 95% interval
    }
curves = Error against noise
approximation = For Reed–Solomon and the larger BCH codes the line is an approximation: it estimates the harm done by wrong repairs.
arrows = An arrow ↓ marks the most noise under which no error has been seen. It hangs from { $is_by_one ->
        [yes] an upper bound, or with no theory from the rate that one wrong bit would have given.
       *[no] an upper bound.
    }{ $has_theory ->
        [yes] {""}
       *[no] {" "}Where no theory is known, the line only joins the markers.
    }{ $has_limits ->
        [yes] {" "}A dashed line in a code’s colour is Shannon’s limit for its rate.
       *[no] {""}
    }
# $level is the message level-as-chance or level-in-decibels, here and below. $finding is the message below or interval.
marker = { $code } at { $level }: { $finding } in { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    }{ $has_theory ->
        [yes] ; theory { $theory }
       *[no] {""}
    }
# $axis is the title of the upright axis.
curves-label = { $axis }, against the noise
limit-at = Shannon’s limit for rate { $rate }: { $level }
none-wrong = none seen
coding-gain = Coding gain
decibels = { $level } dB
uncoded = No code
below = below { $high }
interval = { $seen } ({ $low } to { $high })
axis-block-errors = Share of blocks that fail
axis-bit-errors = Share of message bits that arrive wrong

## Scene: limit

limit = Rate against error
limit-note = { $has_theory ->
        [yes] in theory, at { $level }
       *[no] in theory or as counted, at { $level }
    }
limit-note-on-screen = { $has_theory ->
        [yes] in theory, at { $level }
       *[no] in theory or as counted, at { $level }
    }; click a grey code to compare it
capacity = The capacity { $is_erased ->
        [yes] $1 - p$
       *[no] $1 - H(p)$
    } is **{ $capacity }**. Below that rate, long enough codes make errors as rare as you like. Nothing can lie to the right of the dashed line. { $is_uncoded ->
        [yes] Sending with no code has rate { $rate }.
       *[no] { $code } has rate { $rate }.
    }
capacity-gaussian = Nothing can lie to the right of the dashed line. { $has_limit ->
        [yes] { $code } has rate { $rate }. With { $is_soft ->
                [yes] soft
               *[no] hard
            } decisions, codes of that rate can make errors as rare as you like above **{ $limit } dB**, and not below.
       *[no] At rate 1 some errors remain at any Eb/N0.
    }
capacity-full = With no noise the capacity is **1**, and no code has an error to plot.
capacity-zero = The capacity is **0**: what arrives says nothing of what was sent, so no code can help.
axis-rate = Rate: message bits for each bit sent
limit-label = Bit error rate against code rate
shannon = Shannon’s limit
no-wrong-bit = { $code }: no wrong bit was seen
arrow-from-one-bit = Where no wrong bit was seen, an arrow ↓ hangs from the rate that a single one would have given.
compare-with = Compare with { $code }

## Scene: numbers

# Stands in place of a number.
too-small = under { $bound }

level-as-chance = p = { $p }
level-in-decibels = Eb/N0 = { $level } dB

## Scene: summary

summary-title = At { $level }
summary-note-uncoded = a block fails if it is neither clean nor corrected; with no code, a block is { $bits } { $bits ->
        [one] bit
       *[other] bits
    }
summary-note = a block fails if it is neither clean nor corrected
# Here and below, $code is a code’s name, such as “Hamming (7,4)”.
expected-reason = { $code }: a block fails with probability **{ $theory }**, so the failures in { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    } should number about { $expected }.
expected = In theory.
no-theory = No formula.
no-theory-reason = { $code }: how often a block fails is found only by sending some.
none-seen-reason = { $code }: no failure in { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    }. That shows only that the rate is below { $high }, with 95% confidence.{ $has_theory ->
        [yes] {" "}The theory gives **{ $theory }**.
       *[no] {""}
    }
seen-reason = { $code }: **{ $failed }** of { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    } failed, a rate of { $seen }. { $standing ->
        [within] The theory’s **{ $theory }** lies in the 95% interval, { $low } to { $high }.
        [outside] The theory’s **{ $theory }** lies outside the 95% interval, { $low } to { $high }, as it may in up to one run in twenty.
       *[unknown] The 95% interval is { $low } to { $high }.
    }
measured = Measured.
own-by-belief = Your code is decoded by belief propagation, in up to { $iterations } { $iterations ->
        [one] iteration
       *[other] iterations
    }.
own-by-solving = Your code’s checks are solved for the erased bits.
own-by-likelihood = Your code is decoded to the likeliest codeword.
own-by-nearest = Your code is decoded to the nearest codeword, and a tie counts as a failure.
takes-signs = { $codes } { $count ->
        [one] is
       *[other] are
    } decoded from the signs of the values alone, which are hard decisions.
whole-message = If a block fails with probability $P$, a message of { $length } { $length ->
        [one] block
       *[other] blocks
    } has a failed one with probability { $formula }. { $source ->
        [theory] That is **{ $chance }**.
        [count] By the count, that is about **{ $chance }**.
       *[bound] With no failure seen, that is below **{ $chance }**.
    }
column-gain = Gain at { $rate }
none-seen = None seen.
agreement = They agree.
unusual-run = An unusual run.
remove = Remove
remove-code = Remove { $code }
column-block-errors = Block errors
column-in-theory = In theory
column-bit-errors = Bit errors
column-failed = Failed
column-blocks = Blocks
column-rate = Rate
column-compare = Compare
table = Simulation beside theory
column-code = Code
