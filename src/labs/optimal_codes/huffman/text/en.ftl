## The lab

heading = Huffman’s code
summary = Merge the least likely symbols until one is left. No symbol-by-symbol code is shorter on average.
example-four-letters = Four letters
example-where-fano-loses = Where Fano loses
example-ternary-merges-2-first = Ternary merges 2 first
example-ties-change-the-lengths = Ties change the lengths
example-pairs-beat-single-letters = Pairs beat single letters
example-counted-by-the-block = Counted by the block
example-a-text-in-23-bits = A text in 23 bits
example-a-file-and-its-table = A file and its table
sheet-ties = Huffman: a tied sum goes
sheet-zero = Huffman: digit 0 goes to

## Report

field-ties = A tied sum goes
ties-below = below equals
ties-above = above equals
field-zero = Digit 0 goes to
zero-heavier = the heavier
zero-lighter = the lighter
fix-ties-above = Put tied sums above their equals

## File

drop-packed = Drop a file that this lab packed.
fix-pack-first = Pack something first
# $kind is the name of a kind of file, such as “a PNG picture”.
file-kind = It is { $kind }.
fix-pack-instead = Pack it instead
unpacks-too-large = This file unpacks to { $count } bytes, past the limit of { $limit } MB.
header-signature = This file was not packed by the Huffman lab, whose files start with “CWH”.
header-version = This file has version { $version } of the format, and only version { $known } can be read.
header-cut-off = The file ends before its table of codeword lengths does.
header-damaged = The file’s header is damaged: it describes no Huffman code.

## Input

field-swap = Merges swapped
field-data = Any file
field-packed = Packed file

## Practice

rule-first-merge = The first merge takes just enough entries for every later one to be full.
rule-merges = A merged entry goes { $above ->
        [yes] above
       *[no] below
    } its equals, and in each merge the { $lighter ->
        [yes] lowest (lightest)
       *[no] highest (heaviest)
    } entry gets 0.
rule-swaps = Then reverse the digits of these merges: { $merges }.
legend = In each list the entries with a star ({"*"}) are merged, and their sum is underlined in the next list. The words are then built from right to left.
valid-optimal = It is a prefix code with the least average length, so it is optimal too.
not-optimal = It is a prefix code, but its words average { $average } digits and Huffman’s are shorter. Always merge the lightest entries.

## Scene: canonical

pager-symbols = Symbols
canonical-first = start with zeros
canonical-next = add 1
canonical-longer = add 1, append { $count } { $count ->
        [one] zero
       *[other] zeros
    }
canonical-table = Each symbol’s canonical word
column-length = Length
column-word = Word
column-rule = Rule
canonical-title = The canonical code
canonical-note = the lengths alone rebuild it

## Scene: forest

tree-drawing = The code tree
tree-title = Code tree
tree-note-start = each symbol starts as a tree of its own
tree-note-click = click a node to { $radix ->
        [2] swap
       *[other] reverse
    } its branches
undo-swaps = Undo { $count } { $count ->
        [one] swap
       *[other] swaps
    }
swap-branches = { $swapped ->
        [yes] Swap back
       *[no] Swap
    } the branches of { $name }, weight { $weight }

## Scene: packed

download-packed = Download the packed file
packed-note-empty = an empty file needs no code: choose another above
packed-note = whatever the options: single bytes, binary, tied sums above, canonical words
packed-title = The packed file
size-table = Table
part-bytes = { $count } { $count ->
        [one] byte
       *[other] bytes
    }
part-signature = signature
part-version = CWH, version 1
part-count = count
part-which = which bytes occur
part-values = { $count } { $count ->
        [one] value
       *[other] values
    }
part-lengths = their lengths
part-words = codewords
parts-strip = The parts of the file, in hexadecimal

## Scene: progress

# The name of a merged entry that holds many symbols.
entry-and-more = { $first } + { $count } more

## Scene: reduction

reduction-title = Reduction table
column-number = No.
column-symbol = Symbol
column-entry = Entry
column-source = Source
column-step = Step { $step }
lists-shown = { $shown } of the { $all } lists are shown. Step to move along them.
reduction-note = {"*"} merges next; underlined was just merged

## Scene: sentences

lone-sort = **{ $name }** is the only symbol, so there is nothing to sort.
lone-merge = A codeword cannot be empty, so hang **{ $name }** from a root of its own.
lone-word = **{ $name }** gets `0`: one digit, though it carries no information.
plan-full = Each merge will take the last { $radix }.
plan-one = With { $radix } digits, one merge takes them all.
# $left entries are left on the list, and $later merges follow.
plan-short-first = The first merge takes only { $first }, which leaves { $left }: just right for { $later } { $later ->
        [one] full merge
       *[other] full merges
    } of { $radix }.
sort = Sort the { $count } symbols, heaviest first.
# One of the $entries of the messages that follow.
entry = **{ $name }** ({ $weight })
merge-root = Only { $entries } are left. Merge them into the root, of weight { $weight }.
# $count is from 2 to 10.
lightest = The { $count ->
        [2] two
        [3] three
        [4] four
        [5] five
        [6] six
        [7] seven
        [8] eight
        [9] nine
       *[other] ten
    } lightest are { $entries }.
merge = Merge them into one node of weight { $weight }.
merge-tie = Merge them into one node of weight { $weight }, which ties with **{ $name }** and goes { $above ->
        [yes] above
       *[no] below
    } it.
merge-ties = Merge them into one node of weight { $weight }, which goes { $above ->
        [yes] above
       *[no] below
    } its { $count } equals.
# One of the $parts of the two messages that follow.
part-gets = **{ $name }** gets `{ $word }`
split-root = Now work backwards from the root: { $swapped ->
        [yes] { $parts }, as you swapped them
       *[no] { $parts }
    }.
split = **{ $name }** has the word `{ $word }`. Its parts each add a digit: { $swapped ->
        [yes] { $parts }, as you swapped them
       *[no] { $parts }
    }.
complete = The code is complete.
# A long codeword, by its last digits.
word-ending = …{ $ending } ({ $length } digits)

## Scene: unpacked

unpack-table = The file’s table gives { $count } { $count ->
        [one] length
       *[other] lengths
    }, from which the canonical code is rebuilt.
unpack-word = Read digits until they make a word: `{ $word }` is in the table, so byte { $step } of { $count } is **{ $name }**.
nothing-read = Nothing could be read.
read-word = Read word { $number }
words-strip = The codewords, with their bytes
words-note = the first { $count }
words-title = The file’s codewords
column-byte = Byte
unpacked = Unpacked.
file-held = The file held { $count } { $count ->
        [one] byte
       *[other] bytes
    }.
damaged = Cut off or damaged.
file-promises = The file promises { $count } { $count ->
        [one] byte
       *[other] bytes
    }, but after { $got } no whole codeword starts at its bit { $bit }.
download-unpacked = Download the unpacked file

## By hand

hand-pick = { $radix ->
        [2] Tap the two entries to merge next.
       *[other] Tap the entries to merge next.
    }
hand-pick-more = { $may_be_enough ->
        [yes] Tap another entry, or press Merge.
       *[no] { $radix ->
            [2] Now tap the entry to merge it with.
           *[other] Tap another entry.
        }
    }
hand-label = { $radix ->
        [2] The tree is whole. At each fork, tap the node whose branch takes 0.
       *[other] The tree is whole. At each fork, tap the nodes in the order of their digits, from 0.
    }
hand-lightest = This merge takes the { $size } lightest entries, merged ones included. Among equals, any will do.
hand-any-label = Any branch may take 0. No length changes with it.
hand-not-lightest = { $weight } is not among the { $size ->
        [2] two
        [3] three
       *[other] { $size }
    } lightest: { $lighter } is still there.
hand-not-sorted = Not sorted again.
hand-too-many-first = Too many in the first merge.
hand-first-merge = From { $count } entries, merges of { $radix } would leave the root short of a branch, so the first takes only { $size }.
hand-wrong-size = This merge takes { $size } entries, not { $given }.
hand-named-twice = { $name } is one entry, and cannot be merged with itself.
hand-only-labels-left = The tree is whole. A move now gives a merge that still lacks a digit, and a symbol under the branch that takes it: `3:A`.
hand-no-such-branch = No open branch of merge { $merge } leads to { $name }.
hand-merge = Merge
hand-heavier-first = 0 to the heavier at every fork
hand-lighter-first = 0 to the lighter at every fork
# The names of nodes to tap.
hand-entry = { $name }: { $weight }{ $is_picked ->
        [yes] , picked
       *[no] { "" }
    }
hand-give-digit = Give { $digit } to the branch of { $name }
hand-your-tree = Your tree
hand-your-words = Your codewords
hand-named-weight = the { $weight } of { $name }
hand-pick-first = Tap the entries to merge first. If they are fewer than { $radix }, then press Merge.
