### Why a field, or something over it, is refused.

## Field

field-q = Field size q
field-modulus = Modulus
no-such-field = No field has { $order } elements: the size of a field is a prime, or a power of one.
use-field = Use GF({ $order })
use-modulus = Use { $modulus }
modulus-degree = The modulus of GF({ $order }) has degree { $wanted }.
reducible = { $modulus } is reducible, so it gives no field: it is ({ $factor })({ $other }).
not-primitive = { $modulus } is not primitive: the powers of x reach only { $reached } of the { $count } elements that are not 0.
use-primitive = Use the usual modulus

## Element

not-in-field = { $typed } is not in GF({ $q }), whose elements are 0 to { $greatest }.
unclear-coefficient = A coefficient here is from 0 to { $greatest }, so { $typed } cannot be one. To multiply by the element { $typed }, write it after the power of x.
division-by-zero = This divides by 0, which has no inverse.

## Polynomial

not-a-polynomial = This is no polynomial: it has a negative power, or a division that leaves a remainder.

## Word

word-too-long = This is past the limit of { $limit } symbols.
empty-symbol = A symbol is missing between two commas.
no-symbols = There are no symbols here.
# $cause is a whole sentence.
at-symbol = Symbol { $position }: { $cause }
not-a-symbol = { $typed } is not a number from 0 to { $greatest }.
