## The lab

heading = Check digits
summary = One digit can catch a typo. Mistype or swap digits, and see whether the last one notices.
example-a-books-barcode = A book’s barcode
example-isbn-10-catches-a-swap = ISBN-10 catches a swap
example-ten-is-written-x = Ten is written X
example-a-smudged-digit-is-restored = A smudged digit is restored
example-two-smudges-are-too-many = Two smudges are too many
example-ean-misses-2-and-7 = EAN misses 2 and 7 swapped
example-a-short-upc-is-no = A short UPC is no EAN-8
example-luhn-misses-09-for-90 = Luhn misses 09 for 90
example-a-personal-codes-second-weights = A personal code’s second weights
example-valid-but-born-on-30 = Valid, but born on 30 February

## Practice: questions

question-completions = Completions
ask-completions = every valid number that fits
how-the-numbers-or = The numbers, or just their missing digits
ask-check = the check digit that should stand last
how-a-digit-or = A digit, or X for 10
question-valid = Valid
ask-valid = whether the number is valid
how-yes-or-no = Yes or no
question-check-digit = Check digit
valid-as-upc-e = That is so if it is a UPC-E. As an EAN-8 it is not.
rule-valid = Work out the check digit, and compare it with the last.
type-one-digit = Type one digit, or X for 10.
rule-check = Go over each digit’s weight, the sum, and what the scheme does with the remainder.
type-completions = Type each whole number, or just its missing digits, with commas between.
rule-completions = Write the weighted sum with a letter for each unknown digit, and find the values for which it passes.

## Report

field-scheme = Scheme
scheme-isbn = ISBN (books)
scheme-ean = EAN (barcodes)
scheme-luhn = Luhn (cards)
scheme-lt-person = Lithuanian personal code
field-mode = Last digit
mode-check = Check it
mode-compute = Compute it
printed-music = A number that starts 979-0 is an ISMN: it numbers printed music, not a book.
upc-e = These digits fail as an EAN-8, but are valid as a UPC-E, the short form of the UPC-A { $whole }, whose check digit they keep.

## Input

field-typo = Typos
typo-placeholder = place:digit
field-number = Number
number-placeholder = Its digits, with ? for any that are unknown
type-number = Type or paste a number.
clear-typos = Clear the typos
compute-instead = Compute its check digit
check-instead = Check its last digit
read-as-ean = Read it as an EAN
read-as-card = Read it as a card’s number

## Input: number

not-a-digit = “{ $character }” stands where digit { $position } should. Use only digits, spaces and dashes, and ? for an unknown digit.
misplaced-x = Digit { $position } is X, but X (ten) can only be the check digit of an ISBN-10, in its tenth and last place.
too-long = This is too long: the limit is { $limit } digits, the check digit included.
too-many-blanks = There are { $count } unknown digits, and the limit is { $limit }.
several-lines = There are digits on several lines. Give one number, on one line.
exponent = This has an exponent, as when a spreadsheet shortens a long number and hides its last digits. Copy it from a cell formatted as text.
not-a-book = An ISBN-13 starts with 978 or 979, and this starts with { $prefix }. It may be the EAN of some other product.
isbn-length = An ISBN has 10 or 13 digits, and this has { $length }.
isbn-data-length = An ISBN has 9 or 12 digits before its check digit, and this has { $length }.
ean-length = An EAN has 8, 12, 13 or 14 digits, and this has { $length }.
ean-data-length = An EAN has 7, 11, 12 or 13 digits before its check digit, and this has { $length }.
luhn-length = A Luhn number has at least 2 digits, and this has { $length }.
luhn-data-length = A Luhn number has at least 1 digit before its check digit, and this has { $length }.
personal-length = A personal code has 11 digits, and this has { $length }.
personal-data-length = A personal code has 10 digits before its check digit, and this has { $length }.

## Input: typo

not-a-typo = { $item } is not a typo. Write 4:7 for “digit 4 is mistyped as 7”.
no-such-place = There is no digit { $position }: the places run from 1 to { $length }.
typo-misplaced-x = X (ten) can only be the last digit of an ISBN-10.

## Outputs

output-completions = completions
output-number = number

## Practice

find-completions = Find every valid { $scheme ->
        [isbn-10] ISBN-10
        [isbn-13] ISBN-13
        [ean] EAN
        [luhn] Luhn number
       *[personal] Lithuanian personal code
    } of the form `{ $number }`.
is-it-valid = Is `{ $number }` a valid { $scheme ->
        [isbn-10] ISBN-10
        [isbn-13] ISBN-13
        [ean] EAN
        [luhn] Luhn number
       *[personal] Lithuanian personal code
    }?
find-check-digit = Find the check digit of the { $scheme ->
        [isbn-10] ISBN-10
        [isbn-13] ISBN-13
        [ean] EAN
        [luhn] Luhn number
       *[personal] Lithuanian personal code
    } that starts `{ $digits }`.
state-isbn-10 = The check digit is the sum mod 11 under the weights 1 to 9, with X for 10.
state-ean = Weights 3, 1, 3, … run leftwards from the digit before the check digit, which brings the sum to 0 mod 10.
state-luhn = Double every other digit, leftwards from the one before the check digit, and add up the digits of the results. The check digit brings the sum to 0 mod 10.
state-personal = The check digit is the sum mod 11 under the weights 1 2 3 4 5 6 7 8 9 1. If that is 10, use 3 4 5 6 7 8 9 1 2 3; if it is 10 again, write 0.
take-second-weights = The first weights give { $sum }, which is 10 mod 11, so take the second.
weigh-each-digit = Weigh each digit, keeping a running sum.

## Scene: barcode

barcode-label = The barcode of { $number }
barcode = The barcode
barcode-note = a scanner does the same sum

## Scene: birth

# The letters over the parts of a personal code.
part-century = G
part-year = YY
part-month = MM
part-day = DD
part-serial = NNN
part-check = K
parts-label = The parts of the code
date = The date
date-note = the check digit does not test it
# It stands as $month in "born", "born-no-day" and "no-day-in-month".
month = { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    }
born = { $is_man ->
        [yes] A man born
       *[no] A woman born
    } on { $day } { $month } { $year }.
born-no-day = { $is_man ->
        [yes] A man born
       *[no] A woman born
    } in { $month } { $year }; 00 means that the day is unknown.
born-no-month = { $is_man ->
        [yes] A man born
       *[no] A woman born
    } in { $year }, on day { $day }; 00 means that the month is unknown.
born-year-only = { $is_man ->
        [yes] A man born
       *[no] A woman born
    } in { $year }; 00 means that the month and day are unknown.
date-possible = A possible date.
no-such-day = No month has { $day } days.
no-day-in-month = { $month } { $year } has no day { $day }.
no-such-month = There is no month { $month }.
no-such-date = No such date.
no-date = No date.
no-date-reason = A code that starts with 9 follows no date rule.
no-such-century = No such century.
centuries = The first digit is 1 or 2 for the 1800s, 3 or 4 for the 1900s, and 5 or 6 for the 2000s.

## Scene: blanks

none-passes = Nothing passes the check, so a known digit must be wrong.
one-passes = Only `{ $number }` passes the check.
many-pass = In all, **{ $count } numbers** pass the check.
click-to-hide = click a digit to hide it, or a ? to fill it in
try-no-way = With **{ $digit }** for digit { $position }, nothing in the other places passes.
try-ways = With **{ $digit }** for digit { $position }, the rest can be filled in { $count ->
        [one] { $count } way
       *[other] { $count } ways
    }.
try-no-book = With **{ $digit }** for digit { $position } the sum is { $sum }, which calls for { $check }, but an ISBN-13 starts with 978 or 979.
try-fails = With **{ $digit }** for digit { $position } the sum is { $sum }, which calls for { $check }, but { $last } stands last.
try-passes = With **{ $digit }** for digit { $position } the sum is { $sum }, which calls for { $check }, so it passes.
try-digit = Try { $digit }
no-isbn = no ISBN
passes = ✓ passes
column-sum = Sum
column-calls-for = Calls for
column-completions = Completions
column-first = The first
trials-label = Each value tried
column-digit = Digit { $position }
trials = Try each value
click-a-trial = click one to see its step
digit-label = Digit { $position }: { $digit }
digits-label = The digits
impossible = Impossible.
impossible-reason = No digits there pass the check, so a known one is wrong too.
digit-is = digit { $position } is { $digit }
restored = Restored.
# $found is a list of "digit-is".
restored-reason = If the other digits are right, { $found }, and the number is `{ $number }`.
not-settled = Not settled.
not-settled-reason = { $count } numbers pass the check, and it cannot choose among them.
numbers = Numbers
check-number = Check { $number }
completions = The completions
click-a-completion = click one to check it

## Scene: congruence

# In a formula: the unknown digit, doubled by Luhn’s rule.
doubled = double({ $letter })
letter-for-digit = { $letter } for digit { $position }
demand-unless-ten = Write { $names }. Adding up the known digits’ terms, the check demands **{ $congruence }**, unless the left side is 10 and the second weights decide.
# $names is a list of "letter-for-digit".
demand = Write { $names }. Adding up the known digits’ terms, the check demands **{ $congruence }**.
doubling-note = a doubled digit’s own digits are added: 16 counts as 1 + 6
terms = Weight times digit
products-label = Each product

## Scene: digits

name-isbn-10 = ISBN-10
name-isbn-13 = ISBN-13
name-ean-8 = EAN-8
name-upc-a = UPC-A
name-ean-13 = EAN-13
name-gtin-14 = GTIN-14
name-luhn = Luhn number
name-personal = Personal code
mistyped-digit-label = Digit { $position }: { $digit }, mistyped for { $meant }
swap-digits = Swap digits { $left } and { $right }
slip-missed = Digit { $position } is { $digit } instead of { $meant }, yet the sum calls for the { $last } that stands last: the wrong number passes as valid.
slip-caught = Digit { $position } is { $digit } instead of { $meant }. The sum calls for { $check }, but { $last } stands last.
changes-missed = { $are_swapped ->
        [yes] Digits { $positions } are swapped
       *[no] Digits { $positions } are changed
    }, yet the sum calls for the { $last } that stands last: the wrong number passes as valid.
changes-caught = { $are_swapped ->
        [yes] Digits { $positions } are swapped
       *[no] Digits { $positions } are changed
    }. The sum calls for { $check }, but { $last } stands last.
missed = Missed.
caught = Caught.
whole-number = The whole number is `{ $number }`.
check-digit-is = The check digit is { $check }.
valid = Valid.
valid-reason = The sum calls for { $check }, and { $last } stands last.
not-ean-8 = Not an EAN-8.
not-ean-8-reason = The sum calls for { $check }, but { $last } stands last.
not-valid = Not valid.
not-valid-reason = The sum calls for { $check }, but { $last } stands last. Some digit is wrong, and the check cannot say which.

## Scene

click-to-mistype = click a digit to mistype it, or ⇄ to swap it with the next
click-to-change = click a digit to change it, and watch the check digit follow
clock = The sum mod { $modulus }
clock-note = only the remainder matters

## Scene: sum

add-term = Digit { $position } adds { $weight } × { $digit } = { $is_folded ->
        [yes] { $product }, which counts as 1 + { $units } = { $value }
       *[no] { $product }
    }. The sum is now **{ $sum }**, which is { $remainder } mod { $modulus }.
second-weights = The remainder 10 is no digit, so start again with the weights 3 4 5 6 7 8 9 1 2 3.
start-sum = Start at 0, and add each digit times its weight, leaving out the check digit.
check-is-x = The sum is { $sum } = { $quotient } × { $modulus } + { $remainder }, so the check digit is ten, written **X**.
ten-again = The sum is { $sum } = { $quotient } × { $modulus } + { $remainder }. That is 10 again, so the check digit is **0**.
check-is-remainder = The sum is { $sum } = { $quotient } × { $modulus } + { $remainder }, so the check digit is **{ $check }**.
check-rounds-up = The sum is { $sum } = { $quotient } × { $modulus } + { $remainder }. The check digit **{ $check }** brings it to { $total }, a multiple of 10.
terms-label = Each product, with the sum so far under it
weights-isbn-10 = digit i has weight i; the sum so far is below
weights-ean = 3, 1, 3, … leftwards from the check digit; the sum so far is below
weights-luhn = every other digit is doubled, and 16 counts as 1 + 6; the sum so far is below
weights-personal = 1 to 9, then 1; if that leaves 10, from 3 on; the sum so far is below

## Scene: typos

find-another = Find another that it misses
find-double = Find a double typo that it misses
find-typo = Find a typo that it misses
mend = Put the check digit right
check-whole = Check the whole number
try-slip = Type { $digit } as digit { $position }: { $passes ->
        [yes] passes the check
       *[no] fails the check
    }
try-swap = Swap { $left } with { $right }: { $passes ->
        [yes] passes the check
       *[no] fails the check
    }
typo-map = Every single typo
column-typed = Typed
typo-map-note = a dot is caught and ! is missed
typo-map-screen-note = a dot is caught and ! is missed; click one to try it
caught-of-all = { $caught } of { $all }
# Under "caught-of-all".
caught-note = caught
slips = One wrong digit
neighbour-swaps = Neighbours swapped
distant-swaps = Two apart, swapped
isbn-10-slips = Give the check digit the weight 10, and a valid sum is a multiple of 11. A digit that is off by $e$ in place $i$ moves it by $i \cdot e$. Both factors are below 11, and 11 is prime, so the product is no multiple of 11: **no single slip is missed**.
isbn-10-swaps = Swapping the digits $a$ and $b$ in places $i$ and $j$ moves the sum by $(i - j)(b - a)$, again no multiple of 11: **no swap is missed**, however far apart. It takes two wrong digits whose effects cancel.
ean-slips = A digit that is off by $e$ moves the sum by $e$ or $3e$. As 3 shares no factor with 10, neither is a multiple of 10: **no single slip is missed**.
ean-swaps = Swapping the neighbours $a$ and $b$ moves the sum by $2(a - b)$ one way or the other, so it is **missed when they differ by 5**. Digits two places apart have the same weight, and swapping them is always missed.
luhn-slips = Doubling and adding the digits turns 0 1 2 3 4 5 6 7 8 9 into 0 2 4 6 8 1 3 5 7 9. No two digits give the same value, so **no single slip is missed**.
luhn-swaps = That moves each digit by a different amount mod 10, except that 0 and 9 both stay put. So the one swap of neighbours that is **missed is 09 for 90**. Digits two places apart are treated alike, and swapping them is always missed.
personal-slips = As 11 is prime, one wrong digit always changes the first remainder. But a remainder of 10 brings in the second weights, and those may give the very check digit that stands there: **even a single slip can be missed**.
personal-swaps = That is the price of doing without an X. Swaps are missed in the same way, and digits 1 and 10 have the same weight in both sets, so swapping them is always missed.
catches = What it catches
catches-note = in copying `{ $number }`

## By hand

hand-give-product = { $is_second ->
        [yes] A remainder of 10 calls for a second sum. Give what the digit { $digit } adds to it.
       *[no] Give what the digit { $digit } adds to the sum.
    }
hand-digits-not-added = Its digits not added.
hand-add-digits = Luhn’s rule adds the two digits of { $product }.
hand-give-sum = Add them up.
hand-give-remainder = Give the remainder of { $total } on division by { $modulus }.
hand-modulo-10 = Modulo 10.
hand-modulus-is = This scheme divides by { $modulus }.
hand-give-check = Give the check digit.
hand-remainder-is-it = The check digit is the remainder, { $remainder }, with X for 10.
hand-remainder-or-zero = The check digit is the remainder, { $remainder }, with 0 for a second 10.
hand-fill-up = The check digit brings the remainder, { $remainder }, up to a multiple of 10.
hand-remainder-itself = The remainder itself.
hand-is-it-valid = Is `{ $number }` valid?
hand-compare = The check digit should be { $check }, and the number ends in { $last }.
hand-products = The products
hand-totals = The sum and its remainder
hand-digit = Digit
hand-weight = Weight
hand-product = Product
hand-sum = Sum
hand-remainder = mod { $modulus }
hand-check-digit = Check digit
