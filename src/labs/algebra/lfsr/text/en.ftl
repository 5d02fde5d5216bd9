## The lab

heading = Shift registers
summary = A few cells make a long stream, and a few symbols of the stream give the cells away.
example-longest = Through every state
example-cycles = Irreducible, with short cycles
example-reducible = Reducible, with unequal cycles
example-cipher = A stream cipher
example-attack = From the stream to the register
example-plaintext = A known plaintext breaks it
example-ternary = Over GF(3)
attack-it = Attack this stream
output-stream = stream
output-ciphertext = ciphertext
output-connection = connection polynomial
output-plaintext = plaintext

## Input

field-polynomial = Polynomial
field-sequence = Stream to attack
field-ciphertext = Ciphertext
field-state = State
state-placeholder = 0…01
field-plaintext = Its plaintext starts
field-message = Message to encrypt
field-reading = The polynomial is
reading-characteristic = characteristic
reading-connection = connection
field-first = Output first
first-left = left end
first-right = right end
field-length = Length
length-placeholder = two periods
type-polynomial = Type a polynomial, such as x^4+x+1.
type-sequence = Type a stream, such as 0001001101011.
type-ciphertext = Type the ciphertext’s symbols.
type-plaintext = Type as much of the start of the plaintext as is known.
plaintext-too-long = This has length { $length }, but the ciphertext has only length { $most }.
no-cells = A register needs a polynomial of degree 1 or more.
no-constant-term = A connection polynomial has a constant term, which stands for the new symbol.
read-as-characteristic = Read it as characteristic
state-length = The register has { $cells ->
        [one] one cell
       *[other] { $cells } cells
    }, but this state has length { $length }.
pad = Fill it with zeros
cut = Cut it to fit

## Scene

starts = The cells start as `{ $state }`, and each new symbol is { $rule }.
intercepted = { $is_known_text ->
        [yes] The ciphertext less the known plaintext is the start of the stream, { $count } long.
       *[no] A stream of length { $count } is known.
    } Start from a register with no cells, which predicts 0.
clock = Clock { $clock }: { $output } falls out, and the feedback { $feedback } comes in. The cells now hold `{ $state }`.
found = The shortest register has length { $cells }, and the connection polynomial { $connection }.
repeats = { $is_singular ->
        [yes] Once its start has passed, the stream repeats with period { $period }.
       *[no] The stream repeats with period { $period }.
    }

## Scene: register

register = The register
register-so-far = The register so far
register-found = The register that was found
click-a-cell = click a cell to start from another state
change-cell = Cell s{ $index }, { $value }
polynomials = Its characteristic polynomial is { $characteristic }, and its connection polynomial is { $connection }.
run-it = Run this register
stuck = Stuck at 0.
stuck-reason = Every sum of zeros is 0, so this state leads only to itself. Click a cell to start it.
period-is = Period { $period }.
longest-reason = It passes through every state but 0, so the polynomial is primitive, and this is an m-sequence.
shorter-reason = { $is_singular ->
        [yes] The oldest cell has no tap, so some states never come back.
       *[no] The polynomial is not primitive.
    } A register of this length could reach { $most }.
clocks = Clocks
states = States
go-to-clock = Go to clock { $clock }
column-clock = Clock
column-state = State
column-out = Out
column-feedback = Feedback

## Scene: stream

stream = Stream
cipher = Stream cipher
symbols = Symbols
row-plain = plain
row-stream = stream
row-cipher = cipher
predicted-note = the round symbols lie past what was known
period-note = a period at a time

## Scene: cycles

cycles = Cycles
click-a-state = click a state to start from it
start-from = Start from { $state }
too-many-states = The cycles are traced for up to { $limit } states.
cycles-of-length = { $count } of length { $length }
cycle-lengths = Cycles: { $lengths }.
cycles-label = A state of each cycle, over its length
diagram-label = Every state, with an arrow to the next that bears its output
circle-label = The states of this cycle, clockwise

## Scene: attack

round-fits = The register predicts $s_{ $index }$ = { $term }, and is right, so it stays as it is.
round-adjusts = The register predicts { $predicted }, but $s_{ $index }$ is { $term }. Mended, its connection polynomial is { $connection }, { $grows ->
        [yes] and its length grows to { $cells }.
       *[no] and its length stays { $cells }.
    }
complexity-is = Linear complexity { $cells }.
only-one = The known length, { $count }, is at least twice { $cells }, so no other register as short gives this stream.
one-of-several = Other registers of that length fit too. It takes { $needed } symbols to tell them apart, and the known length is { $count }.
attack = Berlekamp–Massey
attack-note = one symbol at a time
rounds = Rounds
column-off-by = Off by
column-connection = Connection $C(x)$
profile = Complexity
profile-note = a register’s stream stops climbing, and a random one does not
profile-label = The length of the shortest register, against the symbols taken in
axis-symbols = symbols
axis-cells = cells
random-stream = at random
this-stream = this stream

## Practice

sheet-reading = Shift registers: the polynomial is
sheet-first = Shift registers: output first
question-ciphertext = Ciphertext
ask-ciphertext = the ciphertext
ask-stream = the stream
question-period = Period
ask-period = the period
ask-cycles = the length of every cycle of states
how-lengths = Lengths in any order, such as 1, 7
question-plaintext = Plaintext
ask-plaintext = the whole plaintext
question-connection = Polynomial
ask-connection = the connection polynomial of the shortest register
question-complexity = Complexity
ask-complexity = the linear complexity
rule-stream = The state comes out first. Each further symbol is the sum of the tapped ones before it.
rule-period = Clock the register until a state comes back, and count the clocks between.
rule-cycles = Follow a state until it comes back, and then start from one that you have not yet met.
rule-cipher = The ciphertext is the plaintext plus the stream, symbol by symbol.
rule-connection = Take the symbols in one at a time, and mend the register whenever it predicts one wrongly.
without-zero = That leaves out the cycle of the state 0, which has length 1.
another-register = That is another register of the least length that gives these symbols.
as-characteristic = That is its characteristic polynomial. The connection polynomial is the same written backwards.
state-register = A shift register over GF({ $q }) has the { $is_connection ->
        [yes] connection
       *[no] characteristic
    } polynomial { $polynomial }, so { $rule }.
state-start = It starts as `{ $state }`, whose { $is_left ->
        [yes] left
       *[no] right
    } end is $s_0$.
state-length-wanted = It gives out { $length } symbols.
state-message = The message `{ $message }` is added to its stream.
state-sequence = A shift register over GF({ $q }) gives the stream `{ $sequence }`.
state-ciphertext = The stream of a shift register over GF({ $q }) was added to a message, giving `{ $ciphertext }`. The message starts `{ $plaintext }`.
find-stream = Find that stream.
find-period = Find the period of its stream.
find-cycles = Find the length of every cycle of its states.
find-ciphertext = Find the ciphertext.
find-plaintext = Find the whole message.
find-complexity = How many cells has the shortest such register?
find-connection = Find the connection polynomial of the shortest such register.

## By hand

hand-result = The result
hand-give-feedback = Add the tapped cells, and give the feedback.
hand-give-period = A state has come back. Give the period.
hand-give-word = { $is_cipher ->
        [yes] Give the ciphertext, of length { $length }.
       *[no] Give the stream, to a length of { $length }.
    }
hand-read-off = { $is_cipher ->
        [yes] The stream is the first state and then each feedback. Add it to the message.
       *[no] It is the first state, in the order of its output, and then each feedback.
    }
hand-give-plaintext = Run that register on, and give the whole plaintext.
hand-give-discrepancy = With $C(x)$ = { $connection }, add $s_{ $index }$ and each coefficient times its symbol before that.
hand-give-connection = That is not 0, so mend $C(x)$. Give the new one.
hand-mend = Cancel the discrepancy with a shifted multiple of $C$ as it was before it last grew: add { $change }.
