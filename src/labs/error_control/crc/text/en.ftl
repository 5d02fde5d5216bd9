## The lab

heading = Cyclic redundancy checks
summary = Divide the message by a polynomial, and send the remainder with it to catch bursts of errors.
example-long-division = Long division
example-a-burst-is-caught = A burst is caught
example-a-burst-slips-through = A burst slips through
example-parity-is-a-crc = Parity is a CRC
example-check-a-word-that-arrived = Check a word that arrived
example-lowest-power-first = Lowest power first
example-crc-32-as-in-zip = CRC-32, as in ZIP
example-a-register-of-one-byte = A register of one byte
example-a-modbus-frame-in-hex = A Modbus frame, in hex

## Practice: questions

question-remainder = Remainder
ask-remainder = the check bits
how-bits-with-any = Bits, with any leading zeros
question-codeword = Codeword
ask-codeword = the word that is sent
how-bits = Bits
question-syndrome = Syndrome
ask-syndrome = the receiver’s remainder
reversed-generator = That follows if the generator’s bits start with the lowest power too. Type its terms to see the working.
rule-turn = Divide with the highest power on the left, and reverse the result.
rule-codeword-low = The whole remainder holds the lowest powers, so it comes before the message.
rule-codeword = Send the message, followed by the whole remainder.
rule-syndrome = Divide the word as it arrives, with no zeros appended.
rule-remainder = Append as many zeros as the degree, divide without borrows, and keep that many bits.
leading-zeros = Only the leading zeros are missing: they are sent too.

## Report: by hand

field-order = Words start with
order-high = the highest power
order-low = the lowest power

## Input: by hand

type-message = Type a message of bits, such as 1101.
type-received = Type the word that arrived, such as 1101001.
type-generator = Type a generator, such as x^3+x+1 or 1011.
constant-generator = A constant gives no check bits. Use degree 1 or more.
degree-too-high = The degree is past the limit of { $limit }.

## Input

word-placeholder = 1101, or x^3+x^2+1
field-generator = Generator polynomial
field-generator-low = Generator (as bits, highest power first)
field-message = Bits
field-received = Received word
field-text = Text
field-hex = Hex
field-file = File
generator-placeholder = x^3+x+1, or 1011
field-flip = Flip bits
choose-file = Choose or drop a file.

## Input: preset

field-preset = Preset
no-such-preset = { $count ->
        [0] { $typed } is not among the presets, which are the CRC catalogue’s up to 64 bits.
        [1] { $typed } is not the whole name of a preset.
       *[other] { $typed } is in the names of { $count } presets. Say which one.
    }
use-preset = Use { $name }

## Outputs

output-remainder = remainder
output-codeword = codeword
output-received = received word
check-by-itself = Check it by itself
output-syndrome = syndrome
output-message = message
send-message = Send this message
output-checksum = checksum

## Practice

state-generator = A CRC has the generator `{ $generator }`.
find-syndrome = The word `{ $word }` arrives. Find the remainder that it leaves, with any leading zeros.
find-codeword = Find the word that is sent for the message `{ $message }`.
find-checks-low = Find the check bits of the message `{ $message }`.
find-checks = Find the check bits that follow the message `{ $message }`.
state-low = Words and remainders are written lowest power first, so the check bits come before the message. A generator in bits has its highest power first.
state-high = The highest power is on the left, and nothing is reflected or inverted.

## Scene: division

shift-register = The same in a shift register
shift-register-note = after clock { $count } of { $total }
shift-register-key = A feedback of 1 subtracts the generator, whose terms are the taps. { $is_sender ->
        [yes] The message goes in at the high end, so no zeros need follow it.
       *[no] The word goes in at the low end.
    } After the last clock, the cells hold the remainder.

## Scene: by hand

senders-division = Sender’s division
receivers-division = Receiver’s division
turn-and-pad = Division starts at the highest power, so turn the message round, to `{ $message }`, and append { $degree ->
        [one] { $degree } zero
       *[other] { $degree } zeros
    } for the generator’s degree.
pad = The generator `{ $generator }` has degree { $degree }, so append { $degree ->
        [one] { $degree } zero
       *[other] { $degree } zeros
    } to the message.
turn-and-send = The remainder `{ $remainder }` replaces the zeros. Turned back, the check bits are `{ $checks }`, and `{ $codeword }` is sent.
send = The remainder `{ $remainder }` replaces the zeros, and `{ $codeword }` is sent.
decide = { $is_low ->
        [yes] Lowest power first, the sender’s remainder is `{ $remainder }`.
       *[no] The sender’s remainder is `{ $remainder }`.
    } The word that arrives leaves `{ $syndrome }`, so it is { $is_accepted ->
        [yes] accepted
       *[no] rejected
    }.
# After the title "division". $generator is a polynomial.
division-note = by { $generator }
turned-division-note = by { $generator }, turned round so that the highest power is on the left
division = Long division
arrive = The receiver gets `{ $word }`, and divides it as it stands.
arrive-and-turn = The receiver gets `{ $word }`, turns it round to `{ $turned }`, and divides that.
subtract = The leading 1 is at position { $position }, so the quotient gets a 1: `{ $before }` ⊕ `{ $generator }` = `{ $after }`.

## Scene: catalogue

column-preset = Preset
checksum = Checksum
column-of-sample = Of “123456789”
column-polynomial = Polynomial
column-aliases = Also called
presets-label = The presets of { $width } bits
presets = Every preset
presets-note = choose a width in bits, then click a name

## Scene: promises

all-caught = ✓ all caught
all-missed = all missed
one-in = 1 in { $count } missed
one-in-power = 1 in $2^{ $power }$ missed
bursts-up-to = Bursts of up to { $count ->
        [one] { $count } bit
       *[other] { $count } bits
    }
bursts-of = Bursts of { $count ->
        [one] { $count } bit
       *[other] { $count } bits
    }
longer-bursts = Longer bursts
some-missed = some missed
odd-flips = An odd number of flips
missed-if-apart = missed if { $gap } apart
two-flips = Two flips in { $length } bits
promises-label = Errors and their fates
no-constant-term = With no constant term, every codeword ends in { $count ->
        [one] { $count } zero
       *[other] { $count } zeros
    }. Damage there is always caught; the shares are for bursts elsewhere.
promises = What it must catch
promises-note = a burst runs from the first flip to the last

## Scene: received

turned-syndrome = The remainder is `{ $remainder }`, which turned back is the syndrome `{ $syndrome }`, so the word is { $is_accepted ->
        [yes] accepted
       *[no] rejected
    }.
syndrome = The remainder, or syndrome, is `{ $remainder }`, so the word is { $is_accepted ->
        [yes] accepted
       *[no] rejected
    }.
arrived-word = The word that arrived
click-to-change = click a bit to change it
received-bit = Received bit { $position }: { $value }
carried-message = Without its check bits, the message is `{ $message }`.
accepted = Accepted.
is-codeword = It divides exactly, so it is a codeword.
# $terms is the same remainder as a polynomial.
is-damaged = It leaves `{ $bits }`, that is { $terms }. No codeword leaves anything, so it was damaged on the way.
detected = Detected.

## Scene: register

register-starts = The register of { $width } bits starts as `{ $register }`.
absorb = Byte { $position } is hex `{ $byte }`, { $is_reflected ->
        [yes] added at the top with its bits reversed
       *[no] added at the top
    }. Eight shifts, subtracting the generator whenever a 1 falls out, leave `{ $register }`.
register-ends = After { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    } the register holds `{ $register }`.
# It follows "register-ends".
read-out = { $is_reflected ->
        [yes] Read backwards
       *[no] Read as it stands
    }, that is the checksum `{ $checksum }`.
read-out-inverted = { $is_reflected ->
        [yes] Read backwards
       *[no] Read as it stands
    } and inverted, that is the checksum `{ $checksum }`.
read-out-added = { $is_reflected ->
        [yes] Read backwards
       *[no] Read as it stands
    } and added to { $constant }, that is the checksum `{ $checksum }`.
row-start = start
follow-byte = Follow byte { $position }
bytes-label = The bytes
bytes = Bytes
click-a-byte = click one to follow it through the register
other-bytes = The last step takes in the other { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    }.
register-label = The register
register = Register
narrow-register-note = the dashed bits of a byte wait to be shifted in
register-note = holds the remainder so far
checksum-note-low-first = of { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    }; sent low byte first, `{ $bytes }`
# Under the checksum.
checksum-note = of { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    }
parameters = Parameters
row-byte = ⊕ byte
row-generator = g, less top term
row-before = before
row-sum = sum
row-shift-and-subtract = shift, ⊕ g
row-shift = shift
row-end = at the end
row-reversed = reversed
row-final = ⊕ final
row-checksum = checksum
yes = yes
no = no
width = Width
width-in-bits = { $count ->
        [one] { $count } bit
       *[other] { $count } bits
    }
polynomial = Polynomial, less its top term
initial = Initial value
input-reflected = Input reflected
output-reflected = Output reflected
final-xor = Final XOR
check-of-sample = Check, of “123456789”

## Scene: wire

wire-label = The word on the wire
burst-of = Burst of { $length }
missed-burst = A burst that it misses
no-errors = No errors
wire = On the wire
click-to-flip = click a bit to flip it
accepted-reason = The word `{ $word }` divides exactly, as every codeword does.
missed-reason = The damage is a burst of { $length ->
        [one] { $length } bit
       *[other] { $length } bits
    }, and a multiple of the generator, so it leaves no remainder.
missed = Missed.
burst-leaves = The damage is a burst of { $length ->
        [one] { $length } bit
       *[other] { $length } bits
    }, and leaves `{ $remainder }`.
short-burst = No burst so short can escape.
long-burst = That is too long for the promise on bursts, but it is no multiple of the generator.

## By hand

hand-give-remainder = The generator fits no more. Type the remainder{ $is_low ->
        [yes] , lowest power first
       *[no] { "" }
    }.
hand-last-columns = The remainder is what is left in the last { $degree } columns, zeros included{ $is_low ->
        [yes] , read from the right
       *[no] { "" }
    }.
hand-not-turned = Highest power first.
hand-give-codeword = Type the codeword.
hand-join = { $is_low ->
        [yes] The codeword is the remainder, `{ $remainder }`, and then the message.
       *[no] The codeword is the message, and then the remainder, `{ $remainder }`.
    }
hand-row = The row in hand
hand-remainder = Remainder
hand-codeword = Codeword
hand-wrong-end = The remainder at the wrong end.
hand-zeros-left = The zeros left on.
