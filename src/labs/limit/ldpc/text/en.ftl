## The lab

heading = LDPC codes
summary = Bits and checks trade beliefs along a sparse graph, and the noise melts away.
example-two-flips = Two flips on a small graph
example-melts = The noise melts away
example-stays = Past the cliff, it stays
example-flipping = Bit flipping
example-peeling = Peeling erasures
example-stopping = A stopping set
example-min-sum = Min-sum, from soft values
example-medium = 96 bits, a neighbourhood at a time

## Input

field-code = Code
code-16 = LDPC (16,8)
code-96 = LDPC (96,48)
code-1024 = LDPC (1024,512)
code-8192 = LDPC (8192,4096)
field-checks = Checks H
checks-placeholder = Rows of bits, or an .alist file
field-flip = Flip bits
field-received = Received word
field-llr = Ratios (LLR)
field-p = Chance p that a bit flips
field-seed = New noise
field-algorithm = Decoder
algorithm-sum-product = Sum-product
algorithm-min-sum = Min-sum
algorithm-flip = Bit flipping
field-iterations = Most iterations
field-message = Message, in place of ours
field-message-if-known = Message sent, if known
type-llr = Type each bit’s log-likelihood ratio, with spaces between them. A positive one leans to 0.
wrong-length = The code has { $n } bits, and here { $length ->
        [one] is
       *[other] are
    } { $length }{ $is_ratios ->
        [yes] . Give a ratio for each.
       *[no] . Use ? for a bit that was erased.
    }
send-a-codeword = Send a codeword instead

## Report

output-corrected = corrected word
output-received = received word
output-ratios = received word as ratios

## Scene: graph

tanner = Tanner graph
around-bit = Around bit { $position }
tanner-label = A Tanner graph of { $bits } bits and { $checks } checks
tanner-note = { $direction ->
        [down] messages go down, from bits to checks
        [up] messages go up, from checks to bits
       *[none] a line joins each check to its bits
    }
tanner-invitation = { $direction ->
        [down] messages go down; click a received bit to flip it, or a node to follow it
        [up] messages go up; click a received bit to flip it, or a node to follow it
       *[none] click a received bit to flip it, or a node to follow it
    }
row-bit = bit
row-checks = checks
row-received = received
row-channel = channel
row-belief = belief
row-votes = failing
row-now = now
select-bit = Follow bit { $position }
select-check = Follow check { $name }
edge = { $is_down ->
        [yes] Bit { $position } tells { $name }: { $value }
       *[no] { $name } tells bit { $position }: { $value }
    }
purple-messages = A purple message goes against what its bit arrived as.
purple-edges = The lines of a failing check are purple.
peeling-key = A check marked ? has one unknown bit, and one marked 2? has two.
bit-is-in = Bit { $position } is in { $count ->
        [0] no check.
       *[other] { $checks }.
    }
bit-repeats-the-channel = It has heard from no check yet, so it tells each the channel’s { $value }.
bit-tells = It tells { $name } the channel’s ratio plus what its other checks said: { $terms } { $is_exact ->
        [yes] =
       *[no] ≈
    } **{ $value }**.
bit-believes = Its belief is the channel’s ratio plus what they say: { $terms } { $is_exact ->
        [yes] =
       *[no] ≈
    } **{ $value }**.
check-holds-bits = Check { $name } holds { $count ->
        [0] no bit.
        [one] bit { $bits }.
       *[other] bits { $bits }.
    }
check-tells = It tells bit { $position } what the others make it. They said { $others }, and { $is_min_sum ->
        [yes] the smallest size, with the product of their signs,
       *[no] $2 \tanh^{"{"}-1{"}"} \prod \tanh (L/2)$
    } is **{ $value }**.

## Scene: word

received = Received
click-to-flip = click a bit to flip it
clear-clicks = Clear the clicks
after-rounds = { $is_peeled ->
        [yes] With { $count } filled in
       *[no] { $count ->
                [0] Before any iteration
               *[other] After iteration { $count }
            }
    }
pictures-label = The message, and its check bits
pictures-key = { $has_truth ->
        [yes] red bits are wrong
       *[no] green bits were changed, and orange ones are unknown
    }
wrong-and-open = { $wrong } { $wrong ->
        [one] bit is
       *[other] bits are
    } wrong, and { $open } { $open ->
        [one] check fails
       *[other] checks fail
    }
open-checks = { $open } { $open ->
        [one] check does
       *[other] checks do
    } not hold

## Scene: tables

messages = { $is_down ->
        [yes] From bits to checks
       *[no] From checks to bits
    }
checks = The checks
table-note = { $has_messages ->
        [yes] iteration { $iteration }; each message stands where $H$ has a 1
       *[no] $H$, with each check’s sum
    }
column-sum = sum
progress = Progress
progress-label = Failing checks and wrong bits after each iteration
pager-rounds = Rows
column-iteration = Iteration
column-filled = Bits filled
column-word = Word
column-syndrome = Syndrome
series-open = Checks that do not hold
series-wrong = Wrong bits

## Scene: facts

facts = The code
size = Size
size-note = rate { $rate }
ones = Ones in H
ones-note = of { $entries } entries
girth = Girth
girth-note = the shortest cycle
no-cycle = there is no cycle
rank = { $is_full ->
        [yes] Its checks are independent, so $k$ = { $n } − { $rank } = { $k }.
       *[no] Its { $checks } checks have rank { $rank }, so $k$ = { $n } − { $rank } = { $k }.
    }
regular = It is regular: $H$ has weight { $column } in each column, and { $row } in each row.
# $columns and $rows are the message span.
irregular = It is irregular: the columns of $H$ have weight { $columns }, and its rows { $rows }.
span = { $is_one ->
        [yes] { $least }
       *[no] { $least } to { $most }
    }
limit = Shannon’s limit for this rate is $p$ = { $limit }.
dots = The matrix H
dots-note = { $scale ->
        [1] a dot for each 1
       *[other] each pixel is { $scale } × { $scale } entries, and darkens with their ones
    }
save-alist = Save H as an .alist
to-rates = Measure how often it fails

## Scene: sentences

given-erased = { $count } { $count ->
        [one] bit is
       *[other] bits are
    } erased, and the rest are taken to be right. A check with just one unknown bit gives it away.
erased-and-wrong = The known bits contradict a check, so they cannot all be right. { $is_flipping ->
        [yes] The erased ones start as 0.
       *[no] The erased ones start with the ratio 0.
    }
given-ratios = Each bit starts with its ratio: + leans to 0, and − to 1.
given-bits = A 0 starts with the ratio $\ln ((1 - p)/p)$ = **{ $zero }**, and a 1 with { $one }.
supposes = The decoder supposes $p$ = { $p }, since with certain bits it would have nothing to weigh.
distrusts = Past $p = 1/2$ it believes the opposite of what arrives.
knows-nothing = At $p = 1/2$ every ratio is 0: what arrives says nothing.
standing = { $open ->
        [0] Every check holds.
        [one] One of the { $checks } checks fails.
       *[other] { $open } of the { $checks } checks fail.
    }
count-votes = Iteration { $iteration }: each bit counts its failing checks. The most is { $most }, at { $count ->
        [0] no bit.
        [one] bit **{ $bits }**.
       *[other] bits **{ $bits }**.
    }
bits-speak = { $iteration ->
        [1] Iteration 1: each bit tells its checks what the channel said of it.
       *[other] Iteration { $iteration }: each bit tells each check the channel’s ratio, plus what its other checks said.
    }
checks-speak = Each check tells each bit what the other bits make it: { $is_min_sum ->
        [yes] the smallest of their sizes, with the product of their signs.
       *[no] $2 \tanh^{"{"}-1{"}"} \prod \tanh (L/2)$.
    }
all-speak = Iteration { $iteration }: the bits speak, and the checks reply.
changed = { $count ->
        [0] No bit changes.
        [one] One bit changes.
       *[other] { $count } bits change.
    }
peel = Check { $name } has one unknown, bit { $position }. For its sum to be even, that is **{ $value }**.
peel-many = Iteration { $iteration }: checks with one unknown give away **{ $count }** more, which leaves { $left }.
settled = { $iterations ->
        [0] Every check holds as it arrives
        [one] After one iteration every check holds
       *[other] After { $iterations } iterations every check holds
    }{ $is_short ->
        [yes] , and the word is { $word }.
       *[no] .
    }
stopping-set = No check has just one unknown, so peeling stops. { $count ->
        [one] Bit { $bits } is in no check.
       *[other] The { $count } bits left are a stopping set: { $bits }.
    }
going-round = Iteration { $iterations } brings back an earlier word, so the flipping would go round for ever.
gave-up = After { $iterations } { $iterations ->
        [one] iteration
       *[other] iterations
    } the decoder gives up{ $open ->
        [0] , with some bits unknown.
        [one] , with one check that does not hold.
       *[other] , with { $open } checks that do not hold.
    }
damage = { $wrong } of the { $n } bits arrived { $has_erasures ->
        [yes] wrong or erased.
       *[no] wrong.
    }
harm = { $is_codeword ->
        [yes] That is not the codeword that was sent, but one at distance { $wrong } from it.
       *[no] { $wrong ->
                [one] One bit is still wrong.
               *[other] { $wrong } bits are still wrong.
            }
    }

## Practice

question-corrected = Decoded word
ask-corrected = the codeword that the decoder ends on
how-bits-or-none = Its bits, or “none”
question-llr = Beliefs
ask-llr = each bit’s ratio after the last iteration
how-ratios = A number for each bit
ask-syndrome = the syndrome
question-k = Dimension
ask-k = the dimension k
rule-passing = A bit is 1 where its belief is negative. Stop when that satisfies every check.
rule-flipping = Flip every bit that is in the greatest number of failing checks.
rule-peeling = Find a check with just one unknown bit, and give that bit the value that makes its sum even.
rule-llr = A belief is the channel’s ratio plus the message from each of the bit’s checks.
ratios-turned = Those are the ratios of 1 to 0. Here they are of 0 to 1, with the opposite signs.
ratios-in-bits = Those are logarithms to base 2. Here they are natural.
rule-syndrome = Each check gives the sum of its bits, modulo 2.
rule-k = k is the number of bits less the rank of H, which may be less than its number of rows.
state-checks = The rows of a code’s parity-check matrix are `{ $rows }`.
state-received = The word received is `{ $word }`{ $has_erasures ->
        [yes] , in which ? is an erased bit.
       *[no] .
    }
state-ratios = The bits arrive with these values of $\ln (P(0) / P(1))$: `{ $values }`.
state-peeling = Erasures are filled in by peeling, one check at a time.
state-flipping = It is decoded by bit flipping: each iteration flips all the bits that are in the most failing checks.
state-chance = The decoder takes each bit to have flipped with probability { $p }.
state-passing = It is decoded by { $is_min_sum ->
        [yes] min-sum
       *[no] sum-product
    }{ $iterations ->
        [1] , for one iteration.
       *[other] , until every check holds, for at most { $iterations } iterations.
    }
find-corrected = Find the codeword that the decoder ends on, or say that there is none.
find-llr = Find each bit’s log-likelihood ratio at the end.
find-syndrome = Find the syndrome.
find-k = Find the code’s dimension.
syndrome-reason = Each check adds its bits modulo 2, and { $failing } of the sums { $failing ->
        [one] is
       *[other] are
    } 1.
iteration-legend = Iteration { $number }: what each check tells each bit, and the sums with the channel’s ratios.

## By hand

column-votes = Failing checks of each bit
hand-give-sum = Give the sum of check { $name }.
hand-add-its-bits = Its bits add up as { $terms }, modulo 2.
hand-give-syndrome = Type the syndrome: a 1 for each check that fails.
hand-give-votes = Type a digit for each bit: how many of its checks fail.
hand-count-crosses = Follow each bit’s lines, and count the crosses.
hand-give-flipped = Type the word after the flips.
hand-heading = { $is_down ->
        [yes] To checks, { $iteration }
       *[no] To bits, { $iteration }
    }
hand-give-to-check = What does bit { $position } tell { $name }, to two places?
hand-give-to-bit = What does { $name } tell bit { $position }, to two places?
hand-give-belief = What does bit { $position } now believe, to two places?
hand-add = Work out { $terms }.
hand-combine = Its other bits said { $others }. { $is_min_sum ->
        [yes] Take the smallest size, with the product of the signs.
       *[no] Multiply the hyperbolic tangents of their halves. The answer is twice the number with that hyperbolic tangent.
    }
slip-echo = An echo.
leave-out-its-own = A bit leaves out what this same check told it.
slip-sign = The wrong sign.
sign-of-the-others = The sign is the product of the other bits’ signs, without this bit’s own.
hand-give-decisions = Type the word that the beliefs give.
hand-read-the-signs = A negative belief is a 1, and a positive one a 0. A belief of 0 leaves the bit as it arrived.
hand-fill-one = Fill in a bit that one check gives away, or say that none does.
hand-keys = Moves
hand-key = bit { $position } is { $value }
hand-stuck = None does
hand-not-a-move = That is not an erased bit and its value.
hand-not-stuck = Check { $name } has just one unknown bit.
slip-too-soon = Too soon.
hand-no-lone-check = Each check of bit { $position } has another unknown bit too.
hand-check-would-fail = That would make the sum of { $name } odd.
hand-look-at = Check { $name } has just one unknown bit.
hand-none-is-lone = Every check has either no unknown bit, or at least two.
