## The lab

heading = Finite fields
summary = Polynomials that add, multiply and divide. Multiplying turns a wheel.
example-product = A product in GF(16)
example-building = Building GF(8)
example-inverse = An inverse, by Euclid
example-nine = Coefficients modulo 3
example-prime = A prime field
example-imprimitive = Irreducible, but not primitive
example-aes = The field of AES
field-expression = Expression
too-many-operations = This is past the limit of { $limit } operations.
output-value = value
output-powers = powers of x
output-minimal = minimal polynomials

## Scene

field-name = GF({ $q })
wheel = The wheel
wheel-note = multiplying adds exponents, and so turns it
wheel-screen-note = { $has_value ->
        [yes] click an element to multiply by it, and see it turn
       *[no] click an element to start from it
    }
wheel-label = The powers of the generator round a circle, with the current element at the top
multiply-by = Multiply by { $element }
start-from = Start from { $element }
prime-field = GF({ $prime }) is the whole numbers modulo { $prime }.
extension-field = GF({ $q }) is the polynomials of degree below { $degree }, with coefficients modulo { $prime }, taken modulo { $modulus }.
generated-by-x = { $is_prime ->
        [yes] The powers of $α$ = { $alpha } are all its elements but 0.
       *[no] That is primitive: the powers of $α = x$ are all the elements but 0.
    }
generated-by-other = That is not primitive: the powers of $x$ reach only { $reached } of the elements. Those of $g$ = { $generator } reach all but 0.
value = Value
value-note = { $is_prime ->
        [yes] of the expression
       *[no] vector { $vector }, number { $number }
    }
as-a-power = As a power
order-note = of order { $order }
its-minimal = Its minimal polynomial is { $minimal }.
the-value = The expression comes to { $value }.
all-reached = The powers come back to 1 after { $count }, and on the way they reach every element but 0.

## Scene: operations

a-sum = A sum
a-product = A product
a-quotient = A quotient
a-power = A power
inverse-is = The inverse of { $divisor } is { $inverse }.
modulo-prime = Modulo { $prime }, { $sum } = { $result }.
by-coefficients = { $sum } = { $result }, each coefficient by itself and modulo { $prime }: `{ $vectors }`.
power-leaves = Divided by the modulus, { $sum } leaves { $result }.
product-leaves = { $sum } multiplies out to { $whole }. Divided by the modulus, that leaves { $result }.
equals = In this field, { $sum } = { $result }.
by-powers = On the wheel, { $sum } = { $result }, with exponents modulo { $count }.
next-power = { $name } is { $sum } = { $result }.
next-power-reduced = { $name } is { $sum } = { $whole }. Modulo { $modulus }, that is { $result }.
euclid = Euclid’s table
column-quotient = Quotient
column-remainder = Remainder
column-multiplier = Multiplier
euclid-key = In the field, each remainder is its multiplier times the divisor. { $last ->
        [1] So the last multiplier is the inverse.
       *[other] So the inverse is the last multiplier over { $last }.
    }

## Scene: tables

powers = Powers
column-power = Power
column-polynomial = Polynomial
column-vector = Vector
column-number = Number
column-order = Order
cosets = Cyclotomic cosets
cosets-note = each exponent is { $prime } times the last, modulo { $count }
column-exponents = Exponents
column-minimal = Minimal polynomial
column-primitive = Primitive
sums = Sums
products = Products
by-numbers = of the elements, by their numbers
work-out = Work out { $sum }

## Practice

how-polynomials = Polynomials, with commas between
how-an-exponent = The exponent, or a power such as a^7
ask-value = the value
ask-power = the power of x that it is
ask-order = its order
ask-minimal = its minimal polynomial
ask-powers = the powers of x
question-all-minimal = All minimal polynomials
ask-all-minimal = the minimal polynomials
ask-primitive = whether the modulus is primitive
as-a-power-too = That is the same element, as a power of x.
not-reduced = That is the same element, but it is not yet reduced by the modulus.
rule-value = Work with polynomials, and keep only the remainder by the modulus.
rule-power = Multiply by x again and again, until that element comes up.
rule-order = The order of x to the power i is q − 1 over the greatest common divisor of i and q − 1.
rule-minimal = Raise the element to the power p until it comes back, and multiply x − r over those roots r.
rule-powers = Each is x times the one before, reduced by the modulus.
rule-primitive = It is primitive if no power of x below q − 1 is 1.
state-prime-field = In GF({ $q }), let $x$ be { $alpha }.
state-field = GF({ $q }) is the polynomials in $x$ over GF({ $prime }), modulo { $modulus }.
state-element = Take the element { $expression }.
find-value = Reduce it.
find-power = Which power of $x$ is it?
find-order = What is its order?
find-minimal = Find its minimal polynomial.
find-powers = Reduce each power of $x$, from 0 to { $last }.
find-all-minimal = Find the minimal polynomials of its elements other than 0.
find-primitive = Do the powers of $x$ reach every element but 0?

## By hand

hand-table = The working
hand-modulo = Take the remainder modulo { $prime }.
hand-replace = Multiply out, and replace $x^{ $degree }$ by { $lower } until it is gone. Coefficients are modulo { $prime }.
hand-give-power = Give $x^{ $power }$, reduced: multiply the one above by $x$.
hand-give-result = Give { $sum }, reduced.
hand-by-coefficients = Take each coefficient by itself, modulo { $prime }.
hand-find-inverse = Find the element whose product with the divisor is 1, by Euclid’s algorithm or from the powers of $x$.
hand-give-exponent = Give the power of $x$ that this is.
hand-give-order = Give the least power of it that is 1.
hand-coset = Coset of { $power }
hand-give-coset = Give the exponents in the cyclotomic coset of { $power }.
hand-multiply-exponent = Multiply by { $prime } modulo { $count }, until it comes back.
hand-give-minimal = Give the minimal polynomial of { $element }.
hand-its-roots = It has degree { $degree }, and is zero at { $roots }.
