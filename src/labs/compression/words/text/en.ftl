## The lab

heading = A dictionary of words
summary = Spell each word once, in a dictionary, and send its number. The dictionary travels too, so only a long text gains.
example-repeats-pay-for-the-dictionary = Repeats pay for the dictionary
example-huffman-pays-sooner = Huffman pays sooner
example-no-word-comes-twice = No word comes twice
example-short-words-never-pay = Short words never pay
example-any-script = Any script

## Input

field-numbering = Numbers are written
numbering-fixed = in 16 bits
numbering-huffman = by a Huffman code
field-text = Text
type-a-text = Type a text to encode.
damaged-file = This packed file is cut off or damaged, or holds a text past the limit of 64 MB.

## Scene

empty-text = The text is empty, so there is nothing to number.
opening = The dictionary is empty. The text falls into { $count } { $count ->
        [one] piece
       *[other] pieces
    }: words, and the gaps between them.
# A piece is a word or a gap. Each kind has its own list, in which it has $number.
new-piece = `{ $text }` is new: it becomes **{ $is_word ->
        [yes] word
       *[no] gap
    } { $number }**, which adds { $cost } bits to the dictionary, and its number takes { $width } { $width ->
        [one] bit
       *[other] bits
    }.
new-piece-coded = `{ $text }` is new: it becomes **{ $is_word ->
        [yes] word
       *[no] gap
    } { $number }**, which adds { $cost } bits to the dictionary, and its codeword `{ $codeword }` takes { $width } { $width ->
        [one] bit
       *[other] bits
    }.
known-piece = `{ $text }` is already **{ $is_word ->
        [yes] word
       *[no] gap
    } { $number }**: its number takes { $width } { $width ->
        [one] bit
       *[other] bits
    }, against { $plain } to spell it out.
known-piece-coded = `{ $text }` is already **{ $is_word ->
        [yes] word
       *[no] gap
    } { $number }**: its codeword `{ $codeword }` takes { $width } { $width ->
        [one] bit
       *[other] bits
    }, against { $plain } to spell it out.
steps-capped = The steps and the lists show the first { $shown } of { $count } { $count ->
        [one] piece
       *[other] pieces
    }. The sizes are those of the whole text.
dictionary = Dictionary
download = Download the packed file

## Scene: lists

words = Words
column-word = Word
gaps = Gaps
column-gap = Gap
pager-rows = Rows
column-number = No.
column-codeword = Sent as
column-uses = Uses
column-saved = Bits saved
word-count = { $count } { $count ->
        [one] different word
       *[other] different words
    } in the whole text
gap-count = { $count } { $count ->
        [one] different gap
       *[other] different gaps
    } in the whole text

## Scene: payoff

payoff = When does it pay?
payoff-note = each beginning, packed on its own
axis-text = Text read, in { $scale ->
        [thousands] thousands of bytes
        [millions] millions of bytes
       *[units] bytes
    }
payoff-plot = Packed size against the length of the text
axis-size = Size, in { $scale ->
        [thousands] thousands of bytes
        [millions] millions of bytes
       *[units] bytes
    }
series-plain = plain
series-packed = packed
series-dictionary = dictionary
no-text = No text.
no-text-reason = Only the header is sent.
pays-reason = It first pays at **{ $from } { $from ->
        [one] byte
       *[other] bytes
    }** of text, and saves { $saved } { $saved ->
        [one] bit
       *[other] bits
    } by the end.
pays = The dictionary pays.
paid-reason = It first pays at **{ $from } { $from ->
        [one] byte
       *[other] bytes
    }** of text, but what follows uses the saving up.
paid = It paid for a while.
too-short-reason = If the text went on like this with no new words, it would pay at about **{ $length } { $length ->
        [one] byte
       *[other] bytes
    }**.
too-short = Too short to pay.
never-pays-reason = The numbers alone take { $numbers } bits and the text only { $plain }, so more of the same would not help.
never-pays = It never pays.

## Scene: sides

pager-pieces = Pieces
pieces-strip = The text cut into pieces
encoder = Encoder
encoder-note = sends what is under each piece; + marks a new entry
decoder = Decoder
decoder-note = gets the dictionary first, then looks each number up
decoded-strip = The decoded text
go-to-piece = { $text }: go to step { $step }

## Outputs

output-words = words
output-text = decoded text

## Practice

question-words = Words
ask-words = the dictionary’s words
how-in-order-of = In order of first appearance
legend = Under each word or gap is its number, with + where it is new.
rule = List a word only when it first appears. Capitals count.
statement = List the different words of `{ $text }`, in order of first appearance. A word is a run of letters and digits, and capitals count.

## By hand

hand-cut = Tap the last letter of the next word.
hand-what-a-word-is = A word is a run of letters and digits.
hand-not-the-word = { $is_short ->
        [yes] The word goes on after `{ $given }`.
       *[no] `{ $given }` is not the next word, which ends before any space or sign.
    }
hand-give-number = In the list below the text, tap the entry for `{ $word }`, or make it a new one.
hand-compare = Compare `{ $word }` with each entry. Capitals count.
hand-entered-twice = Entered twice.
hand-is-listed = `{ $word }` is in the list already, and is sent by its number.
hand-capitals-count = Capitals count.
hand-other-case = `{ $word }` and `{ $other }` are two words.
hand-other-word = Entry { $given } is not `{ $word }`.
hand-new-word = new word
hand-entry = Entry { $number }: { $word }
hand-text = The text
hand-list = Your list of words
