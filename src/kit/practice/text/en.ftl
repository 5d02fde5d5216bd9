## Conventions

# One of the $settings below: a tick box, by its label.
flag-setting = { $is_on ->
        [yes] “{ $field }” on
       *[no] “{ $field }” off
    }
# The same for a field and one or more of its values.
setting = “{ $field }: { $values }”

## Fresh

easy = Easy
medium = Medium
hard = Hard
in-these-conventions = in the conventions chosen above
new-problem = New problem

## Hints

more-hints = one step at a time
no-hints = there are none for this question
no-more-hints = the rest is yours
give-hint = Give a hint
hide-hints = Hide the hints
hints = Hints
# $sentence is that of a step of the working.
first-hint = **To start.** { $sentence }
hint = **Step { $step }.** { $sentence }

## Page

problem = Problem
problem-note = solve it, or type your own above
check = Check
show-working = Show the working
your-answer = Your answer
solution = The working gives `{ $solution }`.
back-to-problem = Back to the problem
clear-answer = Clear my answer
no-problem = This input is not one to work by hand. Type one in the form above.

## Parts

in-parts = Set it in parts
one-question = Ask one question
next-part = Next part
part-tab = ({ $letter }) { $heading }
part-marked = { $is_right ->
        [yes] ✓ `{ $answer }`
       *[no] ✕ `{ $answer }`
    }
parts-in-any-order = Answer the parts in any order.
parts-right = Parts right: { $right } of { $all }.

## Playing

by-hand = Work it by hand
tally = moves { $moves } · slips { $slips } · hints { $hints }
# The headings of the sentence above the picture.
your-move = Your move.
go-on = Good.
not-that = Not that.
not-read = Not a move.
look-here = Hint.
done = Done.
quiet-news = **{ $heading }** { $reason }
light-a-hint = Hint
make-the-move = Make the move
take-back = Undo a move
start-again = Start again
another-problem = Another problem
keep-convention = Keep it as my convention
you-found = Your working gives `{ $answer }`.
you-decided = { $answer ->
        [yes] The answer is yes.
        [no] The answer is no.
       *[none] The answer is that there is none.
    }
as-with = The lab gives the same with { $settings }.
other-choices = Your choices differ from the lab’s, and are as good.
problem-needs-its-own = The question needs the code that its own rules give.
how-it-went = It took { $slips ->
        [0] no slips
        [one] 1 slip
       *[other] { $slips } slips
    } and { $hints ->
        [0] no hints
        [one] 1 hint
       *[other] { $hints } hints
    }.
now-type = Now type { $wanted } as your answer.

## Verdict

not-marked = Not marked.
given-with = The working gives your answer with { $settings }.
other-convention = Right under another convention.
right = Right.
valid = Valid.
wrong = Wrong.
wrong-at-step = Wrong at step { $step }.
may-be-chance = It would be right with { $settings }. With so few possible answers that may be chance, so switch only if your course works that way.
ruled-out = It would suit { $settings }, but this problem states its own conventions.
no-others-count = This problem states its conventions, so no others count.
tried-too = These conventions were tried too, in every combination: { $settings }.
switch = Switch to that convention
