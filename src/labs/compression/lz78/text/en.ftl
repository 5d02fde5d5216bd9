## The lab

heading = LZ78 compression
summary = Each phrase is an old one plus one character. The dictionary is never sent: the decoder rebuilds it from the pairs.
example-phrases-grow = Phrases grow
example-the-last-pair-has-no = The last pair has no character
example-a-long-run-pays = A long run pays
example-a-full-dictionary-stops-learning = A full dictionary stops learning
example-start-with-the-alphabet = Start with the alphabet
example-bits-in-bits-out = Bits in, bits out
example-decode-some-pairs = Decode some pairs

## Input

field-limit = Most entries
field-preload = Start with the alphabet
field-base = Entry numbers in
base-10 = decimal
base-2 = binary
field-text = Text
field-pairs = Pairs to decode
field-file = Any file
field-alphabet = Alphabet
alphabet-placeholder = abc, or " ,abc\n"
type-a-text = Type a text to encode.
choose-a-file = Choose a file.
alphabet-past-limit = The alphabet and entry 0 take { $needed } entries, past the limit of { $limit }.
allow-entries = Allow { $needed } entries
usual-limit = Use the usual limit
no-preload = Start without the alphabet
read-as-decimal = Read the numbers as decimal
read-as-binary = Read the numbers as binary
type-the-alphabet = Type the alphabet that the dictionary starts with: the pairs do not tell it.
alphabet-size = Its size is at least { $needed }, and they show { $seen } of it.
try-own-characters = Try the pairs’ own characters, { $characters }

## Report: decoding

pairs-too-long = These pairs stand for a text past the limit of 256 MB.
only-entry-0 = Pair { $position }, { $pair }, names entry { $entry }, but the dictionary has only entry 0 at that point.
no-such-entry = Pair { $position }, { $pair }, names entry { $entry }, but the dictionary ends at entry { $last } at that point.
pair-past-limit = Pair { $position }, { $pair }, takes the output past its limit.
text-before = The text before it is { $text }.
keep-pairs-before = Keep the pairs before it
file-too-long = This file would unpack to { $length } bytes, past the limit of 256 MB.
damaged-header = This LZ78 file is cut off or damaged in its header, before the first pair.
# $kind is a name such as “a PNG picture”.
other-kind = This is { $kind }, not an LZ78 file packed by this lab.
not-packed = This is not an LZ78 file packed by this lab: it does not start with the bytes 43 38 01.
pack-instead = Pack it instead

## Scene: sentences

# $word is an entry’s text, and $written a pair, such as (1,).
send-last = What is left, “`{ $word }`”, is already entry { $entry }, so the last pair is `{ $written }`, with no { $has_bytes ->
        [yes] byte
       *[no] character
    }.
read-last = The last pair, `{ $written }`, has no { $has_bytes ->
        [yes] byte
       *[no] character
    }: the decoder copies entry { $entry }, “`{ $word }`”, and stops.
# $written is a pair, such as (0,a). $known counts the entries, and $made is the new one’s number.
send-new = No entry starts with “`{ $symbol }`”, so the encoder sends `{ $written }`; { $is_full ->
        [yes] the dictionary is full at { $known } { $known ->
                [one] entry
               *[other] entries
            }, so nothing is added
       *[no] on both sides “`{ $phrase }`” becomes entry **{ $made }**
    }.
send-match = The longest match is entry **{ $entry }**, “`{ $word }`”, and “`{ $symbol }`” follows, so the encoder sends `{ $written }`; { $is_full ->
        [yes] the dictionary is full at { $known } { $known ->
                [one] entry
               *[other] entries
            }, so nothing is added
       *[no] on both sides “`{ $phrase }`” becomes entry **{ $made }**
    }.
read-new = `{ $written }` names the empty word, so the decoder writes just “`{ $symbol }`”; { $is_full ->
        [yes] the dictionary is full at { $known } { $known ->
                [one] entry
               *[other] entries
            }, so nothing is added
       *[no] on both sides “`{ $phrase }`” becomes entry **{ $made }**
    }.
read-match = For `{ $written }` the decoder copies entry **{ $entry }**, “`{ $word }`”, and adds “`{ $symbol }`”; { $is_full ->
        [yes] the dictionary is full at { $known } { $known ->
                [one] entry
               *[other] entries
            }, so nothing is added
       *[no] on both sides “`{ $phrase }`” becomes entry **{ $made }**
    }.
no-phrases = There are no phrases, and so no pairs.
opening = Both sides start with the same dictionary: only entry **0**, the empty word.
opening-one-symbol = Both sides start with the empty word as entry 0 and the only { $has_bytes ->
        [yes] byte
       *[no] character
    } as entry 1.
opening-alphabet = Both sides start with the empty word as entry 0 and the { $count } { $has_bytes ->
        [yes] bytes
       *[no] characters
    }, sorted, as entries 1 to { $count }.

## Scene: dictionary

go-to-root = Entry 0, the empty word: go to step { $step }
go-to-entry = Entry { $entry }, { $word }: go to step { $step }
trie-part-note = this step’s way down, and a few of the branches that leave it
trie-note = the way down to an entry spells its word
trie = Trie
trie-drawing = The dictionary as a trie
pager-rows = Rows
dictionary-table = The dictionary
column-entry = Entry
column-binary = In binary
column-word = Word
column-pair = From the pair
column-bits = Bits sent
dictionary-full-note = full, and frozen on both sides
dictionary-note = the same on both sides
dictionary = Dictionary
no-entry = none
empty-word = empty
preloaded = from the start

## Scene: outcome

packed = Packed.
packed-reason = { $plain } { $plain ->
        [one] byte
       *[other] bytes
    } became { $pairs } { $pairs ->
        [one] pair
       *[other] pairs
    } in { $packed } { $packed ->
        [one] byte
       *[other] bytes
    }.
unpacked = Unpacked.
# So many pairs gave so many bytes.
unpacked-reason = { $pairs } { $pairs ->
        [one] pair
       *[other] pairs
    } gave { $plain } { $plain ->
        [one] byte
       *[other] bytes
    }.
left-over = Bytes left over.
left-over-reason = { $pairs } { $pairs ->
        [one] pair
       *[other] pairs
    } gave the { $plain } { $plain ->
        [one] byte
       *[other] bytes
    } promised, but the file goes on.
stopped-reason = Pair { $pair } is cut off or cannot be. Those before it give { $plain } of the { $promised } { $promised ->
        [one] byte
       *[other] bytes
    } promised.
stopped = Stopped.
header = Header
header-and-alphabet = Header and alphabet
steps-capped = The steps show the first { $shown } of { $count } { $count ->
        [one] pair
       *[other] pairs
    }. The sizes are those of the whole.
result = The result
# The bits for an entry’s number, and for a symbol.
classroom-sum = { $pairs } { $pairs ->
        [one] pair
       *[other] pairs
    } × ({ $index_bits } + { $symbol_bits })
classroom-count = The classroom’s count
bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
two-counts = The classroom gives every pair { $index_bits } { $index_bits ->
        [one] bit
       *[other] bits
    } for its entry, enough for the last, and { $symbol_bits ->
        [1] 1 bit for its symbol, since the text is binary
       *[other] { $symbol_bits } for its symbol
    }. The packed file widens its numbers as the dictionary grows, and stores symbols as bytes.
whole-result = The whole result

## Scene: sides

pager-phrases = Phrases
encoder = Encoder
encoder-note = cuts off a phrase, and sends the pair under it
phrases-strip = The text cut into phrases
decoder = Decoder
decoder-note = gets a pair, and writes the phrase under it
decoded-strip = The phrases decoded
go-to-phrase = Phrase { $phrase }: go to step { $step }
go-to-pair = Pair { $written }: go to step { $step }

## Outputs

output-pairs = pairs
decode-pairs = Decode these pairs
output-alphabet = alphabet
output-text = text
encode-text = Encode this text

## Practice

sheet-preload = LZ78 starts with the alphabet
question-text = Text
ask-text = the text
how-its-characters-is = Its characters; _ is a space
question-pairs = Pairs
ask-pairs = the pairs
how-entry-character-is = (entry,character) …; _ is a space
decoding-rule = A pair stands for its entry and then its character, and that phrase is the next entry.
encoding-rule = Take the longest entry that the rest of the text begins with, and the character after it.
decode-task = Decode the LZ78 pairs `{ $pairs }`.
encode-task = Encode `{ $text }` with LZ78, as pairs (entry, character).
starts-empty = The dictionary starts with the empty word alone, as entry 0.
starts-with-characters = Entry 0 is the empty word, and the text’s characters follow it, sorted.
starts-with-alphabet = Entry 0 is the empty word, and the characters `{ $alphabet }` follow it, sorted.
stops-growing = The dictionary stops growing at { $limit } entries, counting entry 0.
last-phrase = A last phrase that is already an entry has no character.
in-binary = Entry numbers are written in binary.

## By hand

hand-cut = Tap the last letter of the next phrase.
hand-give-number = { $is_whole ->
        [yes] The text ends with `{ $phrase }`. Type the number of that entry.
       *[no] Type the number of the entry that `{ $phrase }` extends by one letter.
    }
hand-longest-match = Find the longest entry that the rest of the text begins with, and take one letter more.
hand-find-entry = Leave off the new letter, and find what is left in the dictionary.
hand-other-text = The text goes on with `{ $next }`, not `{ $given }`.
hand-no-next-letter = Without its next letter.
hand-is-an-entry = `{ $given }` is in the dictionary already, as entry number { $entry }, so the phrase goes on.
hand-too-long = `{ $given }` is too long: `{ $shorter }` is not in the dictionary yet.
hand-own-number = Its own number.
hand-not-own = That is the number that `{ $phrase }` gets. The pair names an earlier entry.
hand-other-entry = { $is_empty ->
        [yes] Nothing comes before the new letter, and entry number { $given } is not the empty word.
       *[no] Entry number { $given } does not hold the phrase `{ $head }`.
    }
hand-give-phrase = Type the phrase that `{ $pair }` stands for.
hand-entry-then-letter = { $has_letter ->
        [yes] The phrase is entry { $entry }, and then `{ $letter }`.
       *[no] The phrase is entry { $entry } alone.
    }
hand-letter-first = The letter put first.
hand-not-this-pair = `{ $pair }` does not stand for `{ $given }`.
hand-text = The text
hand-dictionary = Your dictionary
hand-entry = Entry
hand-phrase = Phrase
hand-pair = Pair
hand-extends = Extends
hand-letter = Letter
hand-empty = empty
hand-in-decimal = In decimal.
hand-write-in-binary = This problem writes its numbers in binary, { $number } too.
