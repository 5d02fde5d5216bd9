### What the labs on information share. $unit is bit, nat or hartley, and $lines is rows or columns.

## Distribution

fix-scale = Scale them to sum to 1
fix-clear = Clear it
miscounted = This has { $given } { $given ->
        [one] probability
       *[other] probabilities
    }, and needs { $wanted }: one for each.
name-unknown = { $name } is not one of the names. Use the same names, or none.

## Matrix

field-inputs = Each input x has
inputs-rows = a row
inputs-columns = a column
matrix-placeholder = 0.9 0.1; 0.2 0.8, or cells from a spreadsheet
type-a-matrix = Type a matrix, such as 0.9 0.1; 0.2 0.8.
numbers-too-long = Worked exactly, these fractions pass the limit of { $limit } digits. Round them to fewer places.
negative-entry = Row { $row }, column { $column } is { $value }, but no probability is negative.
first-line-as-entries = The first line is read as entries, though it looks like headings.
drop-first-line = It is only headings
headed-otherwise = { $lines ->
        [rows] Its headings put x in the rows, but the option has it in the columns.
       *[columns] Its headings put x in the columns, but the option has it in the rows.
    }
labelled-otherwise = This is labelled { $found }, but the field takes { $wanted }.
fix-as-wanted = Use it as { $wanted }
bad-sum = { $lines ->
        [rows] Row { $place } sums to { $sum }, not 1.
       *[columns] Column { $place } sums to { $sum }, not 1.
    }
fix-turn = { $lines ->
        [rows] Read it by rows
       *[columns] Read it by columns
    }
fix-scale-lines = { $lines ->
        [rows] Scale each row to sum to 1
       *[columns] Scale each column to sum to 1
    }

## Practice

how-amount = to two places or more, or as in log2(5) - 2
how-amounts = in order, with commas between
how-fraction = a fraction, or to two places or more
how-fractions = in order, such as 1/3, 2/3
sheet-unit = Information is in
sheet-inputs = A channel’s input has
unit-rule = { $unit ->
        [nat] Measure information in nats.
        [hartley] Measure information in hartleys.
       *[bit] Measure information in bits.
    }
slip-base = Another base.
other-base = { $used ->
        [nat] That takes natural logarithms. This working needs { $wanted }.
        [hartley] That takes logarithms to base 10. This working needs { $wanted }.
       *[bit] That takes logarithms to base 2. This working needs { $wanted }.
    }
slip-sign = The sign.
sign-of-logarithm = { $is_negative ->
        [yes] { $ratio } is below 1, so its logarithm is negative.
       *[no] { $ratio } is above 1, so its logarithm is positive.
    }
slip-weight = Not weighted.
weight-forgotten = That is the logarithm alone. Multiply it by { $weight }.
hand-term = Term
hand-value = Value
# $name is a formula, such as H(X), and $of a symbol or a pair of them.
hand-give-term = Towards { $name }, work out the row of { $of }, to two places or more.
hand-logarithm = { $log }({ $ratio }) is { $value }. Multiply it by what stands before it.
hand-give-sum = Add the terms up, to get { $name }.
hand-add = Work out `{ $terms }`.
hand-give = Work out the value of { $name }.
hand-work-out = Work out `{ $formula }`.

## Quantity

mark-two-ways = { $typed } reads two ways: its mark may be a thousands separator, or a decimal one.
use-value = Use { $value }
not-a-quantity = { $typed } is not a number in this field’s unit.
quantity-out-of-range = { $typed } is outside the limits, 0 to 10¹⁸.

## Revision

not-a-count = { $typed } is not a whole number, and this is a table of counts.
giving-way = { $scope ->
        [rows] Type a probability, and press Enter. The row’s last cells give way, so that it still sums to 1.
        [columns] Type a probability, and press Enter. The column’s last cells give way, so that it still sums to 1.
       *[all] Type a probability, and press Enter. The table’s last cells give way, so that it still sums to 1.
    }
type-a-count = Type a count, and press Enter.

## Shown

click-a-cell = click a cell to change it
must-stay-1 = No other cell can give way, so this one must stay 1.

## Sliders

slider = The probability of { $name }, in hundredths

## Writing

field-unit = Unit
unit-bit = bits
unit-nat = nats
unit-hartley = hartleys
tuple = ({ $items })
percentage = { $number }%
amount = { $unit ->
        [nat] { $value } { $value ->
                [one] nat
               *[other] nats
            }
        [hartley] { $value } { $value ->
                [one] hartley
               *[other] hartleys
            }
       *[bit] { $value } { $value ->
                [one] bit
               *[other] bits
            }
    }
units = { $unit ->
        [nat] nats
        [hartley] hartleys
       *[bit] bits
    }
result = **{ $amount }**
