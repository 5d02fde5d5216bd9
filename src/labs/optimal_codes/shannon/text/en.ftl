## The lab

heading = Shannon’s code
summary = Round each symbol’s information up to a length, then find words. Books call this, and Fano’s code, “Shannon–Fano”.
example-four-letters = Four letters
example-words-from-running-sums = Words from running sums
example-powers-of-2-waste-nothing = Powers of 2 waste nothing
example-a-rare-symbol-wastes-digits = A rare symbol wastes digits
example-three-code-digits = Three code digits
example-triples-beat-single-letters = Triples beat single letters
sheet-assign = Shannon: a symbol takes

## Report

field-assign = A symbol takes
assign-first-free = the first free word
assign-cumulative = the running sum’s digits

## Input

impossible-symbol = { $name } has probability 0, so Shannon’s rule would give it an endless codeword. Leave it out, or use Huffman’s or Fano’s code.

## Practice

rule-first-free = A symbol of probability $p$ has length $\lceil \log_{ $radix } (1/p) \rceil$, and takes the first word of its length, in counting order, that has no earlier word as a prefix.
rule-cumulative = A symbol of probability $p$ has length $\lceil \log_{ $radix } (1/p) \rceil$, and takes the first digits of the sum of the probabilities before it.
legend-first-free = A symbol’s length is that of the first power that its probability reaches.
legend-cumulative = A symbol’s word is the underlined start of the sum before it.
valid-lengths = It is a prefix code with Shannon’s lengths, which is all that his bound needs.
wrong-length = The word for { $name } should not have length { $length }. Take the least s for which 1/{ $radix } to the power s is at most its probability.

## Scene: interval

interval-drawing = Each symbol’s probability as a stretch of the unit interval, above the stretch of its word
interval-probabilities = probabilities
interval-words = numbers whose digits begin with each word
interval-note = a word takes ${ $radix }^{"{"}-s{"}"}$, never more than its $p$
interval-title = Why there is room

## Scene

pager-rows = Rows
tree-note-page = the words on this page of the table
tree-note = a word of length $s$ is a leaf $s$ levels down
tree-title = Code tree
tree-drawing = The tree of Shannon’s code

## Scene: progress

sort = Sort the { $count } { $count ->
        [one] symbol
       *[other] symbols
    }, heaviest first. Each will get the least length $s$ with ${ $radix }^{"{"}-s{"}"} \le p$.
summary-step = Every symbol has its word, and the average length is { $radix ->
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
certain = **{ $name }** is certain, so the rule asks for no digit at all. It gets one all the same.
# $lower and $upper are powers such as 1/8, and $value is the probability again.
length-step = **{ $name }** has probability { $probability }, and { $lower } ≤ { $value } < { $upper }, so its word will have **{ $radix ->
        [2] { $length } { $length ->
                [one] bit
               *[other] bits
            }
       *[other] { $length } { $length ->
                [one] digit
               *[other] digits
            }
    }**.
first-word = **{ $name }** takes the first word of { $radix ->
        [2] { $length } { $length ->
                [one] bit
               *[other] bits
            }
       *[other] { $length } { $length ->
                [one] digit
               *[other] digits
            }
    }: `{ $word }`.
next-word = **{ $name }** takes `{ $word }`, the first word of { $radix ->
        [2] { $length } { $length ->
                [one] bit
               *[other] bits
            }
       *[other] { $length } { $length ->
                [one] digit
               *[other] digits
            }
    } that does not begin with an earlier codeword.
first-sum = Nothing is above **{ $name }**, so its sum is 0. Keep { $radix ->
        [2] { $length } { $length ->
                [one] bit
               *[other] bits
            }
       *[other] { $length } { $length ->
                [one] digit
               *[other] digits
            }
    } after the point: `{ $word }`.
# $further is the digits that follow the word in the sum.
next-sum = The probabilities above **{ $name }** add up to { $sum }, which is `0.{ $word }{ $further }` in base { $radix }. Keep { $radix ->
        [2] { $length } { $length ->
                [one] bit
               *[other] bits
            }
       *[other] { $length } { $length ->
                [one] digit
               *[other] digits
            }
    } after the point: `{ $word }`.

## Scene: table

table = The sorted symbols, with their lengths and words
column-symbol = Symbol
column-probability = *p*
column-power = { $radix }⁻ˢ ≤ *p*
column-length = Length *s*
column-sum = Sum above
column-expansion = In base { $radix }
column-codeword = Codeword
table-title = Shannon’s table
table-click = click a length or a word to see it found
show-how = { $value }: show how { $name } gets its { $what ->
        [length] length
       *[word] word
    }

## By hand

hand-give-length = Give the length of the word for `{ $name }`.
hand-give-word = { $is_cumulative ->
        [yes] Give the word for `{ $name }`, from the sum above it.
       *[no] Give `{ $name }` the first free word of its length.
    }
hand-least-length = Find the least s for which 1/{ $radix }ˢ is at most { $share }.
hand-rounded-down = Rounded down.
hand-too-short = A length of { $length } is too short: { $power } is more than { $share }.
hand-too-long = A length of { $given } is not the least that { $share } allows.
hand-expand = Write { $sum } in base { $radix }, and keep { $length } places after the point.
hand-first-free = Count through the words of length { $length }, and take the first that begins with no word above.
hand-own-included = Its own probability added.
hand-only-above = The sum for `{ $name }` has only the symbols above it, and is { $sum }.
hand-word-length = `{ $given }` does not have the length { $length }.
hand-blocked = { $is_same ->
        [yes] `{ $given }` is taken.
       *[no] `{ $given }` begins with `{ $word }`, which is taken.
    }
hand-not-expansion = In base { $radix }, { $sum } does not begin `0.{ $given }`.
hand-not-first = `{ $given }` is not the first free word of its length.
hand-table = Shannon’s table
hand-symbol = Symbol
hand-length = Length
hand-sum-above = Sum above
hand-word = Word
hand-your-tree = Your tree
