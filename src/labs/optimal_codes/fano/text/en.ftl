## The lab

heading = Fano’s code
summary = Cut the sorted list into two nearly equal halves, again and again. Books call this, and Shannon’s code, “Shannon–Fano”.
example-six-symbols = Six symbols
example-where-fano-loses-to-huffman = Where Fano loses to Huffman
example-two-equal-cuts = Two equal cuts
example-perfect-halves-reach-the-entropy = Perfect halves reach the entropy
example-three-digits-three-parts = Three digits, three parts
example-counting-a-text = Counting a text
example-triples-beat-single-letters = Triples beat single letters
sheet-split = Fano: of equal cuts, take

## Report

field-split = Of equal cuts, take
split-early = the earlier
split-late = the later

## Practice: cuts

word-too-long = { $word } goes on after its symbol stands alone.
uneven-first = The first digit does not cut the sorted list { $radix ->
        [2] where the two sums differ least
       *[other] into as many parts as it can, with sums as nearly equal as they can be
    }.
uneven-later = The digit after { $digits } does not cut the sorted list { $radix ->
        [2] where the two sums differ least
       *[other] into as many parts as it can, with sums as nearly equal as they can be
    }.
valid-cuts = Every cut is as even as it can be. Only the free choices differ from the lab’s.

## Practice

legend = Each line marks a cut, and each cut adds a digit to the words on both sides of it.
rule-halves = Cut where the two sums differ least, taking the { $late ->
        [yes] later
       *[no] earlier
    } of two equal cuts; the upper part gets 0.
rule-parts = Cut into { $radix } parts with sums as nearly equal as they can be (their squares add up to least), taking the { $late ->
        [yes] later
       *[no] earlier
    } of equal cuts; the parts get 0, 1, … from the top.

## Scene: choice

# The name of a group of symbols: the $group of other messages.
group = { $size ->
        [2] { $first } and { $last }
       *[other] { $first } to { $last }
    }
lone-sort = There is only **{ $name }**, so there is nothing to cut.
lone-word = A lone symbol still needs a word, and gets `0`.
sort = Sort the { $count } { $count ->
        [one] symbol
       *[other] symbols
    }, heaviest first: **{ $top }** is at the top and **{ $bottom }** at the bottom.
summary-step = Every symbol stands alone, and the average length is { $radix ->
        [2] { $average } { $average ->
                [one] bit
               *[other] bits
            }
       *[other] { $average } { $average ->
                [one] digit
               *[other] digits
            }
    } a { $per ->
        [block] block
       *[symbol] symbol
    }, against an entropy of { $entropy }.
huffman-shorter = Huffman’s code is shorter, at { $average }.
huffman-no-shorter = Huffman’s code is no shorter.
cut-pair = A pair has only one cut: **{ $first }** ({ $top }) gets `0`, and **{ $second }** ({ $bottom }) gets `1`.
cut = Cut the group { $group } after **{ $name }**: the top weighs **{ $top }** and gets `0`, the bottom **{ $bottom }** and gets `1`.
cut-alone = No other cut is as even.
cut-tie = Cutting after { $name } is as even; the { $late ->
        [yes] later
       *[no] earlier
    } cut is taken.
past-bound-reason = That bound needs every probability to be above 0. All cuts among the zeros are equally even, so the later cut sheds them as slowly as it can, and each cut adds a { $radix ->
        [2] bit
       *[other] digit
    } to the words above it. Take the earlier cut, or leave those symbols out.
past-bound = Longer than H + 1.
taken = taken
as-even = as even
column-cut = Cut after
column-above = Above
column-below = Below
column-difference = Difference
choice-table = The cuts near the best one
choice-title = Where to cut the group { $group }
choice-note = the least difference wins

## Scene: parts

parts-single = The group { $group } has only { $count } { $count ->
        [one] symbol
       *[other] symbols
    }, so each gets a digit of its own, `0` to `{ $last }`.
parts = Cut the group { $group } after **{ $names }**: the parts weigh **{ $weights }**, and get `0` to `{ $last }`.
parts-alone = No other cuts are as even.
parts-tie = Cutting after { $names } is as even; the { $late ->
        [yes] later
       *[no] earlier
    } cuts are taken.
column-parts = The parts
column-squares = Sum of squares
parts-table = The cuts near the best ones
parts-note = the more even the parts, the less their squares add up to

## Scene: table

pager-rows = Rows
digit-from-cut = { $digit }, from cut { $cut }
table = The sorted symbols, with the digit that each cut gives them
column-symbol = Symbol
column-count = Count
column-probability = *p*
column-digit = Digit { $place }
column-codeword = Codeword
table-title = Fano’s table
table-note = each line is a cut
table-click = each line is a cut; click a digit to see it made

## Scene: tree

show-cut = Show cut { $cut }, of the group weighing { $weight }
tree-title = Code tree
tree-note = it grows from the root
tree-click = it grows from the root; click a fork to see its cut
tree-drawing = The tree of Fano’s code

## By hand

hand-cut = { $radix ->
        [2] Cut any group in two, where the sums of its parts are nearest.
       *[other] Cut any group into { $radix } parts, whose sums are as near as can be.
    }
hand-cut-more = Place the next cut in the same group.
hand-add-up = These add up to { $total }. Add them from the top, and cut where each of the { $parts } parts is nearest to its share.
hand-not-nearest = That cut gives { $sums }, which differ by { $gap }. The sums of another differ by { $least }.
hand-not-even = Those cuts give { $sums }, and others give more even parts.
hand-counted = Symbols counted, not weighed.
hand-not-inside = The place below { $name } is not inside the group that is being cut.
hand-cuts-needed = This group takes { $wanted ->
        [one] 1 cut
       *[other] { $wanted } cuts
    }, not { $given }.
hand-no-cut = Name the symbol above the cut.
hand-cut-below = cut below
hand-cut-below-name = Cut below { $name }
hand-list = The sorted list
hand-symbol = Symbol
hand-weight = Weight
hand-digits = Digits
hand-your-tree = Your tree
