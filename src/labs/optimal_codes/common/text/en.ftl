## Questions

question-codewords = Codewords
ask-codewords = the codewords
how-in-the-symbols = In the symbols’ order, or as A=… B=…
question-entropy = Entropy
ask-entropy = the entropy
how-in-bits-to = In bits, to two places or more
question-efficiency = Efficiency
ask-efficiency = the efficiency
question-redundancy = Redundancy
ask-redundancy = the redundancy
question-decoded = Decoded
ask-decoded = the decoded message
how-its-symbols = Its symbols
how-share = A decimal or a percentage

## Report

field-radix = Code digits
field-per = Averages are
per-symbol = per symbol
per-block = per block
code-too-large = The codewords would have { $digits } digits in all, and the limit is { $limit }.
leave-out-symbols = Leave out the least likely symbols.
use-shorter-blocks = Use shorter blocks.

## Cards: finished

pager-symbols = Symbols
finished-table = Each symbol’s codeword
column-count = Count
column-probability = Probability
column-word = Word
column-length = Length
finished-title = The finished code

## Cards: headline

length-per = Length per { $per ->
        [block] block
       *[symbol] symbol
    }
average-length = Average length
entropy = Entropy, the floor
entropy-for-each = for each { $per ->
        [block] block
       *[symbol] symbol
    }
entropy-in-bits = { $entropy } { $entropy ->
        [one] bit
       *[other] bits
    } a { $per ->
        [block] block
       *[symbol] symbol
    }
to-entropy = See this source’s entropy as an area
excess = Excess length
efficiency = Efficiency
redundancy = Redundancy
redundancy-note = 1 − efficiency
variance-per-block = Variance per block
variance = Variance of length
rival = The same by { $inventor ->
        [shannon] Shannon
        [fano] Fano
       *[huffman] Huffman
    }
rival-none = none
rival-obstacle = a probability is 0
percentage = { $number }%
exactly = exactly { $fraction }
rounded = rounded
kraft-full = no branch is wasted
kraft-spare = some room is unused
kraft-sum = Kraft sum
rival-same-source = on the same source
rival-link = Open in { $inventor ->
        [shannon] Shannon
        [fano] Fano
       *[huffman] Huffman
    } →

## Cards: message

send-title = Send a message
send-note = no gaps are needed between the codewords
decoder-note-whole = each leaf names a symbol; then back to the root
decoder-note-path = only the path being read is drawn
decoder-title = Decode down the tree
no-digits = There are no digits to decode.
message-strip = Each symbol of the message, with its codeword
encoded-strip = The encoded message
# $each is the length for one symbol. A code of radix 2 counts in bits, and any other in digits.
cost = { $what ->
        [message] The message
        [text] The text
       *[sample] This sample
    } of { $symbols } { $symbols ->
        [one] symbol
       *[other] symbols
    } takes **{ $radix ->
        [2] { $digits } { $digits ->
                [one] bit
               *[other] bits
            }
       *[other] { $digits } { $digits ->
                [one] digit
               *[other] digits
            }
    }**: { $radix ->
        [2] { $each } { $each ->
                [one] bit
               *[other] bits
            }
       *[other] { $each } { $each ->
                [one] digit
               *[other] digits
            }
    } a symbol.
first-codewords = The first { $count } codewords are shown.
decode-as-far = Decode as far as digit { $place }: { $word }
decoded-strip = The digits, cut into codewords, with their symbols
decoded-whole = The digits decode to { $symbols } { $symbols ->
        [one] symbol
       *[other] symbols
    }, with nothing left over.
decoded-unfinished = After { $symbols } { $symbols ->
        [one] symbol
       *[other] symbols
    } the digits end inside a codeword: `{ $rest }` is left over.
decoded-dead-end = After { $symbols } { $symbols ->
        [one] symbol
       *[other] symbols
    } decoding stops at digit { $place }: no codeword begins `{ $rest }`.
first-digit = First digit
previous-digit = Previous digit
next-digit = Next digit
last-digit = Last digit
digit-is = Digit { $place } is `{ $digit }`.
path-at-leaf = The path `{ $path }` ends at a leaf: write down **{ $name }**.
path-off-tree = The path `{ $path }` leads to no symbol.
path-short = The path `{ $path }` stops short of a leaf.
path-goes-on = The path `{ $path }` has not reached a leaf, so read on.
decoder-tree = The decoder’s path down the code tree

## Cards: orders

orders-own = { $inventor ->
        [shannon] Shannon
        [fano] Fano
       *[huffman] Huffman
    }’s code
orders-plot = The average length per symbol for each block length, between the entropy and its upper bound
orders-across = Block length k
orders-up = { $radix ->
        [2] bits
       *[other] digits
    } per symbol
orders-entropy = Entropy H
orders-title = Longer blocks
orders-note = $k$ independent symbols share one word’s waste

## Cards: outputs

output-encoded = encoded message
decode-it = Decode it
output-decoded = decoded message
output-code = code

## Cards: phrases

column-symbol = Symbol
column-block = Block

## Cards: word tree

unused-branch = unused

## Input

field-message = Message to encode
placeholder-message = Type some symbols
field-received = Digits to decode
placeholder-received = Those of the message
fix-clear-digits = Clear the digits
fix-clear-message = Clear the message
too-many-digits = This comes to more than { $limit } digits, the limit.
message-too-long = A message may have at most { $limit } characters.
unfinished-block = The code takes { $order } symbols at a time, and the last block has only { $extra }. Add { $missing } more.

## Practice: questions

rule-divide = Then divide by the block length.
rule-decoded = Read digits until they make a codeword, and then start again.
rule-multiply = Then multiply by the block length.
valid-entropy-in-digits = That is the entropy in the code’s digits; the lab gives it in bits.
rule-entropy = Add up p log₂(1/p) over the symbols.
valid-rounded-entropy = That follows from the entropy rounded to { $places } places.
rule-efficiency = Divide the entropy by { $radix ->
        [2] the average length
       *[other] the average length times log₂ of the radix
    }.
valid-excess = That is L − H, which some books call the redundancy. Here it is 1 − efficiency.
rule-redundancy = Divide the entropy by { $radix ->
        [2] the average length
       *[other] the average length times log₂ of the radix
    }, and take that from 1.

## Practice: statement

given-text = Count the characters of `{ $text }`, in order of first appearance.
given-source = A source has the distribution `{ $source }`.
find-entropy = Find its entropy, in bits per { $per ->
        [block] block of { $order }
       *[symbol] symbol
    }.
list-the-symbols = List the symbols heaviest first, with equals in the order given.
# The $code of the messages that follow, where it is always the object of “Build”. $order is the length of a block.
code-to-build = { $inventor ->
        [shannon] Shannon
        [fano] Fano
       *[huffman] Huffman
    }’s { $radix ->
        [2] binary code
        [3] ternary code
       *[other] code on the digits 0 to { $last }
    }{ $order ->
        [1] {""}
       *[other] {" "}for blocks of { $order } symbols
    }
# $efficiency is a formula.
measured-so = { $per ->
        [block] Lengths and entropies are per block, and the efficiency is { $efficiency }.
       *[symbol] Lengths and entropies are per symbol, and the efficiency is { $efficiency }.
    }
build-efficiency = Build { $code }, and find its efficiency, { $efficiency }.
build-redundancy = Build { $code }, and find its redundancy, 1 − { $efficiency }.
build-average = Build { $code }, and find its average length per { $per ->
        [block] block of { $order }
       *[symbol] symbol
    }.
build = Build { $code }.
build-encode = Build { $code }, and encode `{ $message }` with it.
build-decode = Build { $code }, and decode `{ $digits }` with it.
build-codewords = Build { $code }, and give each symbol’s codeword.

## Practice: working

reason-average = The average length is { $sum } = { $average }.
reason-entropy = The entropy $\sum p \log_2 (1/p)$ is { $entropy } bits a symbol.
reason-block-entropy = A block of { $order } has { $entropy }.
reason-efficiency = In code digits that is { $floor }, against an average length of { $average }. Their ratio, the efficiency, is { $efficiency }, which leaves a redundancy of { $redundancy }.

## By hand

hand-no-such-symbol = { $name } is not one of the symbols.
