## Draw

field-difficulty = Difficulty
difficulty-medium = Medium
difficulty-easy = Easy
difficulty-hard = Hard

## Posed

too-large-to-mark = This is past the limit of { $limit } bytes for marking.
not-given = This input does not give { $wanted }. Ask something else.

## Question

give = Give { $wanted }.
nothing-by-hand = This input has nothing to work by hand. Type one instead.
cannot-be-asked = { $asked } cannot be asked of this input. Choose from { $names }.
ask-for = Ask for { $wanted }
field-ask = Question
field-answer = Your answer
field-moves = Your moves

## Parts

# $request is a whole sentence.
part = **({ $letter })** { $request }
