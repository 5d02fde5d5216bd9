## The lab

heading = Prüfer code
summary = A tree on n vertices is n − 2 numbers. Change either one, and the other follows.
example-from-tree-to-sequence = From tree to sequence
example-from-sequence-to-tree = From sequence to tree
example-a-star-repeats-its-centre = A star repeats its centre
example-a-path-repeats-nothing = A path repeats nothing
example-all-16-trees-on-4 = All 16 trees on 4 vertices
example-100-000-vertices-at-random = 100,000 vertices at random

## Input

field-labels = Labels
labels-1 = from 1
labels-0 = from 0
field-vertices = Random, of size
field-seed = Another tree
vertices-placeholder = How many vertices?
field-edges = Edges
field-sequence = Sequence
no-vertex-0 = There is no vertex 0 when labels start from 1.
not-a-vertex = Entry { $place } is { $label }, but a sequence of length { $length } is a tree on { $count } vertices, labelled { $first } to { $last }.
# $spaced is the typed digits, with spaces between.
read-spaced = Read it as { $spaced }
# $other is 0 or 1.
label-from = Label from { $other }

## Report

remove-edge = Remove the edge { $one }–{ $other }
add-edge = Add the edge { $one }–{ $other }

## Scene: state

# $leaves is a list of labels, here and below.
encoding-opening = The tree has { $vertices } vertices, so its sequence will have { $length } { $length ->
        [one] entry
       *[other] entries
    }. Its leaves are { $leaves }.
decoding-opening = A sequence of { $length } { $length ->
        [one] entry
       *[other] entries
    } means { $vertices } vertices. Those missing from it, { $leaves }, are the tree’s leaves.
encoding-end = Only the edge **{ $leaf }–{ $neighbour }** is left, so stop: { $vertices } vertices are written as { $length } { $length ->
        [one] label
       *[other] labels
    }.
decoding-end = The sequence is used up, and only **{ $leaf }** and **{ $neighbour }** are left. Join them, and the tree is whole.
remove-one-of-many = Of the { $count } leaves, remove the smallest, **{ $leaf }**, and write down its neighbour, **{ $neighbour }**.
remove-leaf = The leaves are { $leaves }. Remove the smallest, **{ $leaf }**, and write down its neighbour, **{ $neighbour }**.
join-leaf = The smallest vertex left that is not in the rest of the sequence is **{ $leaf }**. Join it to the next entry, **{ $neighbour }**, and cross both off.

## Scene: editor

tool-add = Add a leaf
tool-remove = Remove a leaf
tool-move = Move an edge
too-large-to-edit = up to { $most } vertices can be edited by clicking
remove-note = greater labels move down by one
remove-hint = click a leaf; greater labels move down by one
add-hint = click a vertex to hang a new leaf on it
pick-up-hint = click the knob of an edge to pick it up
# $edge is such as 2–4, here and below.
move-hint = click the vertex to which { $edge } should move
random-tree = A random tree
add-to-vertex = Add a leaf to vertex { $label }
remove-this-leaf = Remove leaf { $label }
move-to-vertex = Move edge { $edge } to vertex { $label }
put-down = Put down edge { $edge }
pick-up = Pick up edge { $edge }

## Scene: gallery

pager-trees = Trees
gallery-drawing = Trees on { $vertices } vertices
open-tree = Open the tree of { $sequence }
gallery = All the trees
gallery-note = $n = { $vertices }$ has { $total } { $total ->
        [one] tree
       *[other] trees
    }, one for each sequence
gallery-screen-note = $n = { $vertices }$ has { $total } { $total ->
        [one] tree
       *[other] trees
    }, one for each sequence; click one to open it
tree-count = The number of trees on your { $size } vertices is ${ $base }^{ $exponent }$ = **{ $count }**.
tree-count-digits = The number of trees on your { $size } vertices is ${ $base }^{ $exponent }$, which has { $digits } digits.
sequence-bits = Read as one number in base { $size }, a sequence fits in { $bits } { $bits ->
        [one] bit
       *[other] bits
    }.

## Scene: picture

tree = The tree
tree-part-note = the part near this step’s edge; + counts neighbours not drawn

## Scene: sequence

pager-entries = Entries
raise-entry = Entry { $place } is { $value }: make it { $raised }
sequence = The sequence
editable-sequence-note = under each is its leaf
editable-sequence-screen-note = click an entry to raise it; under each is its leaf
sequence-note = under each entry is its leaf
empty-sequence = It is empty: there is only one tree on two vertices, so nothing need be said.
longer = Longer
shorter = Shorter

## Scene: table

pager-steps = Steps
column-vertices-left = Vertices left
column-sequence-left = Sequence left
column-edge = Edge
decoding-note = join the two that are underlined
column-leaves = Leaves
column-edge-removed = Edge removed
column-write = Write
encoding-note = the smallest leaf is underlined
steps-table = The steps
column-step = Step
step-by-step = Step by step
nothing-left = nothing
edge-stays = none: { $edge } stays

## Outputs

output-sequence = sequence
decode-again = Decode it again
output-edges = edges
encode-again = Encode it again

## Practice

sheet-labels = Prüfer: labels
decoding-legend = Each step joins the two underlined vertices.
encoding-legend = The smallest leaf is underlined.
encode-task = Find the Prüfer sequence of the tree with edges `{ $edges }`.
decode-task = Find the edges of the tree whose Prüfer sequence is `{ $sequence }`.
conventions = Labels start from { $first }. The sequence lists the neighbour of the smallest leaf, which is then removed, until one edge is left.

## Practice: questions

question-edges = Edges
ask-edges = the edges
how-as-a-b = As a-b, in any order
question-sequence = Sequence
ask-sequence = the Prüfer sequence
how-labels-with-spaces = Labels, with spaces between
leaf-rule = The smallest leaf then is { $leaf }. Remove it, and write its neighbour.
# $stranger is an edge, such as 2-4.
no-such-edge = The tree has no edge { $stranger }. Join the next label of the sequence to the smallest vertex left that is not in the rest of it.
last-edge-rule = A tree has one edge fewer than it has vertices: the last two vertices left are joined too.

## By hand

hand-remove = Tap the leaf to remove.
hand-write = Now tap the vertex whose label is written down.
hand-join = { $is_last ->
        [yes] The sequence is used up. Tap the two ends of the last edge.
       *[no] Tap the two ends of the next edge.
    }
hand-join-to = Now tap its other end.
hand-smallest-leaf = { $is_decoding ->
        [yes] These are unused, and not in the rest of the sequence. Join the smallest to the sequence’s next label.
       *[no] These are the leaves now. The smallest goes.
    }
hand-last-two = Only these two were never used as leaves.
hand-is-gone = { $is_decoding ->
        [yes] { $vertex } has been used as a leaf already.
       *[no] { $vertex } has been removed already.
    }
hand-no-leaf = { $is_decoding ->
        [yes] { $vertex } still comes in the rest of the sequence, so it is no leaf yet.
       *[no] { $vertex } is no leaf: it has { $count } neighbours.
    }
hand-not-smallest = { $is_decoding ->
        [yes] { $vertex } is not the smallest that the rest of the sequence lacks: { $leaf } is unused too.
       *[no] { $vertex } is not the smallest leaf: { $leaf } is one too.
    }
hand-new-leaf-missed = A new leaf missed.
hand-leaf-written = The leaf written down.
hand-write-neighbour = What is written is the neighbour of { $leaf }, and not the leaf itself.
hand-not-adjacent = { $given } is not the neighbour of { $leaf }.
hand-not-next-label = { $leaf } is joined to the sequence’s next label, which is { $next } and not { $given }.
hand-not-an-edge = { $typed } is not two labels from { $first } to { $last }, such as `3:5`.
hand-vertex = Vertex { $name }
hand-from-leaf = ← { $leaf }
hand-sequence = The sequence
