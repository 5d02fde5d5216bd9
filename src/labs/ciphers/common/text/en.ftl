## Tasks

field-mode = Task
mode-encrypt = Encrypt
mode-decrypt = Decrypt
mode-break = Break

## Questions

how-letters = Its letters, in either case
ask-plaintext = the plaintext
question-plaintext = Plaintext
ask-ciphertext = the ciphertext
question-ciphertext = Ciphertext

## Alphabet

lithuanian = Lithuanian
hungarian = Hungarian
ukrainian = Ukrainian
greek = Greek
english = English
alphabet-is-a-range = A range does not say which letters it holds. Type them all, or en for A to Z.
alphabet-too-short = Type en, lt, hu, uk or el, or at least two letters in order.
alphabet-too-long = An alphabet is limited to { $limit } letters.
letter-twice = The alphabet has { $letter } twice, so it would have two places. Capital and small count as one letter.
loose-accent = The accent { $accent } makes no single character with what stands before it.

## Letters

answer-has-no-letter = This has no letter of the alphabet.

## Public key

use-prime = Use { $prime }
# $squares is a list of numbers.
squares = Squaring again and again mod { $modulus } gives { $squares }.
last-square = The exponent { $exponent } is a power of 2, so the result is the last of these.
# $sum is such as 1 + 4 + 8, and $product such as 2 × 16 × 25.
product-of-squares = The exponent is { $exponent } = { $sum }, so the result is { $product } mod { $modulus } = { $result }.

## Shifting: alphabets

alphabet = Alphabet
alphabet-note = { $size } letters; or type your own in the box above
# $letters is a list of $count letters.
strangers = { $count ->
        [1] { $letters } is not in this alphabet, so the cipher leaves it unchanged.
       *[other] { $letters } are not in this alphabet, so the cipher leaves them unchanged.
    }
other-has-them = { $count ->
        [1] The { $language } alphabet has it.
       *[other] The { $language } alphabet has them.
    }
other-lacks-some = { $count ->
        [1] The { $language } alphabet has it, but lacks other characters of this text.
       *[other] The { $language } alphabet has them, but lacks other characters of this text.
    }
another-alphabet = Another alphabet?

## Shifting: frequencies

shifted-legend = ciphertext, moved back { $shift }
shifted-chart = Letter frequencies of the ciphertext, moved back { $shift }, against those of { $language }
affine-legend = ciphertext, with { $multiplier }x + { $shift } undone
affine-chart = Letter frequencies of the ciphertext, with { $multiplier }x + { $shift } undone, against those of { $language }
percent = { $share }%
share-of-language = { $letter } is { $share }% of { $language }
share-of-text = { $letter } is { $share }% of these letters
frequencies-origin = The frequencies of { $language } are counted from the word list of *wordfreq* 3.1.1 (Robyn Speer, CC BY-SA 4.0), which draws on Wikipedia, subtitles and other text.

## Shifting: input

plaintext = Plaintext
ciphertext = Ciphertext
field-alphabet = Alphabet, or its letters
too-large = { $field ->
        [key] The key is past this lab’s limit of { $limit } MB.
       *[text] The text is past this lab’s limit of { $limit } MB.
    }
use-english = Use English
type-a-text = Type or paste a text.
nothing-to-break = The text has no letter of the alphabet, so there is nothing to break.
no-frequencies = Breaking needs a language’s letter frequencies, and these letters are not close to those of en, lt, hu, uk or el.
try-by-hand = Try keys by hand
# Here and below, $language is a language's name, from the top of this file.
use-alphabet = Use the { $language } alphabet

## Shifting: outputs

encrypt-again = Encrypt it again
break-it = Break it without the key
# This and output-plaintext follow “Copy the”.
output-ciphertext = ciphertext
decrypt-it = Decrypt it
output-plaintext = plaintext

## Shifting: practice

sheet-alphabet = Ciphers: alphabet
move-forward = Move { $letter } forward by { $shift }, going round at the end of the alphabet.
move-back = Move { $letter } back by { $shift }, going round at the end of the alphabet.
multiply-and-add = Take the number of { $letter }, counting from 0. Multiply it by { $multiplier } and add { $shift }, modulo { $size }.
subtract-and-multiply = Take the number of { $letter }, counting from 0. Subtract { $shift } and multiply by { $inverse }, the inverse of { $multiplier }, modulo { $size }.
alphabet-is-a-to-z = The alphabet is A to Z.
alphabet-is = The alphabet is `{ $letters }`.

## Shifting: tape

modulo = mod { $size }
row-shift = Shift
no-letters = The text has no letter of this alphabet, so it passes through unchanged.
# $formula is a sum such as (12 + 3).
letter-step = **{ $letter }** is number { $number }, and { $formula } mod { $size } = { $landing }, which is **{ $result }**.
characters = Characters
row-key = Key
letter-number = { $letter }, letter { $number }
letter-by-letter = Letter by letter
click-a-letter = click a letter to see its step

## Shifting: text

first-characters = the first { $shown } of { $length } characters
save-text = Save the whole text
loses-case = Some signs of this alphabet have no small form, so a letter that lands on one loses its case.

## Shifting: verdict

# Here and below, $key is a key word, or a name such as “shift 7” or “7x + 22”.
broken-reason = With **{ $key }** the text reads as { $language }, at { $rate } bits a letter against { $random } for random letters. The next key is { $lead } bits behind.
broken = Broken.
few-letters = The best guess is **{ $key }**, but with only { $count } { $count ->
        [one] letter
       *[other] letters
    } it may be luck. Read the runners-up too.
not-the-language = The best guess is **{ $key }**, but at { $rate } bits a letter, with the key still to pay for, it is no more like { $language } than random letters at { $random }.
close-rival = The best guess is **{ $key }**, but the next key is only { $lead } bits behind. Read the runners-up too.
unsure = Unsure.

## By hand

hand-give-letter = { $is_forward ->
        [yes] Encrypt `{ $letter }`: tap its letter below, or type it.
       *[no] Decrypt `{ $letter }`: tap its letter below, or type it.
    }
hand-letter-rule = `{ $letter }` is number { $place }, and goes to number `{ $formula }`.
hand-wrong-way = The wrong way round.
hand-one-off = One place off.
hand-other-letter = `{ $given }` is number { $place }, which is not `{ $formula }`.
hand-no-letter = `{ $given }` is not one letter of this alphabet.
hand-letters = Letter by letter
hand-alphabet = The alphabet
hand-plain = Plain
hand-cipher = Cipher
hand-key = Key
hand-key-stood-still = The key did not move on.
