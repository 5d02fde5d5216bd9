## The lab

heading = Caesar’s cipher
summary = Shift every letter, then break it by counting. For learning, not for secrets.
example-three-along = Three along
example-thirteen-undoes-itself = Thirteen undoes itself
example-a-lithuanian-wheel = A Lithuanian wheel
example-multiply-then-shift-affine = Multiply, then shift: affine
example-frequencies-give-it-away = Frequencies give it away
example-breaking-ukrainian = Breaking Ukrainian
example-breaking-an-affine-cipher = Breaking an affine cipher
example-too-short-to-be-sure = Too short to be sure

## Input

field-multiplier-to-find = Multiplier, or ? to find it
field-multiplier = Multiplier
field-shift = Shift
only-breaking-finds = Only breaking can find the multiplier. Type a whole number.
break-the-text = Break the text
use-multiplier = Use { $multiplier }
multiplier-is-zero = The multiplier is 0 modulo { $size }, the alphabet’s size, so it has no inverse.
multiplier-shares-factor = The multiplier { $multiplier } shares the factor { $factor } with { $size }, the alphabet’s size, so it has no inverse.
letters-clash = It would turn { $one } and { $other } into the same letter.

## Practice

how-whole = A whole number
question-shift = Shift
ask-shift = the shift that encrypted it
question-multiplier = Multiplier
ask-multiplier = the multiplier that encrypted it
rule-affine = Guess what the two commonest letters stand for, solve the two congruences, and try the key on a word.
rule-shift = Match the commonest letters with those of the language, and try the shift on a word.

## Practice: statement

encrypt-shift = Encrypt `{ $text }` with Caesar’s cipher, where encrypting shifts each letter forwards by { $shift }.
decrypt-shift = Decrypt `{ $text }` with Caesar’s cipher, where encrypting shifts each letter forwards by { $shift }.
break-shift = `{ $text }` was encrypted by Caesar’s cipher, with a key that you are not told.
encrypt-affine = Encrypt `{ $text }` with an affine cipher.
decrypt-affine = Decrypt `{ $text }` with an affine cipher.
break-affine = `{ $text }` was encrypted by an affine cipher, with a key that you are not told.
find-shift = Find the shift that encrypted it.
find-multiplier = Find the multiplier that encrypted it.
find-plaintext = Find the plaintext.
# Each argument is a number, or a letter if it is unknown.
affine-rule = Letters are numbered from 0, and encrypting turns x into { $multiplier }x + { $shift }, modulo the alphabet’s size.

## Scene: breaking

try-all-shifts = Count { $letters } { $letters ->
        [one] letter
       *[other] letters
    } of the ciphertext. There are only { $keys } keys, so try them all.
try-all-keys = Count { $letters } { $letters ->
        [one] letter
       *[other] letters
    } of the ciphertext. With { $multipliers } multipliers and { $shifts } shifts there are only { $keys } keys, so try them all.
# Here and below, $language is a language's name.
best-shift = Of all { $keys } shifts, **{ $shift }** reads most like { $language }, at { $rate } bits a letter.
# $key is such as “7x + 22”, or the message shift-name.
best-key = Of all { $keys } keys, **{ $key }** reads most like { $language }, at { $rate } bits a letter.
multiplier-tried = With the multiplier **{ $multiplier }** the best shift is { $shift }, and the text costs { $rate } bits a letter as { $language }, which ranks { $rank } of { $count }.
shift-tried = Moved back **{ $shift }**, the text costs { $rate } bits a letter as { $language }, which ranks { $rank } of { $count }.
key-tried = With **{ $key }** undone, the text costs { $rate } bits a letter as { $language }, which ranks { $rank } of { $count }.
# $key is as in best-key.
try-key = Try { $key }
ranked-keys = Every key, ranked
column-rank = Rank
column-key = Key
column-shift = Shift
column-rate = Bits a letter
column-reading = Reading
shift-name = shift { $shift }
advice = Check the alphabet, or try it as a Vigenère cipher.
# $key is as in best-key.
read-with = Read with { $key }
frequencies = Letter frequencies
frequencies-note = the right key fills the outlines
every-multiplier = Every multiplier, with its best shift
every-key = Every key
every-key-note = likeliest first, by letters and pairs of letters
decrypt-with-this = Decrypt with this key
try-every-multiplier = Try every multiplier too

## Scene

wheel-turned = The wheel is turned by { $shift }, so plain **{ $plain }**, which is number 0, faces cipher **{ $cipher }**.
wheel-spread = From there the inner letters go up by **{ $multiplier }**. Multiplying by **{ $inverse }** undoes that, since { $multiplier } × { $inverse } mod { $size } = 1.
multipliers = Multiplier
multipliers-note = only these share no factor with { $size }, and so can be undone

## Scene: wheel

turn-back = Turn back
turn-forward = Turn forward
wheel = The wheel
wheel-note = click an inner letter to bring it under { $letter }
shift-wheel = A cipher wheel: shift { $shift }
# This or hub-affine stands above the key, in the middle of the wheel.
hub-shift = shift
affine-wheel = A cipher wheel: x becomes { $key }
hub-affine = x becomes
plain-outside = plain outside
cipher-inside = cipher inside
set-shift = { $letter }: set the shift to { $shift }

## By hand

hand-on-the-wheel = { $letter } on the wheel
hand-give-shift = Tap the shift that this text was encrypted with.
hand-try-commonest = The commonest letters probably stand for common ones, such as E or T in English. Try a shift on the first word.
hand-would-begin = Under a shift of { $shift } the text would begin `{ $opening }`.
hand-decrypting-shift = The shift that decrypts.
hand-counts = Each letter, its number, and how often it comes
