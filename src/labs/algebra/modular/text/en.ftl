## The lab

heading = Modular arithmetic
summary = Powers, inverses and logarithms on a clock, with the tables that are written by hand.
example-power = A power, by squaring
example-inverse = An inverse, by Euclid
example-sum = Round the clock
example-logarithm = A logarithm
example-giant-steps = Baby steps, giant steps
example-remainders = The Chinese remainder theorem
example-common-factor = Moduli with a common factor
example-factors = Prime factors
example-units = What Euler’s φ counts
output-value = value
output-logarithm = logarithm
output-factors = factors

## Input

field-expression = Value of
field-base = Log base
field-congruences = Congruences
field-number = Factor
field-target = Log of
field-modulus = Modulus
type-expression = Type an expression, such as 7^100, 1/5 or 3 * (4 + 9).
type-modulus = Type the modulus.
type-base = Type the base.
type-target = Type the number that a power of the base should reach.
type-congruences = Type congruences, such as 2 mod 3, 3 mod 5.
type-number = Type a whole number.
too-small = { $typed } is less than { $least }.
two-moduli = The expression names another modulus, { $own }.
use-modulus = Use { $own }
search-too-long = A logarithm is searched for under a modulus of up to { $limit } bits.
too-large-to-factor = This is past the limit of { $limit } bits for factoring.
too-many-congruences = This is past the limit of { $count } congruences, or of { $bits } bits in all their moduli.
not-a-congruence = { $typed } is not a congruence such as 2 mod 3, or 5x = 2 mod 7.
too-many-operations = This is past the limit of { $limit } operations.
no-inverse = { $number } has no inverse modulo { $modulus }, since both are multiples of { $common }.

## Scene: arithmetic

clock = The clock
clock-label = A clock of { $modulus } hours
click-an-hour = click an hour to try it instead
work-out = Work out { $expression }
only-remainders = Modulo { $modulus }, only remainders count, so reduce after every operation.
the-value = Modulo { $modulus }, the expression comes to { $value }.
inverse-is = The last remainder is 1, and its $y$ is { $y }. So { $sum } ≡ { $value }, modulo { $modulus }.
wraps-round = { $sum } = { $whole }, which leaves { $value } when divided by { $modulus }.
comes-to = Modulo { $modulus }, { $sum } ≡ { $value }.
value-is = It is { $value }.
modulo = That is the remainder, modulo { $modulus }.
euclid = Euclid’s table
euclid-note = each remainder is $x$ × { $modulus } + $y$ × { $number }
squares = Squares
squares-note = of $b$ = { $base }, picked by the bits of { $exponent }
operations = Operations
operations-note = one at a time
large-clock = This clock has too many hours to number. The hand shows how far round the result is.
whole-turns = The number is { $value } past its last whole turn, and whole turns do not count. They number { $turns }.
by-strides = From 0, take a stride of { $stride }, and { $count } in all.
strides-to-one = From 0, strides of { $stride } first land on 1 after { $count }.
by-factors = From 1, each arrow multiplies by { $base }.
powers-repeat = The powers repeat every { $period }, so the power { $exponent } is the same as the power { $same }.

## Scene: logarithm

which-power = Which power of { $base } leaves { $target } when divided by { $modulus }?
power-zero = ${ $base }^0$ is 1.
next-power = ${ $base }^{ $exponent }$ ≡ { $before } × { $base } ≡ { $value }{ $is_repeat ->
        [yes] , which has come before, so the powers now only repeat.
       *[no] .
    }
shared-factor = The base shares a factor with the modulus. Past the power { $settled }, only the part { $modulus } of the modulus matters, where the rest of the power must come to { $target }.
baby-steps = Baby steps: list the powers of { $base } up to the power { $stride }, which is about the square root of the modulus.
giant-steps = Giant steps: from { $target }, keep dividing by ${ $base }^{ $stride }$, which is multiplying by { $back }.
landing = Giant step { $giant } lands on baby step { $baby }, so the exponent is { $giant } × { $stride } + { $baby } = { $exponent }.
no-landing = None lands on a baby step.
logarithm-is = Modulo { $modulus }, ${ $base }^{ $exponent }$ ≡ { $target }, and no lower power is.
no-logarithm = Modulo { $modulus }, no power of { $base } is { $target }.
never-a-multiple = From here on, every power of { $base } shares a factor with { $modulus } that { $target } lacks, so none is { $target }.
exponent-is = The logarithm is { $exponent }.
there-is-none = There is none.
aim-at = Find the logarithm of { $hour }
by-factors-note = each step multiplies by { $base }
powers = Powers
rows = Rows
shanks = Baby steps and giant steps
modulo-note = modulo { $modulus }

## Scene: congruences

congruence = { $unknown } ≡ { $value } (mod { $modulus })
coprime = No two moduli share a factor, so there is exactly one solution below their product, { $product }.
one-by-one = Take the congruences in one at a time.
divided-out = Dividing out the factor turns { $congruence } into { $solution }.
term-is = The other moduli multiply to { $others }, whose inverse modulo { $modulus } is { $inverse }. So the term is { $residue } × { $others } × { $inverse } = { $product }.
substituted = So far, $x$ is { $residue } + { $modulus } $k$. The least $k$ that also gives { $next } is { $times }, so { $solution }.
sum-of-terms = The terms add up to { $sum } = { $total }, so { $solution }.
solutions-are = The solutions are { $solution }.
they-disagree = { $one } and { $other } disagree modulo { $common }, which divides both moduli.
unsolvable = In { $congruence }, the left side and the modulus are multiples of { $common }, and the right side is not.
modulo-title = Modulo { $modulus }
leave = Leave { $hour } modulo { $modulus }
remainder-theorem = The sum
substitution = By substitution
column-congruence = Congruence
column-others = Other moduli
column-inverse = Inverse
column-term = Term
column-so-far = All so far
sieve = The sieve
sieve-note = the framed numbers keep every congruence so far
sieve-screen-note = the framed numbers keep every congruence so far; click one to take its remainders
remainders-of = Take the remainders of { $number }

## Scene: factors

to-factor = Try the primes on { $whole }, from 2 up.
left-is-prime = What is left, { $prime }, is prime.
divides = { $prime } goes into { $before } { $count ->
        [one] once
        [2] twice
       *[other] { $count } times
    }, and leaves { $after }.
totient-is = $φ$({ $whole }) = { $formula } = { $phi }.
totient-of-one = $φ(1) = 1$.
no-primes = No primes.
one-reason = 1 is the product of no primes at all, and $φ(1) = 1$.
a-prime = A prime.
prime-reason = Only 1 and { $whole } itself divide it.
composite = Factored.
product-is = { $whole } = { $product }.
tree = Factors
tree-label = A tree that splits off one prime at each level
click-a-number = click a number to factor it alone
factor-this = Factor { $number }
units = Euler’s φ
units-note = counts the hours that share no factor with { $whole }, and so have inverses
invert = Find the inverse of { $hour }

## Practice

how-a-number-or-none = A whole number, or “none”
how-primes = Such as 2^3 * 5
question-value = Value
ask-value = the value
question-solution = Solution
ask-solution = the least solution
question-logarithm = Logarithm
ask-logarithm = the logarithm
question-phi = φ
ask-phi = Euler’s φ
question-factors = Factors
ask-factors = the prime factors
congruent = That is congruent to the least remainder, { $value }.
not-the-least = That power does reach it, but it is not the least that does.
other-product = { $is_equal ->
        [yes] Those multiply to the number, but not all of them are primes.
       *[no] Those multiply to { $product }.
    }
rule-value = Reduce after every operation. Find a power by repeated squaring, and an inverse by Euclid’s table.
rule-solution = Start from one remainder, and add its modulus until the next congruence holds too.
rule-logarithm = Multiply by the base again and again, and count. If a value comes back first, there is none.
rule-phi = Factor the number. Each power of a prime p gives the next lower power times p − 1.
rule-factors = Try the primes in turn, up to the square root of what is left.
state-expression = Work out { $expression } modulo { $modulus }, as the least remainder that is not negative.
state-logarithm = Find the least $x \ge 0$ for which ${ $base }^x$ ≡ { $target } modulo { $modulus }.
state-congruences = Find the least $x \ge 0$ for which { $congruences }.
state-number = Take the number { $whole }.
find-phi = Find Euler’s $φ$ of it.
find-factors = Split it into primes.

## By hand

hand-working = The working
hand-give-inverse = The remainder is 1, so that y is the inverse. Give it, between 0 and { $modulus }.
hand-give-remainder = Give { $sum }, modulo { $modulus }.
hand-add-or-take = Add or take away multiples of { $modulus }, until it is below that and not negative.
hand-give-power = Multiply the power above by { $base }, modulo { $modulus }.
hand-give-logarithm = Give the exponent that reaches { $target }, or “none”.
hand-solve-one = Solve this one for $x$, modulo { $modulus }.
hand-divide-out = Cancel any factor that both sides share with the modulus. Then multiply by the inverse of what is left before $x$.
hand-give-both = Give the least $x$ for which { $one } and { $other }.
hand-keep-adding = Start from { $residue }, and keep adding { $modulus }.
hand-give-others = Give the product of the other moduli.
hand-invert = Give the inverse of { $others } modulo { $modulus }.
hand-try-multiples = Try multiples of { $rest }, until one is 1 more than a multiple of { $modulus }.
hand-give-term = Multiply the remainder by those two.
hand-give-sum = Add the terms, modulo { $modulus }.
hand-left = Left
hand-prime = Prime
hand-exponent = Times
hand-give-least = Give the least prime that divides { $left }.
hand-give-exponent = Give how many times { $prime } goes into { $left }.
hand-keep-dividing = Keep dividing by { $prime } while that leaves no remainder.
hand-give-share = Give $φ$ of { $power }.
hand-give-phi = Multiply those, and give $φ$ of the whole number.
hand-give-prime = Give a prime factor of what is left.
hand-no-prime-factor = { $divides ->
        [yes] { $given } divides { $left }, but is not a prime.
       *[no] { $given } does not divide { $left }.
    }
hand-try-primes = Try the primes up to { $root }. If none divides it, it is prime itself.
