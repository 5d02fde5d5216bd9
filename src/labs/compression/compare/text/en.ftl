## The lab

heading = Compression compared
summary = Which method packs it best? One text or file through ten and back, with every table counted.

## Examples

example-a-page-of-english = A page of English
example-too-short-to-pay = Too short to pay
example-repeats-beat-the-entropy = Repeats beat the entropy
example-a-codeword-is-at-least-one-bit = A codeword is at least one bit
example-random-letters-have-no-pattern = Random letters have no pattern

## Input

field-text = Text
field-file = Any file
type-a-text = Type or paste a text.
choose-a-file = Choose or drop a file.

## Scene

explain-size = Explain this size
sizes-bars = Size by each method
entropy-line = entropy, { $floor } { $floor ->
        [one] bit
       *[other] bits
    }: the floor for byte-by-byte codes only
sizes = Packed size
sizes-note = click a bar to see where its bits go
original = Original
gzip = Browser’s gzip
method-fixed = Fixed length
method-shannon = Shannon
method-fano = Fano
method-huffman = Huffman
method-words = Words
method-lz78 = LZ78
method-lzw = LZW
method-arithmetic = Arithmetic
method-adaptive-huffman = Adaptive Huffman
method-deflate = DEFLATE
# $methods is a list of the methods’ names.
not-decoded-reason = { $methods } did not give the input back.
not-decoded = Not decoded.
# $methods is a list of the methods’ names.
best = Best of the ten: { $methods }.
best-reason = That saves { $percent }%. All ten were decoded back to the same bytes.
nothing-saved-reason = The shortest of the ten takes { $least } bits, against { $original } unpacked. All ten were decoded back to the same bytes.
nothing-saved = Nothing saved.

## Scene: account

entropy = Entropy
for-each-byte = for each byte
original-note = before packing
length = Length
bytes = { $count } { $count ->
        [one] byte
       *[other] bytes
    }
# $count may have decimal places.
bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
different-values = Different values
of-256 = of 256
about-bytes = Every method here reads bytes. A typed text is taken as UTF-8, in which a letter outside ASCII is two to four of them.
gzip-note = measured by your browser
about-gzip = This is your browser’s own [DEFLATE](#/deflate), as a check on ours. The two search for repeats in their own ways, and so may differ a little.
about-gzip-header = The hatched part is its 18 bytes of header and checksum. Its Huffman tables are inside the solid part. Another browser may give a slightly different size.
coded-message = Coded message
table-and-header = Table and header
message-alone = Message alone
round-trip = ✓ decoded back exactly
no-round-trip = ✕ not decoded back
about-fixed = The input uses { $values } { $values ->
        [one] byte value
       *[other] byte values
    }, and each gets a word of the same length. The table says which values they are.
about-shannon = [Shannon’s code](#/shannon) gives a byte of frequency $p$ a word of $\lceil -\log_2 p \rceil$ bits. The table holds the lengths for { $values } { $values ->
        [one] byte value
       *[other] byte values
    }.
about-fano = [Fano’s code](#/fano) cuts the sorted bytes into halves of nearly equal weight, again and again. The table holds the lengths for { $values } { $values ->
        [one] byte value
       *[other] byte values
    }.
about-huffman = [Huffman’s code](#/huffman) gives the shortest message that any byte-by-byte code can. The table holds the lengths for { $values } { $values ->
        [one] byte value
       *[other] byte values
    }.
about-words = In a [dictionary of words](#/words) each different word, and each gap between words, is spelt once in the table. The message is their numbers, in a Huffman code. It pays when words come back often.
about-lz78 = In [LZ78](#/lz78) each phrase is an earlier phrase’s number and one more byte. The decoder builds the same dictionary as it goes, so only a header is sent.
about-lzw = In [LZW](#/lzw) each phrase is one number of 9 to 16 bits, as in a Unix `.Z` file. The decoder builds the same dictionary as it goes, so only a header is sent.
about-arithmetic = [Arithmetic coding](#/arithmetic) spends fractions of a bit, so a byte of frequency $p$ costs just $-\log_2 p$. The table holds the counts of { $values } { $values ->
        [one] byte value
       *[other] byte values
    }, and a checksum.
about-adaptive-huffman = [Adaptive Huffman](#/adaptive-huffman) mends its tree after every byte, on both sides, so only the length is sent first. The message includes each value’s first spelling.
about-deflate = [DEFLATE](#/deflate) replaces a repeat by a pointer to where it last stood, and puts letters and pointers through Huffman codes. So it gains from both repeats and frequencies. The table is all else in a `.gz` file: header, code lengths and checksum.
near-entropy = Its message is within **{ $gap } { $gap ->
        [one] bit
       *[other] bits
    }** of the entropy, since it rounds to whole bits only once.
adaptive-against-entropy = { $is_above ->
        [yes] Its message is **{ $gap } { $gap ->
                [one] bit
               *[other] bits
            } above** the entropy, part of which is the price of learning the counts.
       *[no] Its message is **{ $gap } { $gap ->
                [one] bit
               *[other] bits
            } below** the entropy, since its code follows the text as that changes.
    }
meets-entropy = Its message **meets** the entropy, to the nearest bit.
above-entropy-by-bytes = Its message is **{ $gap } { $gap ->
        [one] bit
       *[other] bits
    } above** the entropy. No code that goes byte by byte can get below that line.
above-entropy = Its message is **{ $gap } { $gap ->
        [one] bit
       *[other] bits
    } above** the entropy. With more repeats it could get below that line.
below-entropy-by-words = Its message is **{ $gap } { $gap ->
        [one] bit
       *[other] bits
    } below** the entropy, but the spelling of the words has moved into the table.
below-entropy = Its message is **{ $gap } { $gap ->
        [one] bit
       *[other] bits
    } below** the entropy, which counts how often bytes occur and is blind to their order.

## Scene: bytes

by-byte = Byte by byte
by-byte-note = the bits that each code spends on a byte, beside the ideal
empty-input = The input is empty.
pager-values = Byte values
lengths-table = Word lengths
column-byte = Byte
column-count = Count

## Outputs

column-method = Method
column-bits = Bits
column-table = Of them, table
output-sizes = sizes
