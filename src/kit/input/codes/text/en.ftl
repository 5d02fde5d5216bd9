## Errors

# The names of codes are typed as they stand here, in any language.
unknown-code = { $typed } is not the name of a code. Use none, repetition-N, parity-N, hamming-N or secded-N, where N is the length of a block, as in hamming-7.
wrong-message-length = With a length of { $n }, this code is ({ $n },{ $k }). The length alone is enough.
length-of-none = With no code a block is 8 bits: write just none.
length-of-repetition = A repetition code has a length from 1 to { $most }, as in repetition-3.
length-of-parity = A parity code has a length from 2 to { $most }, as in parity-9.
length-of-hamming = A Hamming code has length 3, 7, 15, 31, 63, 127 or 255, as in hamming-7.
length-of-secded = A SECDED code has length 4, 8, 16, 32, 64, 128 or 256, as in secded-8.
or-other-families = The others are named as in rs-32-28, bch-15-7, golay-23, conv-171-133 and ldpc-1024.
length-of-bch = A BCH code is bch-N-K, as in bch-15-7, where N is 7, 15, 31 and so on up to { $longest }.
size-of-bch = No BCH code of length { $n } carries { $k } bits. The nearest: { $nearest }.
length-of-golay = The Golay codes are golay-23 and golay-24.
name-of-convolutional = A convolutional code is named by its generators in octal, as in conv-7-5 or conv-171-133.
length-of-ldpc = The LDPC codes are { $names }.
count-of-generators = A code of rate 1/n has a generator for each of its n outputs, from 2 to { $most }, and here { $count ->
        [one] is { $count }
       *[other] are { $count }
    }. Put commas between them.
no-memory = With one tap to a generator the encoder has no memory, and only repeats each bit. Make one of them longer.
constraint-too-long = The constraint length would be { $length }, and the limit is { $most }.
no-tap = Generator { $number } is 0, so its output would say nothing. Change or remove it.
length-of-reed-solomon = A Reed–Solomon code is rs-N-K, as in rs-32-28: a block of N bytes, at most 255, carries K bytes of data, from 1 to N − 1.
hamming-message-length = A message has from 1 to { $most } bits, and this has { $length }.
hamming-needs-four-bits = This layout takes a message of exactly 4 bits, and this has { $length }. The positional layout takes any length.
hamming-word-length = { $extended ->
        [yes] No extended Hamming codeword in this layout has length { $length }.
       *[no] No Hamming codeword in this layout has length { $length }.
    }
use-either-length = Use { $below } or { $above } bits.
use-length = Use { $length } bits.
too-few-words = A code needs at least two codewords. Put a space or a comma between them.
unequal-lengths = Word { $word } has length { $length }, but the first has length { $first_length }. In a block code all have the same length.
repeated-word = Words { $first } and { $second } are the same, so their messages could not be told apart. Change or remove one.
# $others lists the $count earlier rows that add up to it.
dependent-row = Row { $row } { $count ->
        [0] is all zeros
        [1] is the same as row { $others }
       *[other] is the sum of rows { $others }
    }, so the rows are dependent and two messages would share a codeword. Change or remove it.
too-many-rows = With { $rows } rows there are 2^{ $rows } codewords to search. The limit is { $most_rows } rows, or { $most_words } codewords; named codes have no such limit.
too-many-pairs = These { $words } codewords are not a linear code, so every pair must be compared. The limit for that is { $most } codewords.

## The lab

field-decoder = Decoder
decoder-correct = Corrects
decoder-detect = Only detects
use-default-code = Use Hamming (7,4)

## Titles

# A block of $n bits carries $k bits of the message.
binary-title = { $family ->
        [none] No code
        [repetition] Repetition ({ $n },{ $k })
        [parity] Parity ({ $n },{ $k })
        [secded] SECDED ({ $n },{ $k })
       *[hamming] Hamming ({ $n },{ $k })
    }
hamming-title = { $extended ->
        [yes] Extended Hamming ({ $n },{ $k })
       *[no] Hamming ({ $n },{ $k })
    }
# $numbers are those of its name, with commas between them, and $half is half of a lone one.
code-title = { $family ->
        [rs] { $is_brief ->
                [yes] RS ({ $numbers })
               *[no] Reed–Solomon ({ $numbers })
            }
        [bch] BCH ({ $numbers })
        [golay] Golay ({ $numbers },12)
        [conv] { $is_brief ->
                [yes] Conv. { $numbers }
               *[no] Convolutional { $numbers }
            }
        [ldpc] LDPC ({ $numbers },{ $half })
       *[own] Your code ({ $numbers })
    }

## Own

type-checks = Type or drop the parity-check matrix H, as rows of bits or as an .alist file.
type-generator = Type the generator matrix G, as rows of bits.
other-label = { $is_checks ->
        [yes] This is labelled as a parity-check matrix, but this field takes a generator matrix.
       *[no] This is labelled as a generator matrix, but this field takes a parity-check matrix.
    }
use-as-checks = Use it as the checks
use-as-generator = Use it as the generator
find-checks = Its checks are found in { $link }.
linear-codes = Linear codes
base-matrix = An entry is −1, as in the base matrix of a quasi-cyclic code. Give H itself, in zeros and ones, or as an .alist.
too-many-ones = This matrix has { $ones } ones, and the limit is { $most }.
no-message = The only codeword is 0, so this code carries no message.
too-dense = This code has too many codewords and too many syndromes to decode by a search or a table. Belief propagation needs it as checks, with at most a quarter of their entries 1.
