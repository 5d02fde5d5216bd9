## Counts and tables

about = about ${ $mantissa } \times 10^{ $exponent }$
no-rows = ${ $name }$ has no rows.
powers-of-alpha = The powers of α

## Transmission

field-message = Message
field-flip = Errors at
field-received = Received
message-unknown = unknown
message-zeros = zeros
type-received = Type the word that arrived.
degree-too-high = This has degree { $degree }, but only the powers below { $length } fit here.
wrong-length = { $is_message ->
        [yes] A message of this code has length { $expected }
       *[no] A word of this code has length { $expected }
    }, and this has length { $length }.
pad = Fill it with zeros
cut = Cut it to fit
without-the-message = Decode it without the message
edit-received = Edit the received word
output-codeword = codeword
output-received = received word
output-corrected = corrected word

## Wire

wire = The word
wire-label = The word as sent, received and decoded
click-a-symbol = { $is_binary ->
        [yes] click a received bit to flip it
       *[no] click a received symbol to change it
    }
symbols = Symbols
change-symbol = Received symbol { $position }, { $value }
row-sent = sent
row-received = received
row-decoded = decoded
row-left = left as it is
key-data = data
key-check = check
key-changed = changed
clean = The syndrome is 0, so the word is a codeword.
undetected = { $damaged ->
        [one] The error makes
       *[other] The { $damaged } errors make
    } another codeword, so the syndrome is 0.
corrected = The syndrome points to { $count ->
        [one] { $is_numbered ->
            [yes] an error at position { $positions }
           *[no] an error at { $positions }
        }
       *[other] { $is_numbered ->
            [yes] errors at positions { $positions }
           *[no] errors at { $positions }
        }
    }.
miscorrected = { $damaged ->
        [one] One symbol was
       *[other] { $damaged } symbols were
    } damaged, but another codeword is only { $count } away.
message-read = The message is `{ $message }`.

## Practice

how-a-word = Its symbols, from the left
how-a-word-or-none = Its symbols, or “none”
how-a-number = A whole number
how-a-polynomial = Such as x^3+x+1
how-yes-or-no = Yes or no
question-codeword = Codeword
ask-codeword = the codeword
question-corrected = Corrected
ask-corrected = the corrected word
question-decoded = Message
ask-decoded = the decoded message
question-distance = Distance
ask-distance = the minimum distance
question-dimension = Dimension
ask-dimension = the dimension k
question-syndrome = Syndrome
ask-syndrome = the syndrome
state-field = GF({ $q }) is taken modulo { $modulus }, and an element is the number whose digits in base { $prime } are its coefficients.
hand-not-reduced = Not reduced.
hand-in-the-field = Work `{ $sum }` out in GF({ $q }).
