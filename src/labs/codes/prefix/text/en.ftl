## The lab

heading = Prefix codes
summary = Can this code be read back? With no gaps between the words, it may be read at once, after a wait, or in two ways.
example-no-waiting = No waiting
example-distinct-words-two-readings = Distinct words, two readings
example-decodable-after-a-long-wait = Decodable, after a long wait
example-ambiguity-that-hides = Ambiguity that hides
example-short-words-for-common-letters = Short words for common letters
example-three-digits = Three digits
example-a-code-in-letters = A code in letters

## Practice: questions

question-readings = Readings
ask-readings = every reading of the digits
how-with-between-them = With ; between them, or “none”
question-uniquely-decodable = Uniquely decodable
ask-uniquely-decodable = whether the code is uniquely decodable
how-yes-or-no = Yes or no
question-prefix-free = Prefix-free
ask-prefix-free = whether the code is prefix-free
question-ambiguous = Ambiguous
ask-ambiguous = a string with two readings
how-its-digits-or = Its digits, or “none”
rule-prefix-free = Look for a word that begins another.
rule-ambiguous = Start from a word that begins another, and follow what is left over.
no-reading = That string has no reading at all.
one-reading = That string has only one reading.
valid-ambiguous = It has two readings, though it is not the first of the shortest.
rule-decodable = Follow the dangling suffixes: some string has two readings just if one of them is a codeword.
rule-readings = The codewords of a reading, run together, make exactly the digits received.
not-a-reading = { $reading } is not a reading.
more-readings = Each of these is a reading, but there are more.

## Input

radix-as-used = as used
field-code = Codewords
placeholder-code = A=0, B=10, C=11, or just 0 10 11, or a ab bb
field-radix = Code digits
field-received = Received digits
field-message = Message
field-source = Probabilities or counts
placeholder-source = one for each symbol
fix-clear = Clear it
fix-clear-all = Clear all that does not suit this code
fix-title = It is a title
fix-symbol = It is a symbol
too-many-letters = The code uses { $least } letters, and radix { $radix } has only { $radix }.
digit-too-high = The code uses the digit { $digit }, which radix { $radix } does not have.
fix-radix = Use radix { $least }
message-too-long = That is more than the limit of { $limit } characters.
received-too-long = That is more than the limit of { $limit } digits.
source-size = Give one number for each symbol: the code has { $wanted }, and the source { $given }.
source-lacks = The source has no symbol { $name }, which the code has.

## Outputs

output-encoded = encoded message
decode-it = Decode it
output-decoded = decoded message
output-ambiguous = ambiguous string

## Practice

legend = The suffix that is left dangling is underlined.
given-code = A code has the words `{ $words }`.
given-radix = It is a { $radix ->
        [2] binary code
        [3] ternary code
       *[other] code on the digits 0 to { $last }
    }.
task-encode = Encode `{ $message }`.
task-decode = Decode `{ $digits }`, in every way that is possible.
task-prefix-free = Is it a prefix code?
task-ambiguous = Find the shortest string with two readings; of several, the first in dictionary order.
task-average = Find its average length for the source `{ $source }`.
task-decodable = Is it uniquely decodable?
reason-forwards = No word begins another, so each is known as soon as it ends.
reason-backwards = No word ends another, so read from the right.
reason-ambiguous = For example, `{ $digits }` reads as { $one } and as { $other }.
reason-decodable = So no string has two readings.

## Scene: decoding

off-the-tree = The tree has no such branch, so no message begins with these digits.
completes = That completes `{ $word }`: write **{ $symbols }**, and go back to the root.
settles-late = That settles **{ $symbols }**, after a wait of { $wait } { $wait ->
        [one] digit
       *[other] digits
    }.
settles = That settles **{ $symbols }**.
not-a-word = `{ $digits }` is not a word yet, so go on down the tree.
inseparable = The digits so far have two readings, and nothing that follows can part them.
places-or-more = { $places } or { $count } more
must-wait = The current word may start at digit { $places }, so the decoder must wait.
digit-is = Digit { $place } is `{ $digit }`.
end-stuck = `{ $digits }` has **no reading**: digit { $place } leaves the tree.
end-unfinished = `{ $digits }` has **no reading**: it cannot be cut into whole words.
end-one-reading = The digits end, and `{ $digits }` has one reading: **{ $reading }**.
end-long-readings = The digits end, and `{ $digits }` has **{ $countless ->
        [yes] more than 10¹⁹ readings
       *[no] { $count } { $count ->
                [one] reading
               *[other] readings
            }
    }**.
end-two-readings = The digits end, and `{ $digits }` has 2 readings: **{ $one }** and **{ $other }**.
end-many-readings = The digits end, and `{ $digits }` has { $countless ->
        [yes] more than 10¹⁹ readings
       *[no] { $count } { $count ->
                [one] reading
               *[other] readings
            }
    }, among them **{ $one }** and **{ $other }**.
decoder-title = Decoder
decoder-empty = type some digits to walk them down the tree
decoder-click = click a digit to stop there
walk-cut = Only the first { $limit } digits are walked. The readings are of them all.
digit-label = Digit { $place }: { $digit }
wall = The received digits, over the readings that are still alive
none-settled-at-end = No symbol was settled before the end.
none-settled = No symbol is settled yet.
settled = { $is_ahead ->
        [yes] Settled on the way
       *[no] Settled
    }: **{ $symbols }**.
no-waiting = No waiting: each was known at its own last digit.
longest-wait = The longest wait was { $wait } { $wait ->
        [one] digit
       *[other] digits
    }, for **{ $name }**.
first-readings = the first { $shown } of { $countless ->
        [yes] more than 10¹⁹ readings
       *[no] { $count } { $count ->
                [one] reading
               *[other] readings
            }
    }
readings-strip = The readings

## Scene: encoding

pager-symbols = Symbols
code-title = The code
column-symbol = Symbol
column-word = Word
column-length = Length
column-share = Share
column-weight = Weight
code-note = give a source to find its average length
kraft-over = over 1: no decodable code has these lengths.
kraft-same-lengths = a prefix code has the same lengths.
kraft-full = no branch is wasted.
kraft-spare = a branch is still free.
kraft-link = Open in Kraft →
kraft-sum = Kraft sum
exactly = exactly { $fraction }
average-length = Average length
entropy = Entropy
entropy-note = no decodable code averages less
encoder-title = Encoder
encoder-note = the words are sent with no gaps
encoded-strip = The message, encoded
send = Send { $count } { $count ->
        [one] digit
       *[other] digits
    } to the decoder
best-already = No other way of sharing out these words makes this message shorter.
best = Give the shortest words to the most frequent symbols, and it takes only **{ $count } { $count ->
        [one] digit
       *[other] digits
    }**:
reassigned-strip = The message, with the words reassigned

## Scene

start = The tree holds { $count } { $count ->
        [one] word
       *[other] words
    }, each a path from the root. First test whether any string has two readings.

## Scene: rounds

# $others lists the $count other suffixes of this round.
round = Round { $round }: `{ $start }` begins `{ $whole }`, and `{ $suffix }` is left { $count ->
        [0] dangling
       *[other] dangling, as well as { $others }
    }.
round-first-empty = Round 1: no word begins another, so nothing dangles.
round-empty = Round { $round }: no word begins a suffix of the last round, or begins with one.
ending-repeated = **{ $one }** and **{ $other }** share the word `{ $word }`, so the code is **ambiguous** with no need of a test.
ending-codeword = The suffix `{ $suffix }` is the word of **{ $name }**, so two readings can end together: the code is **ambiguous**.
ending-nothing-new = Nothing is new, so no codeword will ever dangle: the code is **uniquely decodable**.
ending-empty = With an empty set the test ends: the code is **uniquely decodable**.
ending-too-long = The rest of the test is too long to show. It finds the code **{ $ambiguous ->
        [yes] ambiguous
       *[no] uniquely decodable
    }**.
test-table = The dangling suffixes of each round
column-set = Set
column-suffix = Suffix
column-origin = Left over from
column-remark = Remark
test-title = Sardinas–Patterson test
test-note = ambiguous exactly if a codeword ever dangles
shortest-ambiguous = The shortest string with two readings has { $length } { $length ->
        [one] digit
       *[other] digits
    }:
no-suffix = none
test-ends = the test ends
more-suffixes = and { $count } more
suffix-is-word = the word of **{ $name }**
suffix-new = new
suffix-seen = seen before

## Scene: tree

tree-title = Code tree
tree-click = click a node to add or remove its word
tree-note = a word is a path from the root
tree-drawing = The code’s tree
add-word = Add the word { $word }
remove-word = Remove { $name } = { $word }

## Scene: verdict

prefix-code-reason = No word begins another, so each symbol is known as soon as its word ends.
prefix-code = A prefix code.
# The $first and $second of the verdicts that follow.
named-word = **{ $name }** = `{ $word }`
decodable = Uniquely decodable, but not a prefix code.
decodable-reason = { $first } begins { $second }, so the decoder may have to wait. Still, no string has two readings.
ambiguous = Ambiguous.
ambiguous-reason = `{ $digits }` is both **{ $one }** and **{ $other }**. It is no prefix code: { $same ->
        [yes] { $first } is the same as { $second }
       *[no] { $first } begins { $second }
    }.

## By hand

hand-give-word = Type the word for `{ $name }`, or tap it in the tree.
hand-read-down = The word for `{ $name }` is read from the root down to it.
hand-read-upwards = Read from the leaf up.
hand-not-its-word = `{ $given }` does not lead to `{ $name }`.
hand-cut = Tap the last digit of the next word, or walk down the tree to it.
hand-follow = { $is_prefix_free ->
        [yes] Follow the digits down from the root, until you meet a symbol.
       *[no] More than one word may fit. Take the one after which the rest can still be read.
    }
hand-other-digits = The digits go on with `{ $next }`, not `{ $given }`.
hand-dead-end = `{ $given }` is a word, but what is left after it, `{ $rest }`, cannot be read.
hand-past-a-word = `{ $given }` is no word: it has gone past `{ $word }`.
hand-no-word-yet = `{ $given }` is no word yet.
hand-word-of = The word for { $name }
hand-walk-to = Walk to { $word }
hand-message = The message
hand-received = The digits received
hand-symbol = Symbol
hand-word = Word
hand-words = The codewords
hand-round = Round
hand-suffixes = Dangling suffixes
hand-add = Add
hand-find-suffix = { $round ->
        [1] Where one word begins another, type what is left over. Or decide.
       *[other] Where a suffix of the last round and a word begin alike, type what is left over. Or go on, or decide.
    }
hand-compare = Take `{ $short }` off the front of `{ $long }`.
hand-nothing-left = This round has all its suffixes, and none is a codeword.
hand-can-decide = { $is_decodable ->
        [yes] This round has nothing new, so no later one will hold a codeword.
       *[no] Compare what you have with the codewords.
    }
hand-not-dangling = { $round ->
        [1] No word followed by `{ $given }` makes another word.
       *[other] `{ $given }` is not left over between a word and a suffix of the last round.
    }
hand-found-before = `{ $given }` is in this round already.
hand-one-way-only = Compared one way only.
hand-one-is-missing = This round lacks a suffix: compare `{ $short }` with `{ $long }`.
hand-no-next-round = No further round is needed: this one decides.
hand-no-codeword-yet = None of your suffixes is a codeword, so nothing shows two readings.
hand-is-a-codeword = `{ $word }` stands for a symbol and can also be left over, so some string has two readings.
hand-not-over = This round has new suffixes, so the test goes on.
hand-next-round = Next round
hand-decodable = Uniquely decodable
hand-ambiguous = Not uniquely decodable
