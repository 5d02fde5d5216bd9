## The lab

heading = Block ciphers: AES, DES, IDEA
summary = Flip one bit, and watch the change spread round by round. For learning, not for secrets.
example-aes-one-bit-reaches-every = AES: one bit reaches every byte in two rounds
example-aes-256-backwards-with-one = AES-256 backwards, with one key bit wrong
example-equal-blocks-of-a-text = Equal blocks of a text show through
example-des-changes-half-a-block = DES changes half a block at a time
example-des-ignores-every-eighth-key = DES ignores every eighth key bit
example-a-weak-des-key-repeats = A weak DES key repeats its round key
example-idea-mixes-three-kinds-of = IDEA mixes three kinds of arithmetic

## Practice: questions

question-output = Output
ask-output = the output
question-round-key = Key of round 1
ask-round-key = the key that round 1 uses
question-state = State after round 1
ask-state = the state after round 1
how-hex = Bytes in hex
rule-output = One slip changes all that follows, so compare the rounds one at a time.
rule-aes-key = Take words 4 to 7 of the expanded key, counting from 0.
rule-aes-key-back = Expand the whole key, and take the last round key but one.
rule-des-key = Apply PC-1, turn each half left by one bit, and apply PC-2.
rule-des-key-back = By key 16 the halves have come full circle: apply PC-1, then PC-2.
rule-idea-key = The first subkeys are the key’s own words, in order.
rule-idea-key-back = Invert subkeys 49 to 52, and then take 47 and 48 as they are.
rule-aes-round = Add round key 0. Then substitute, shift the rows, mix the columns and add round key 1.
rule-aes-round-back = Add the last round key. Then shift back, substitute back, add the key before it and unmix.
rule-des-round = After the initial permutation, L and R become R and L ⊕ f(R, K).
rule-idea-round = In a product, 0000 stands for 65,536. The middle words swap at the end.

## Choices

field-cipher = Cipher
cipher-aes = AES
cipher-des = DES
cipher-idea = IDEA
field-mode = Task
mode-encrypt = Encrypt
mode-decrypt = Decrypt

## Input: bytes

type-hex-key = Type a key in hex.
type-key = Type a key.
type-block = Type a block in hex.
type-text = Type a text to encrypt.
ciphertext-is-hex = A ciphertext is no text, so it is typed in hex.
encrypt-this = Encrypt this text
text-too-long = This text is past the limit of { $limit } bytes.
read-as-text = Read it as text
block-length = { $cipher } takes a block of { $digits } hex digits ({ $bits } bits), or several, but this has { $given }.
# Here and below, the lengths that a key may have can be a list: 16, 24 or 32.
key-text-length = { $cipher } takes a key of { $bytes } bytes ({ $bits } bits), but this text has { $given }.
key-length = { $cipher } takes a key of { $digits } hex digits ({ $bits } bits), but this has { $given }.
resize = Cut, or pad with zeros, to fit
use-cipher = Use { $cipher }

## Input

field-block = Blocks in hex
field-text = Text
field-key = Key in hex
field-key-text = Key as text
field-flip = Flip block bits
field-flip-key = Flip key bits

## Outputs

output-ciphertext = ciphertext
decrypt-it = Decrypt it
output-plaintext = plaintext
encrypt-again = Encrypt it again
output-hex = plaintext in hex

## Practice: statement

encrypt-block-hex-key = Encrypt the block `{ $message }` with { $cipher } and the key `{ $key }`, both in hex.
encrypt-text-hex-key = Encrypt the text `{ $message }` with { $cipher } and the key `{ $key }`. The key is in hex, and the text in UTF-8.
encrypt-block-text-key = Encrypt the block `{ $message }` with { $cipher } and the key `{ $key }`. The block is in hex, and the key is a text in UTF-8.
encrypt-text-text-key = Encrypt the text `{ $message }` with { $cipher } and the key `{ $key }`, both in UTF-8.
decrypt-block-hex-key = Decrypt the block `{ $message }` with { $cipher } and the key `{ $key }`, both in hex.
decrypt-block-text-key = Decrypt the block `{ $message }` with { $cipher } and the key `{ $key }`. The block is in hex, and the key is a text in UTF-8.
given-padding = If the last block lacks $n$ bytes, give each the value $n$. Encrypt each block by itself.
find-round-key = Stop at round 1. Give the key that round 1 uses.
find-state = Stop at round 1. Give the state after round 1.
order-aes = Bytes fill the square column by column.
order-des = Write L and then R.
order-idea = The round ends by swapping the middle words.
needs-tables = You will need the tables of the standard.

## Practice: working

# $operation is a name such as SubBytes.
working-operation = { $operation } gives `{ $state }`.
working-aes = Column by column, adding round key 0 gives `{ $before }`.
working-des = The initial permutation gives L and R, `{ $before }`. R expands to `{ $expanded }`, and adding the round key makes that `{ $keyed }`. The S-boxes give `{ $substituted }`, and P turns that into `{ $permuted }`, which is added to L. Then the halves change places.
working-idea = With their subkeys the four words become `{ $keyed }`, and ⊕ folds those into `{ $folded }`. The box’s product, sum, product and sum are `{ $chain }`. The second product goes by ⊕ into the first and third words and the last sum into the others, and the middle words swap.

## Scene: aes

aes-drawing = The state after each operation of this round
square-start = Start
square-key = Round key
sub-bytes = SubBytes
shift-rows = ShiftRows
mix-columns = MixColumns
add-round-key = AddRoundKey
inv-sub-bytes = InvSubBytes
inv-shift-rows = InvShiftRows
inv-mix-columns = InvMixColumns
row-left = This row turns left by { $places }
row-right = This row turns right by { $places }

## Scene: des

des-drawing = The right half goes through f, and is added to the left
# $half is L or R.
new-half = new { $half }
box-key = round key K
box-expanded = expanded: E(R)
box-substituted = substituted
box-permuted = permuted: f(R, K)
s-box = S{ $number }: row { $row }, column { $column } holds { $bits }
permutation-drawing = Where each of the 64 bits goes
box-before = before
box-after = after

## Scene: flips

no-padding = As UTF-8 the text makes { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    }, with none left to fill. It starts `{ $first }`.
padding = As UTF-8 the text makes { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    }, the last filled with { $count } { $count ->
        [one] byte
       *[other] bytes
    } of `{ $byte }`. It starts `{ $first }`.
ecb = Each block goes through by itself (ECB), so equal blocks stay equal. These are the { $blocks } blocks:
blocks-strip = All the blocks
as-text = **As text:**
text-strip = The text
ciphertext = Ciphertext
first-ciphertext = First block of ciphertext
plaintext = Plaintext
first-plaintext = First block of plaintext
unchanged = unchanged: DES never reads its parity bits
output-changes = the flip changes **{ $count } of { $all }** bits
as-typed = { $output } as{"\u00A0"}typed
with-flip = { $output } with{"\u00A0"}the{"\u00A0"}flip
flips = Flip a bit
parity-note = parity bits are round
parity-note-on-screen = click one; parity bits are round
flips-note = click one, or list several below
block-bit = Block bit { $position }
key-bit = Key bit { $position }
block-heading = **Block**
block-bits = The bits of the block
key-heading = **Key**
key-bits = The bits of the key

## Scene: idea

idea-drawing = Four words meet six subkeys and the multiply-add box
words-drawing = The four words

## Scene

state-changes = The flip changes **{ $count } { $count ->
        [one] bit
       *[other] bits
    }** of it.
round-note-flipped = red and underlined where the flip changes it
round-note = in hex
initial-permutation = Initial permutation
final-permutation = Final permutation
four-words = Four words
output-transformation = Output transformation
round = Round { $number }
guide-aes = Bytes fill the square column by column. Point at one to see its sources.
guide-des = An S-box’s outer two bits choose its row, and the inner four its column.
guide-permutation = Bits only change places here, so this adds no secrecy.
guide-idea = + is modulo 65,536, and × is modulo 65,537, with 0000 standing for 65,536. ⊕ is bit by bit.
# Here and below, $state is the block in hex.
step-aes-first = Round 0 only adds round key { $key }, giving `{ $state }`.
step-aes = Round { $round } substitutes, shifts, mixes and adds round key { $key }, giving `{ $state }`.
step-aes-last = Round { $round } substitutes, shifts and, with no mixing, adds round key { $key }, giving `{ $state }`.
step-aes-back = Round { $round } shifts back, substitutes back and adds round key { $key }, then unmixes, giving `{ $state }`.
step-aes-back-last = Round { $round } shifts back, substitutes back and adds round key { $key }, giving `{ $state }`.
step-des-first = The initial permutation reorders the 64 bits, giving `{ $state }`.
step-des-last = The halves swap back and the initial permutation is undone, giving `{ $state }`.
step-des = Round { $round } adds $f(R, K_{ $key })$ = `{ $scrambled }` to the left half and swaps the halves, giving `{ $state }`.
step-idea-first = The block is cut into four words of 16 bits, giving `{ $state }`.
step-idea-back = Round { $round } mixes the words with six decryption subkeys, giving `{ $state }`.
step-idea = Round { $round } mixes the words with six subkeys, giving `{ $state }`.
step-idea-last = The middle words swap back and four last subkeys are applied, giving `{ $state }`.

## Scene: schedule

word-before = Word before
rot-word = RotWord
sub-word = SubWord
word-constant = ⊕ constant
# The word that stands $length places earlier.
word-back = ⊕ { $length } back
word-new = New word
words-table = The words of the round key
words-derived = each word comes from two earlier ones
key-ends-at = the key itself ends at $w_{ $last }$
words-of-key = four words of the key itself
round-key = Round key { $number }
halves-table = The halves of the key
first-choice = PC-1 drops the parity bits and makes the halves.
second-choice = PC-2 picks 48 of their 56 bits, six for each S-box: { $bits }
halves-turn = each half turns left by { $count } { $count ->
        [one] bit
       *[other] bits
    }
# This and the next two stand in the column “Inverse”.
not-inverted = { $value } as it is
reciprocal = { $value } under ×
negative = { $value } under +
column-subkey = Subkey
column-source = Of 52
column-key-bits = Key bits
column-value = Value
column-inverse = Inverse
subkeys-table = The subkeys
subkeys = Subkeys
subkeys-note = after every eight, the key turns left by 25 bits

## Scene: spread

spread-drawing = The bits that the flip changes, a row for each step
# $step is a step's title, such as Round 3.
step-changed = { $step }: { $count } { $count ->
        [one] bit
       *[other] bits
    } changed
spread = The change spreads
spread-note = each step’s changed bits, and their count
avalanche-plot = Changed bits after each step
axis-round = Round
bits-changed = Bits changed
series-average = Average for unrelated blocks
series-flip = With this flip
avalanche = The avalanche
avalanche-note = a good cipher settles near half
rounds-table = Every round’s key and state
column-step = Step
column-key = Round key
column-state = State after it
rounds = Every round
rounds-note = for the block and key as typed

## By hand

hand-carried = Added with carries.
hand-no-carries = XOR has no carries: `{ $formula }`.
hand-give-byte = { $operation }: give the byte in row { $row }, column { $column }, in hex.
hand-look-up = Look `{ $byte }` up in the S-box: its first digit is the row, and its second the column.
hand-row-and-column-swapped = Row and column swapped.
hand-shift-rule = Row { $row } turns { $is_back ->
        [yes] right
       *[no] left
    } by { $places }.
hand-turned-wrong-way = Turned the wrong way.
hand-products-are = The products are `{ $products }`. Add them by XOR.
hand-state = State
hand-round-key = Round key
hand-s-box = The S-box
hand-schedule = The key schedule
hand-rotate-word = Turn the last word left by one byte.
hand-substitute-word = Put each of its four bytes through the S-box.
hand-add-constant = Add the round’s constant to its first byte.
hand-give-word = Give word { $index }: the cell above, plus word { $back }.
hand-rotated = RotWord
hand-substituted = SubWord
hand-constant = Rcon
hand-numbered-bits = The bits, numbered
hand-bits = Bits
hand-pick-bits = { $name }: give the bits at these positions, in their order.
hand-pick-rule = Read bits { $positions } of the numbered row.
hand-counted-from-0 = Counted from 0.
hand-rotate-half = Turn { $name } left by one bit.
hand-rotate-rule = The first bit of `{ $half }` goes to the end.
hand-boxes = The eight S-boxes
hand-expanded = Expanded
hand-keyed = ⊕ key
hand-box-output = S-box
hand-expand = Expand `{ $four }` to six bits.
hand-expand-rule = Each four bits borrow one from either side, and the two ends of R are neighbours.
hand-add-key = Add these six bits of the round key.
hand-give-box = Give what S-box { $number } makes of `{ $six }`, in decimal.
hand-box-rule = The outer bits of `{ $six }` give row { $row }, and the inner four column { $column }, both from 0.
hand-first-two-bits = The row from the first two bits.
hand-halves = The halves
hand-give-right = Give the new right half in hex: the old left half, plus f.
hand-operations = The round’s operations
hand-give-operation = In hex, give `{ $formula }`. ⊞ adds modulo 2¹⁶, and ⊙ multiplies modulo 2¹⁶ + 1.
hand-in-decimal = In decimal that is `{ $formula }`.
hand-wrong-modulus = The wrong modulus.
hand-multiply-rule = ⊙ works modulo 65537, and takes the word 0 for 65536.
hand-xor-for-sum = XOR in place of a sum.
hand-add-rule = ⊞ adds with carries.
