## The lab

heading = The RSA cipher
summary = Anyone can close this lock, but only the owner of two primes can open it. For learning, not for secrets.
example-by-hand-with-7-and = By hand, with 7 and 11
example-decrypting-with-d-alone = Decrypting with d alone
example-a-text-in-blocks = A text in blocks
example-real-size = Real size
example-signing = Signing
example-a-changed-message = A changed message
example-a-small-key-falls = A small key falls
sheet-totient = RSA: totient

## Practice: questions

question-decrypted = Decrypted
ask-decrypted = the decrypted message
how-a-number-or = A number, or the text
question-d = d
ask-d = the private exponent d
question-ciphertext = Ciphertext
ask-ciphertext = the ciphertext
question-signature = Signature
ask-signature = the signature
question-verified = Verified
ask-verified = whether the signature is genuine
how-yes-or-no = Yes or no
question-n = n
ask-n = the modulus n
question-phi = φ(n)
ask-phi = φ(n)
how-number = A whole number
how-blocks = A number, or one for each block
rule-n = Multiply the two primes.
rule-phi = For two primes, φ(n) = (p − 1)(q − 1).
rule-ciphertext = Raise the message to the power e by repeated squaring, taking remainders mod n as you go.
rule-signature = Raise the message to the power d by repeated squaring, taking remainders mod n as you go.
rule-verified = Raise the signature to the power e by repeated squaring, taking remainders mod n as you go.
rule-decrypted = Raise the ciphertext to the power d by repeated squaring, taking remainders mod n as you go.
rule-d = Run Euclid’s algorithm on the totient and e, keeping each remainder as a sum of multiples of both.
negative-d = ed leaves 1 on division by λ(n) = { $lambda }, so this d is an inverse of e. Add the totient to make it positive.
another-d = ed leaves 1 on division by λ(n) = { $lambda }, so this d decrypts too.
wrong-d = With this d, ed leaves { $left } on division by { $totient }, and it must leave 1.

## Choices

field-mode = Task
mode-encrypt = Encrypt
mode-decrypt = Decrypt
mode-sign = Sign
mode-verify = Verify
mode-break = Break
n-is-prime = { $n } is prime, but an RSA modulus is a product of two different primes.
n-is-square = { $n } is the square of { $root }, but an RSA modulus is a product of two different primes.
n-splits-further = { $n } is { $p } × { $q }, where { $composite } splits further, but an RSA modulus is a product of two different primes.

## Input

field-e = Public e
e-placeholder = automatic
field-d = Private d
field-p = Prime p
field-n = Modulus n
field-q = Prime q
field-message = Message: a number or a text
field-ciphertext = Ciphertext
field-signature = Signature
type-signature = Type the signature.
sign-the-message = Sign the message
type-ciphertext = Type the ciphertext.
encrypt-the-message = Encrypt the message

## Input: readers

field-digits = Fresh primes: digits
field-seed = New primes
field-totient = Totient
totient-phi = Euler’s φ
totient-lambda = Carmichael’s λ
field-reading = A message of digits is
reading-number = A number
reading-text = Text
type-n = Type the modulus n.
n-too-small = n is a product of two different primes, so it is at least 6.
d-shares-factor = d shares a factor with the totient, so it is the inverse of no e.
use-e = Use { $e }
equal-primes = The two primes must differ: with p = q a square root factors n, and multiples of p do not decrypt.
# Here and below, $totient is φ(n) or λ(n).
e-shares-factor = e shares the factor { $factor } with { $totient } = { $value }, so it has no inverse d.
exponent-zero = The exponent 0 turns every message into 1. Use a positive one.
type-p = Type a prime, such as 7.
type-q = Type a second prime, such as 11.
modulus-too-long = The modulus p × q would have { $bits } bits, past the limit of { $limit } bits.
type-e = Type the public exponent e.
e-is-even = e shares the factor 2 with φ(n), which is always even, so it has no inverse d.
type-d = Type the private exponent d, or give the primes.
type-message = Type a number below n, or a text.
send-as-text = Send it as text
text-too-long = This text is past the limit of { $limit } bytes.
no-number = There is no number here.
too-many-blocks = This is past the limit of { $limit } blocks for this key.
not-below-n = { $field ->
        [ciphertext] { $number } is too large: a ciphertext must be below n = { $n }, since only its remainder survives.
       *[message] { $number } is too large: a message must be below n = { $n }, since only its remainder survives.
    }

## Outputs

encrypt-again = Encrypt it again
decrypt-it = Decrypt it
output-ciphertext = ciphertext
output-message = message
verify-it = Verify it
output-signature = signature
output-n = modulus n
output-e = public e
output-d = private d

## Practice

modulus-and-totient = *n* = { $p } × { $q } = { $n }, and { $totient } = { $value }.
euclid-legend = In Euclid’s algorithm, each remainder is x times the totient plus y times e.

## Practice: statement

given-primes = An RSA key has $p$ = { $p }, $q$ = { $q } and $e$ = { $e }.
given-private-key = An RSA key has $n$ = { $n } and $d$ = { $d }.
given-public-key = An RSA key has $n$ = { $n } and $e$ = { $e }.
d-is = { $by_lambda ->
        [yes] Its private exponent $d$ is the least positive inverse of $e$ modulo Carmichael’s $λ(n)$.
       *[no] Its private exponent $d$ is the least positive inverse of $e$ modulo $φ(n)$.
    }
find-d-by-lambda = Find the private exponent $d$, the least positive inverse of $e$ modulo Carmichael’s $λ(n)$, the least common multiple of $p - 1$ and $q - 1$.
find-d-by-phi = Find the private exponent $d$, the least positive inverse of $e$ modulo $φ(n) = (p - 1)(q - 1)$.
find-ciphertext = Encrypt the message { $message }.
find-message = Decrypt the ciphertext { $ciphertext }.
find-signature = Sign the message { $message }.
check-signature = Is { $signature } a signature of the message { $message }?
find-n = Find the modulus $n$.
find-phi = Find $φ(n)$.

## Scene: coprimes

coprimes = φ counts the coprimes
coprimes-note = click a number to send it
coprimes-count = Rows go by remainder mod $p$, and columns mod $q$. Without the multiples of either, `{ $rows }` × `{ $columns }` = `{ $phi }` are left.
coprimes-grid = The numbers below { $n }, by their remainders
send-number = Send { $number }
multiples-row = { $count } other multiples of { $prime }
# This and multiples-of-q stand in a narrow box, and \u000A starts a new line.
multiples-column = { $count } other{"\u000A"}multiples{"\u000A"}of { $prime }
coprime-rest = { $count } coprime to { $n }
multiples-of-p = q − 1 other multiples of p
multiples-of-q = p − 1 other{"\u000A"}multiples{"\u000A"}of q
coprime-to-n = (p − 1)(q − 1) coprime to n
coprimes-outline = The numbers below n, as a rectangle of p by q

## Scene: effort

microsecond = 1 µs
millisecond = 1 ms
second = 1 s
hour = 1 hour
year = 1 year
thousand-years = 10³ yr
million-years = 10⁶ yr
trial-measured = Trial division, measured
rho-measured = Pollard’s rho, measured
axis-time = Time
axis-steps = Steps, as a power of ten
effort-plot = Effort to factor n against its digits
axis-digits = Digits of n
extrapolated = extrapolated
this-n = This n
effort-timed = timed on this machine
rho-years = Extrapolated to two 200-digit primes, rho needs about $10^{ $power }$ years.
effort-counted = in steps
rho-steps = Extrapolated to two 200-digit primes, rho needs about $10^{ $power }$ steps.
sieve = The number field sieve is far faster, and in 2020 split a 250-digit key in some 2,700 processor-years.
effort = Effort against digits
attempts = Two ways in
attempts-note = from the public key alone
way-guess = **Try every message.**
way-factor = **Factor the modulus.**
work-buys-digits = With primes of equal length, ten times the work buys one more digit of $n$ by guessing, two by trial division, and four by rho. The owner of the key hardly notices four more digits.

## Scene: parties

sender = Sender
sender-knows = What the sender knows
sender-secrets = The sender’s secrets
eavesdropper = Eavesdropper
eavesdropper-knows = What the eavesdropper knows
eavesdropper-secrets = The eavesdropper’s secrets
receiver = Receiver
receiver-knows = What the receiver knows
receiver-secrets = The receiver’s secrets
opened-signature = sᵉ mod n
eavesdropper-note = sees all that is sent
# $name is a symbol such as p.
secret-value = secret { $name }
# $shown is a list of numbers.
more-blocks = { $shown } and { $count } more
whole-signature = The whole signature
whole-ciphertext = The whole ciphertext
block-count = { $count } { $count ->
        [one] block
       *[other] blocks
    }

## Scene: sentences

modulus-step = Their product $n$ = `{ $p }` × `{ $q }` = `{ $n }` is published, but the primes stay secret.
no-way-to-d = Without the factors of $n$, the eavesdropper has no way to $d$.
start-overheard = The eavesdropper has the public key, with $n$ = `{ $n }`, and overhears `{ $ciphertext }`.
start-primes = { $signing ->
        [yes] The sender picks two secret primes, `{ $p }` and `{ $q }`.
       *[no] The receiver picks two secret primes, `{ $p }` and `{ $q }`.
    }
start-modulus = { $signing ->
        [yes] The sender has made a key with the modulus $n$ = `{ $n }`.
       *[no] The receiver has made a key with the modulus $n$ = `{ $n }`.
    }
guessed = Encrypting every message from 0 up, the eavesdropper finds that **{ $last }** gives the ciphertext.
not-guessed = No message from 0 to { $last } encrypts to the ciphertext, and trying them all could take $n$ tries.
trial-succeeds = Trial division takes { $divisions } { $divisions ->
        [one] division
       *[other] divisions
    } to find that $n$ = `{ $p }` × `{ $q }`.
rho-succeeds = Pollard’s rho takes { $steps } { $steps ->
        [one] step
       *[other] steps
    } to find that $n$ = `{ $p }` × `{ $q }`.
rho-fails = Pollard’s rho takes { $steps } { $steps ->
        [one] step
       *[other] steps
    } and gives up.
trial-fails = Trial division finds nothing in { $divisions } { $divisions ->
        [one] division
       *[other] divisions
    }.
phi-step = The primes give the count of numbers below $n$ that are coprime to it: $φ(n)$ = `{ $rows }` × `{ $columns }` = `{ $value }`.
lambda-step = The primes give $λ(n)$ = lcm(`{ $rows }`, `{ $columns }`) = `{ $value }`.
d-from-negative-y = The remainder 1 has a negative $y$, so $d$ = `{ $value }` − `{ $y }` = `{ $d }`, and $ed$ ≡ 1 mod { $totient }.
d-from-y = The remainder 1 gives $d = y$ = `{ $d }`, and $ed$ ≡ 1 mod { $totient }.
# Here and below, $power is a formula such as 2¹³ mod 77.
sender-signs = { $blocks ->
        [1] The sender signs: { $power } = `{ $result }`.
       *[other] The sender signs the first of { $blocks } blocks: { $power } = `{ $result }`.
    }
sender-encrypts = { $blocks ->
        [1] The sender encrypts: { $power } = `{ $result }`.
       *[other] The sender encrypts the first of { $blocks } blocks: { $power } = `{ $result }`.
    }
eavesdropper-decrypts = { $blocks ->
        [1] The eavesdropper decrypts: { $power } = `{ $result }`.
       *[other] The eavesdropper decrypts the first of { $blocks } blocks: { $power } = `{ $result }`.
    }
receiver-checks = { $blocks ->
        [1] The receiver checks: { $power } = `{ $result }`.
       *[other] The receiver checks the first of { $blocks } blocks: { $power } = `{ $result }`.
    }
receiver-decrypts = { $blocks ->
        [1] The receiver decrypts: { $power } = `{ $result }`.
       *[other] The receiver decrypts the first of { $blocks } blocks: { $power } = `{ $result }`.
    }

## Scene: tables

euclid-note = remainder = $x$ { $totient } + $ye$
euclid = Euclid finds d
# $power is a formula.
first-block = { $power }, first block
squaring = Repeated squaring
senders-table = Sender’s table
receivers-table = Receiver’s table

## Scene: verdict

verified = Verified.
verified-reason = The signature opens to the message.
rejected = Rejected.
signature-too-large = A signature must be below $n$.
signature-differs = The signature opens to something else.
gave-up = Gave up.
gave-up-reason = No factor of $n$ turned up in time.
signed = Signed.
signed-reason = Checking it takes $e$.
encrypted = Encrypted.
encrypted-reason = Reading it takes $d$.
broken = Broken.
broken-reason = The factors of $n$ give $d$ away.
garbled = Garbled.
garbled-reason = This $d$ does not undo this $e$.
not-a-text = Not a text.
not-a-text-reason = These blocks spell none under this key.
not-hidden = Not hidden.
not-hidden-reason = This message is its own ciphertext.
decrypted = Decrypted.
decrypted-unchecked = Give $e$ too, to check that $d$ belongs to this key.
decrypted-reason = The power $d$ undoes the power $e$.
spells = If a text was sent, this number spells `{ $text }`.
read-as-text = Read it as text
# Here and below, $blocks is a list of numbers.
packed-byte = As UTF-8, in blocks of one byte: { $blocks }
packed-bits = As UTF-8, in blocks of { $width } { $width ->
        [one] bit
       *[other] bits
    }: { $blocks }
packed-bytes = As UTF-8, in blocks of up to { $width } { $width ->
        [one] byte
       *[other] bytes
    }, each block led by a binary 1: { $blocks }
try-to-break = Try to break it
change-m = Change m
change-s = Change s
forge = Forge: pick s, then m

## By hand

hand-give-n = Give n, for the primes { $p } and { $q }.
hand-give-factor = Give a prime factor of { $n }.
hand-try-primes = Try the primes up to { $root }.
hand-no-prime-factor = { $given } is not a prime factor of { $n }.
hand-give-totient = Give { $symbol }.
hand-totient-is = For two primes, { $symbol } is `{ $formula }`.
hand-as-if-prime = As if n were prime.
hand-other-totient = The other totient.
hand-give-d = The remainder is 1, so that y is the inverse of e. Give d, between 0 and { $modulus }.
hand-is-it-genuine = Is the signature genuine?
hand-compare = The signature opens to `{ $found }`, and the message is `{ $message }`. It is genuine only if they are equal, and it is below n.
hand-key = The key
hand-totient-for-n = The totient for n.
hand-n-is = n is the product of the primes themselves: `{ $p } × { $q }`.
hand-n-for-totient = n for the totient.
