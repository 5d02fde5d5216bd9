## The lab

heading = Problem sheets
summary = A sheet for every student: your course’s conventions, variants of like difficulty, and worked solutions.
example-a-bit-of-everything = A bit of everything
example-three-codes-worked = Three codes, worked
example-a-test-in-four-variants = A test in four variants
example-dictionaries-both-ways = Dictionaries, both ways
example-an-exam-in-parts = An exam, in parts
example-ciphers-in-lithuanian = Ciphers in Lithuanian

## Report

field-count = Problems
field-parts = In parts
field-seed = Another sheet
field-variant = First variant
field-variants = Variants
nothing-to-set = These conventions leave no { $lab } problem to set.

## Conventions

use-default = Use { $default }

## Heading

solutions = Solutions
problem-sheet = Problem sheet
variant = Variant { $variant }
solved-variant = Variant { $variant } · seed { $seed } · { $difficulty ->
        [easy] easy
        [hard] hard
       *[medium] medium
    }

## Input

topics = Topics
field-site = Address that the files link to
this-site = this site
too-many = That is { $all } problems, past the limit of { $limit } at a time.
make-fewer = Make { $most }
no-such-topic = There are no problems on { $name }. Choose from { $known }.
use-usual-topics = Use a bit of everything
address-too-long = An address may have { $limit } characters at most.
not-an-address = An address starts with https:// or http://.
clear-address = Clear it

## Latex

name = Name

## Scene

conventions = Conventions
conventions-note = each problem states its own
topics-left-out = There are more topics than problems, so the sheet leaves out the last { $count } { $count ->
        [one] topic
       *[other] topics
    }.
topics-note = they share the problems
problems = Problems
hand-out = Hand it out
variant-count = { $count ->
        [one] { $count } variant
       *[other] { $count } variants
    }
print = { $is_solved ->
        [yes] Print the solutions
       *[no] Print the problems
    }
download-problems = Download the problems as LaTeX
download-solutions = Download the solutions as LaTeX

## Solution

answer = **Answer:** `{ $answer }`
step-through = Step through it in the lab
