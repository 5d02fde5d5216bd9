## The lab

heading = Adaptive Huffman
summary = One pass and no table: encoder and decoder grow the same tree, and mend it after every symbol.
example-grows = The tree grows and swaps
example-alphabet = New letters from an alphabet
example-overtakes = A latecomer climbs to the top
example-subtree = A whole subtree moves
example-script = Any script, as UTF-8
example-decode = Decode some bits

## Input

field-text = Text
field-received = Bits to decode
field-alphabet = Alphabet
alphabet-placeholder = a-z, or empty for UTF-8
field-spelling = New letters take
spelling-phased = e or e + 1 bits
spelling-equal = one length
type-a-text = Type a text to encode.
no-alphabet = Spell new characters in UTF-8
add-letter = Put it in the alphabet
too-many-letters = An alphabet has at most { $limit } letters.
letter-twice = { $letter } is in the alphabet twice.
one-letter = An alphabet needs two letters at least.
not-a-letter = Character { $place } of the text, { $character }, is not in the alphabet.

## Outputs

output-bits = bits
decode-bits = Decode these bits
output-text = text
encode-text = Encode this text

## Scene: sentences

opening = Both trees are one leaf, **NYT**, which stands for every symbol that is not yet sent.
# $spelt and $path are bits.
send-first = { $decodes ->
        [yes] The tree is only NYT, so the bits begin by spelling a symbol: `{ $spelt }` is “`{ $symbol }`”.
       *[no] NYT is the root, so its word is empty, and “`{ $symbol }`” is just spelt out: `{ $spelt }`.
    }
send-new = { $decodes ->
        [yes] `{ $path }` leads to NYT, so a new symbol follows: `{ $spelt }` is “`{ $symbol }`”.
       *[no] “`{ $symbol }`” has no leaf yet, so the encoder sends NYT’s word, `{ $path }`, and spells it out: `{ $spelt }`.
    }
send-known = { $decodes ->
        [yes] `{ $path }` leads to the leaf of “`{ $symbol }`”.
       *[no] “`{ $symbol }`” has a leaf, so the encoder sends the way down to it: `{ $path }`.
    }
grown = On both sides NYT splits: a new NYT on the 0 branch, and “`{ $symbol }`” on the 1 branch.
# $rising and $other are each a node, as named below.
swapped = Before its count rises from { $count }, { $rising } swaps with the highest node of that count, { $other }.
counted = Counting “`{ $symbol }`” { $has_swapped ->
        [yes] goes on with no more swaps
       *[no] needs no swap
    }: each node from its leaf up to the root has gained 1. It now has the count { $count } and the word `{ $word }`.
node = { $is_leaf ->
        [yes] the leaf { $leaves }
       *[no] the node over { $leaves }
    }
rest = The steps stop after { $stepped } symbols. This is the tree after all { $count }.
stop-cut = The bits from bit { $bit } on end in the middle of a symbol.
stop-misspelt = From bit { $bit } on, the bits lead to NYT but spell no { $has_alphabet ->
        [yes] letter of the alphabet
       *[no] character in UTF-8. If they were made for an alphabet, type it in
    }.
stop-not-new = From bit { $bit } on, the bits announce a new symbol, but “`{ $symbol }`” has its leaf already.

## Scene

stopped = Stopped.
tree = The code tree
# “Not yet transmitted”, as books have it.
unseen = NYT
root = root
encoder = Encoder
encoder-note = finds the symbol’s leaf, and sends its word
decoder = Decoder
decoder-note = follows the bits down a tree of its own
symbol-number = Symbol { $number }
pager-symbols = Symbols
order = The sibling property
order-note = { $is_whole ->
        [yes] the nodes
       *[no] some of the nodes
    } from the lowest to the highest: siblings stand together, and after each symbol the counts never fall
working = Symbol by symbol
working-table = What is sent for each symbol
column-number = No.
column-symbol = Symbol
column-path = Way down
column-spelt = Spelt out
column-swaps = Swaps
spellings = New letters
phased-note = of the { $letters }, the first { $first } take { $long } bits and the others { $short }
equal-note = each of the { $letters } takes { $width } { $width ->
        [one] bit
       *[other] bits
    }
result = The result
all-spelt = All spelt out
for-symbols = for { $count } { $count ->
        [one] symbol
       *[other] symbols
    }
adaptive = Adaptive
two-passes = Huffman in two passes
two-passes-note = and a table besides
split = Ways down the tree took { $paths } { $paths ->
        [one] bit
       *[other] bits
    }, and spelling new symbols { $spelling }.
whole-result = The whole result

## Practice

sheet-spelling = In adaptive Huffman, new letters take
question-bits = Bits
ask-bits = the bits
how-bits = Zeros and ones; spaces are skipped
ask-text = the text
how-text = Its characters; _ is a space
decoding-rule = Mend the tree after every symbol, before you read on.
belongs-to = That bit is for symbol { $number }, “{ $symbol }”. Check the tree as it stands before it.
encode-task = Encode `{ $text }` by adaptive Huffman coding (FGK).
decode-task = Decode `{ $bits }`, which was sent by adaptive Huffman coding (FGK).
state-tree = The tree starts as one leaf, NYT. When that splits, NYT is the 0 branch and the new symbol the 1 branch.
state-utf8 = A new symbol follows NYT’s word in UTF-8, which for English letters is their 8-bit ASCII.
state-phased = After NYT’s word, letter $k$ of `{ $alphabet }` is spelt as $k - 1$ in { $long } bits if $k \le { $first }$, and else as $k - { $less }$ in { $short }.
state-equal = After NYT’s word, letter $k$ of `{ $alphabet }` is spelt as $k - 1$ in { $width } { $width ->
        [one] bit
       *[other] bits
    }.

## By hand

column-left = Bits left
hand-give-bits = Type all the bits that are sent for `{ $symbol }`.
hand-new = `{ $symbol }` is new: send the way down to NYT, and then `{ $spelt }`.
hand-known = `{ $symbol }` has a leaf: send the way down to it, and nothing more.
hand-only-spelt = Only spelt out.
hand-not-spelt = Not spelt out.
hand-backwards = Read upwards.
hand-from-the-root = A word is read from the root down.
hand-give-symbol = Follow the bits down the tree, and type the next symbol.
hand-read-new = The bits lead to NYT, and then `{ $spelt }` spells a new symbol.
hand-give-swap = The count of { $node } is to rise next. Tap the node that it must first swap with.
hand-swap-with = Swap with { $node }
hand-swap-rule = Take the highest node of count { $count }: the last of them in the row under the tree.
hand-not-first = Not the highest.
hand-other-count = It swaps with a node of its own count, { $count }.
