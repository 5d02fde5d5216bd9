## The lab

heading = Kraft’s inequality
summary = Short words are expensive. A prefix code exists exactly when the words’ shares of the tree add up to at most 1.
example-room-to-spare = Room to spare
example-a-full-tree-in-any = A full tree, in any order
example-one-word-too-many = One word too many
example-three-digits = Three digits
example-over-1-by-a-hair = Over 1 by a hair
example-halving-never-fills-it = Halving never fills it

## Practice: questions

question-codewords = Codewords
ask-codewords = the codewords
how-in-the-order = In the order of the lengths, or “none”
wrong-length = Codeword { $place } has length { $length }, not { $wanted }.
valid-other = It is a prefix code with these lengths, though not the first in order.
rule-codewords = A prefix code exists whenever the Kraft sum is at most 1.

## Report

field-radix = Code digits

## Input

field-lengths = Lengths of the words
type-lengths = Type some lengths, such as 1, 2, 3, 3.
fix-numbered = It numbers the words
fix-all-lengths = They are all lengths

## Outputs

output-codewords = codewords
output-sum = Kraft sum

## Practice

find-code = Find a prefix code with these lengths, in this order, if there is one. Serve the shortest first, and equal lengths as listed: each takes the first word of its length, in counting order, that has no earlier word as a prefix.
given-lengths = A { $radix ->
        [2] binary code
        [3] ternary code
       *[other] code on the digits 0 to { $last }
    } is to have words of lengths `{ $lengths }`.

## Scene: caution

caution-title = Good lengths can make a bad code
caution = Change **{ $name }** from `{ $old }` to `{ $new }`. The lengths and the sum stay the same, but the code is ambiguous.
caution-link = Test it →

## Scene: interval

picture = The full tree beside the interval from 0 to 1, with the share that each word uses up
add-word = Add a word of { $length } { $length ->
        [one] digit
       *[other] digits
    }, such as { $word }
remove-word = Remove { $name } = { $word }
longer-words = { $count } { $count ->
        [one] longer word
       *[other] longer words
    }
free = { $free } free
no-room-one = { $name }: no room
no-room-many = { $count } more: no room

## Scene

picture-title = The tree and the interval
picture-click = click a free node to add a word, or a word to remove it
sum-under = The Kraft sum is **{ $sum }**, which leaves { $free } of the tree free.
exists = A prefix code exists.
sum-one = The Kraft sum is exactly **1**: no word can be added or shortened.
sum-over = The Kraft sum is **{ $sum }**, so no uniquely decodable code has these lengths.
exists-not = No prefix code exists.

## Scene: progress

start = The whole tree is free. Hand out { $count } { $count ->
        [one] word
       *[other] words
    }, shortest first.
word-step = **{ $name }** takes `{ $word }`, the first free word of { $length } { $length ->
        [one] digit
       *[other] digits
    }. That uses { $share } of the tree, and brings the sum to **{ $sum }**.
no-room-step = **{ $name }** needs { $share } of the tree for its { $length } { $length ->
        [one] digit
       *[other] digits
    }, but the sum is already 1: **no word is free**.

## Scene: table

pager-words = Words
no-room = no room
table = Each word’s share, and the sum so far
column-symbol = Symbol
column-word = Word
column-length = Length
column-share = Share
column-sum = Sum
table-title = The Kraft sum
table-note = shortest first
exact-sum = Exactly, it is `{ $sum }`.
shorten = Shorten { $name }
lengthen = Lengthen { $name }

## Scene: tree

tree-title = The code’s own tree
tree-note = all the way down
tree-drawing = The code’s tree

## By hand

hand-serve = `{ $name }` needs a word of length { $length }. Take a free node for it, or type the word.
hand-free-nodes = { $is_full ->
        [yes] The shares of the words so far add up to 1, so every node at depth { $length } lies under one of them.
       *[no] Any node at depth { $length } will do, if no word lies on the way down to it.
    }
hand-one-is-free = A node at depth { $length } is still free.
hand-not-a-word = { $typed } is not a word of the digits 0 to { $last }.
hand-not-free = Not a free node.
hand-blocked = { $is_same ->
        [yes] `{ $given }` is taken.
       *[no] `{ $given }` begins with `{ $taken }`, which is taken.
    }
hand-shortest-first = Shortest first.
hand-other-depth = `{ $given }` has the length { $depth }, and the next word needs { $length }.
hand-give-up = No node is free
hand-take = Take { $word }
hand-your-tree = Your tree
hand-table = The lengths, shortest first
hand-symbol = Symbol
hand-length = Length
hand-share = Share
hand-word = Word
