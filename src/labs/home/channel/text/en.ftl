## The lab

heading = Send a message through noise
summary = Click any bit to flip it, and watch the receiver try to repair it.
example-a-quiet-channel = A quiet channel
example-two-errors-fool-hamming = Two errors fool Hamming
example-one-more-bit-catches-them = One more bit catches them
example-the-majority-wins = The majority wins
example-parity-sees-one-flip-not = Parity sees one flip, not two
example-a-sentence-through-static = A sentence through static
example-a-channel-that-always-lies = A channel that always lies
example-one-flip-ruins-a-compressed = One flip ruins a compressed text
example-from-space-no-code = From space: no code
example-from-space-repetition = From space: repetition
example-from-space-hamming = From space: Hamming
example-from-space-ldpc = From space: near Shannon’s limit
example-a-scratch = A scratch
example-interleaving-heals-it = Interleaving heals it
example-parity-asks-again = Parity asks again
example-one-bit-slips = One bit slips
example-reed-solomon-bears-a-burst = Reed–Solomon bears a burst
# What can be copied.
output-text = text received
output-sent = bits sent
output-received = bits received

## Report: form

field-seed = New noise
field-beside = Also send it with
send-one-code = Send it with one code
field-picture = Picture
picture-planet = Ringed planet
picture-landscape = Lake at sunset
picture-chart = Test chart
field-compress = Compress
compress-none = None
compress-huffman = Huffman
compress-lz78 = LZ78
compress-lzw = LZW
compress-arithmetic = Arithmetic coding
compress-deflate = DEFLATE
field-cipher = Encrypt
cipher-none = None
cipher-vigenere = Vigenère
field-noise = Noise
noise-random = Random
noise-burst = A burst
noise-exact = k a block
noise-slip = A slip
field-slip = A bit is
slip-lost = Lost
slip-inserted = Inserted
field-interleave = Interleave
field-burst = Bits in the burst
field-errors = Flips k a block
field-resend = Send a detected block again

## Report: scratch

too-many-points = The scratches are past the limit of { $most } points.
point-outside = { $point } is outside the picture, whose columns run from 1 to { $width } and rows from 1 to { $height }.
not-a-point = { $typed } is not a column and a row. Write strokes as in 100,40-300,420, with a semicolon between them.

## Input: form

field-text = Message
field-photo = Photo
field-data = File
field-key = Key
field-code = Protect
field-p = Chance p that a bit flips
field-at = At bit
at-placeholder = anywhere
interleave-depth = { $depth ->
        [0] No
        [1] No
       *[other] { $depth } blocks deep
    }
resend-times = { $repeats ->
        [0] Never
        [1] Once
       *[other] Up to { $repeats } times
    }
field-flip = Clicked bits
field-scratch = Scratches
scratch-placeholder = From column,row to column,row: 100,40-300,420

## Input

not-plain = A plain run takes only a short code.
type-a-message = Type a message to send.

## Input: staged: source

choose-a-file = Choose or drop a file to send.
choose-a-photo = Choose or drop a PNG or JPEG picture.
# $kind is such as “a WebP picture”.
photo-of-other-kind = This is { $kind }, not a PNG or JPEG picture. To send its bytes as they are, switch to File.
not-a-photo = This is not a PNG or JPEG picture. To send its bytes as they are, switch to File.
clear-scratches = Clear the scratches

## Report

# $code is a code’s name, such as “Hamming (7,4)”.
wire-too-long = { $code } would put { $length } bits on the wire, past the limit of { $limit }. Shorten the message or choose a code of higher rate.

## Report: staged

let-the-seed-choose = Let the seed choose
too-many-flips = A block of this code has { $most } bits, so it cannot take { $errors } flips.
use-fewer-flips = Use { $most }

## Scene: arrival

sent = Sent
received-uncoded = Received with no code
received-coded = Received with { $code }
intact = intact
spoiled = { $unit ->
        [letter] { $spoiled } of { $total } { $total ->
                [one] letter
               *[other] letters
            } spoiled
        [pixel] { $spoiled } of { $total } { $total ->
                [one] pixel
               *[other] pixels
            } spoiled
       *[byte] { $spoiled } of { $total } { $total ->
                [one] byte
               *[other] bytes
            } spoiled
    }
blocks-with-outcome = { $outcome ->
        [clean] { $count } clean
        [corrected] { $count } corrected
        [detected] { $count } detected
        [miscorrected] { $count } miscorrected
       *[undetected] { $count } undetected
    }
blocks-sent-again = ↻ { $count } sent again
outcomes = Blocks by outcome

## Scene: block

aim-circles = every circle should be even
aim-none = nothing to check
aim-copies = the copies should agree
aim-checks = every check should be even
block = Block { $number }
of-block = of block { $number }
block-bits = The block’s bits
votes-for = Copies that say `{ $bit }`
vote = The vote
no-harm = No bit of the message is wrong, so { $is_text ->
        [yes] no letter suffers
       *[no] no byte suffers
    }.
# $sent and $read are letters, or bytes in hexadecimal.
harm = That spoils `{ $sent }`, which arrives as `{ $read }`.
row-sent = sent $x$
row-error = error $e$
row-received = received $x \oplus e$
row-decoded = decoded
# $flipped lists $weight positions.
error-vector-weight = This block starts at bit { $start } of the wire. { $weight ->
        [0] Nothing in it was flipped, so its error vector is all zeros.
        [1] Its error vector has weight 1: the wire flipped bit { $flipped }.
       *[other] Its error vector has weight { $weight }: the wire flipped bits { $flipped }.
    }
error-vector-rows = The block from sending to decoding
error-vector = The error vector

## Scene

nothing-to-send-reason = Type a message, and its bits will appear here.
nothing-to-send = Nothing to send.
wire = On the wire
wire-empty = 0 bits

## Scene: odds

# $by_hand is what else has flipped bits. $mean is a number, perhaps with a power of ten.
channel-flips = Each bit flips with the same chance, whatever the others do. Of { $bits } { $bits ->
        [one] bit
       *[other] bits
    }, { $is_quiet ->
        [yes] noise flips none
       *[no] noise flips { $mean } on average
    }; this wire has { $flips } { $flips ->
        [one] flip
       *[other] flips
    }{ $by_hand ->
        [scratches] , scratches included.
        [clicks] , clicks included.
       *[none] .
    }
channel = The channel
channel-note = binary and symmetric
to-capacity = How much can it carry?
almost-zero = almost 0
likelihoods = The chance that a codeword turns into the received word
column-distance = Distance
column-formula = Formula
column-chance = Chance
nearest = Why the nearest codeword?
nearest-note = it is the likeliest only for $p < 1/2$
likelihoods-lead = The chance that a given codeword turns into the word received:
moral-quiet = At $p = 0$ only clicks and scratches flip bits. Raise $p$: while it is below one half, each further flip is less likely, so the nearest codeword is the best guess.
moral-nearest = Each further flip multiplies the chance by $p/(1 - p)$, about { $odds }. That is below 1, so the **nearest** codeword is the likeliest to have been sent.
moral-hopeless = At $p = 1/2$ every codeword is **equally** likely. What arrives says nothing about what was sent, and no code can help.
moral-farthest = Above $p = 1/2$ a bit is likelier to flip than not, so the **farthest** codeword is the likeliest. This receiver still picks the nearest; it should invert every bit first.

## Scene: signal

waveform = The waveform
waveform-reading = A 1 is sent high and a 0 low. A bit flips where the noise drags the sum across the middle line.

## Scene: staged: bytewise: bits

received-bits = The received bits
pager-block = Block

## Scene: staged: bytewise: block

byte-block-note = { $data } { $data ->
        [one] data byte
       *[other] data bytes
    } and { $checks } { $checks ->
        [one] check
       *[other] checks
    }
follow-decoder = Follow the decoder through this block
byte-errors-none = Its error vector is all zeros.
byte-error = { $value } at byte { $at }
# $errors is a list of byte-error.
byte-errors = Its error vector is zero except for { $errors }.
block-bytes = The block’s bytes as received, in hexadecimal
show-byte = Byte { $number }: { $value }. Show its bits
bytes-damaged = The wire flipped { $flips } { $flips ->
        [one] bit
       *[other] bits
    } in { $wrong } { $wrong ->
        [one] byte
       *[other] bytes
    }.
bytes-clean = No bit was flipped, so the block is still a codeword.
bytes-corrected = This code repairs up to { $reach } { $reach ->
        [one] byte
       *[other] bytes
    }, however many of the bits are wrong.
bytes-only-detected = The block is no codeword, and this receiver repairs nothing.
bytes-one-check = One check byte can show damage, but not where it is.
bytes-past-repair = No codeword lies within { $reach } { $reach ->
        [one] byte
       *[other] bytes
    } of what arrived, so the receiver cannot repair it.
bytes-miscorrected = The wire flipped { $flips } { $flips ->
        [one] bit
       *[other] bits
    } in { $wrong } { $wrong ->
        [one] byte
       *[other] bytes
    }, and this code repairs only { $reach }. Another codeword lies just { $distance } { $distance ->
        [one] byte
       *[other] bytes
    } away, and the receiver takes that one.
bytes-undetected = The wire flipped { $flips } { $flips ->
        [one] bit
       *[other] bits
    } in { $wrong } { $wrong ->
        [one] byte
       *[other] bytes
    }, which makes another codeword, so the receiver sees nothing wrong.

## Scene: staged: bytewise

pager-bytes = Bytes
of-byte = of its byte { $number }
byte-chances = Bytes, not bits
byte-chances-note = one flip spoils a byte as surely as eight
byte-is-wrong = A byte is wrong
wrong-bytes = Wrong bytes a block
wrong-bytes-note = on average
block-fails = A block fails
block-fails-note = neither clean nor corrected
interleaver-columns = The first { $columns } { $columns ->
        [one] column
       *[other] columns
    } of the interleaver’s table
column-block = Block

## Scene: staged: inspect

eavesdropper = What an eavesdropper sees
stage-bytes = The stage’s bytes, in hexadecimal
interleaved-bit = Interleaved bit { $position }: { $value }, { $role }, block { $block }
interleaver-row = block { $number }
interleaver-table = The interleaver’s table
inside-text = In UTF-8 the text is { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }, here in hexadecimal.
inside-file = The file is { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }, here in hexadecimal.
inside-picture = The picture is { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }: red, green and blue for each pixel, row by row.
inside-encrypt = The key’s bytes, over and over, are added modulo 256 to the bytes written above.
inside-protect-bits = The bytes are cut into { $pieces } { $pieces ->
        [one] piece
       *[other] pieces
    } of { $k } { $k ->
        [one] bit
       *[other] bits
    }, and each becomes a codeword of { $n } { $n ->
        [one] bit
       *[other] bits
    }. They are the blocks on the wire below.
inside-protect-bytes = The bytes are cut into { $pieces } { $pieces ->
        [one] piece
       *[other] pieces
    } of { $k } { $k ->
        [one] byte
       *[other] bytes
    }, and each becomes a codeword of { $n } { $n ->
        [one] byte
       *[other] bytes
    }. They are the blocks on the wire below.
inside-interleave = This table has { $rows } { $rows ->
        [one] row
       *[other] rows
    }, a block to each, and is sent column by column. { $is_binary ->
        [yes] A burst of up to { $rows } { $rows ->
                [one] bit
               *[other] bits
            } within it hits no block twice.
       *[no] A burst of up to { $rows } { $rows ->
                [one] byte
               *[other] bytes
            } within it hits no block twice.
    }
inside-noise = In all, the receiver reads { $flips } of { $bits } { $bits ->
        [one] bit
       *[other] bits
    } wrongly.
inside-decode = The receiver repairs what it can and drops the checks. Above a wrong byte stands the one that was sent.
inside-decrypt = The key is subtracted again. A wrong byte stays wrong, and harms no other.
inside-unpack = Unpacking { $method } gives { $unpacked } of the { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }. Above a wrong or missing byte stands the one that was sent.
inside-output = These are the { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    } that arrive. Above a wrong byte stands the one that was sent.
# $method is such as Huffman or LZW. $after counts bytes.
inside-compress = { $method } packs { $before } { $before ->
        [one] byte
       *[other] bytes
    } into { $change ->
        [saves] { $after } (it saves { $percent }%)
        [grows] { $after } (it grows { $percent }%)
       *[none] { $after }
    }. The first { $header } { $header ->
        [one] bit
       *[other] bits
    } are its header, with any table: they cross the wire too, and can be damaged.
fault-random = Each bit flips with chance $p$, whatever the others do.
fault-burst = A burst flips { $length } { $length ->
        [one] bit
       *[other] bits
    } in a row, from bit { $start }.
fault-exact = Every block has exactly { $errors } { $errors ->
        [one] flip
       *[other] flips
    }, at random places.
fault-lost = Bit { $position } is lost, so all that follow come one place early, and later blocks are cut at the wrong places.
fault-inserted = A `0` slips in before bit { $position }, so all that follow come one place late, and later blocks are cut at the wrong places.

## Scene: staged

# Follows the verdict on a block’s first copy.
sent-again = But the block is then sent { $count } { $count ->
        [one] more time
       *[other] more times
    }, and { $outcome ->
        [clean] the last copy is clean
        [corrected] the last copy is corrected
        [detected] the last copy is still damaged, so the receiver gives up
        [miscorrected] the last copy is miscorrected
       *[undetected] the last copy is damaged in a way that goes unseen
    }.

## Scene: staged: pictures

picture-size = { $width } × { $height } { $is_scratched ->
        [yes] pixels, scratches in red
       *[no] pixels
    }
picture = The picture
picture-note = drag across it to scratch the bits that lie beneath
make-scratch = Make a scratch
interleave-to-heal = Interleave { $depth } blocks deep
cannot-heal = Too much for this code to heal by interleaving
stop-interleaving = Stop interleaving

## Scene: staged: pipeline

stage-source = Source
stage-compress = Compress
stage-encrypt = Encrypt
stage-protect = Protect
stage-interleave = Interleave
stage-noise = Noise
stage-decode = Decode
stage-decrypt = Decrypt
stage-output = Output
# $name is a stage’s name, and $summary one of the summaries below.
close-stage = { $name }: { $summary }. Close this stage
open-stage = { $name }: { $summary }. Look inside
stages = The stages
stages-note = click one to look inside
summary-bytes = { $count } { $count ->
        [one] byte
       *[other] bytes
    }
summary-wrong = { $count } wrong
summary-bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
summary-depth = { $depth } deep
summary-slip = a slip
summary-flips = { $count } { $count ->
        [one] flip
       *[other] flips
    }

## Scene: staged: received

bytes-lost = { $count } { $count ->
        [one] byte
       *[other] bytes
    } lost
save-received = Save what arrived

## Scene: staged: survival

intact-after-slip = After a slip at bit { $position }, the receiver misreads { $flips } { $flips ->
        [one] bit
       *[other] bits
    }, and the message arrives exactly as it was sent.
intact-after-flips = { $flips ->
        [0] No bit was flipped
        [one] The wire flipped { $flips } bit
       *[other] The wire flipped { $flips } bits
    }, and the message arrives exactly as it was sent.
message-intact = Intact.
damaged-after-slip = After a slip at bit { $position }, the receiver misreads { $flips } { $flips ->
        [one] bit
       *[other] bits
    }, which leaves { $wrong } { $wrong ->
        [one] byte
       *[other] bytes
    } wrong after decoding.
damaged-after-flips = { $flips ->
        [0] No bit was flipped
        [one] The wire flipped { $flips } bit
       *[other] The wire flipped { $flips } bits
    }, which leaves { $wrong } { $wrong ->
        [one] byte
       *[other] bytes
    } wrong after decoding.
message-damaged = Damaged.
nothing-unpacked = With its start damaged, nothing of the packed message can be read.
damage-spreads = Unpacking { $method } turns that into { $spoiled } { $spoiled ->
        [one] byte
       *[other] bytes
    } wrong, missing or out of place.
damage-spreads-and-cuts = Unpacking { $method } turns that into { $spoiled } { $spoiled ->
        [one] byte
       *[other] bytes
    } wrong, missing or out of place, and ends { $lost } { $lost ->
        [one] byte
       *[other] bytes
    } short.
damage-starts = The damage starts { $unit ->
        [letter] at letter { $place } of { $total }
        [pixel] at pixel { $place } of { $total }
       *[byte] at byte { $place } of { $total }
    }.
# $wire counts the bits sent at first.
cost-of-resending = Sending { $copies } { $copies ->
        [one] block
       *[other] blocks
    } again cost { $bits } { $bits ->
        [one] bit
       *[other] bits
    } on top of { $wire }.

## Scene: wire

pager-blocks = Blocks
whole-wire = The whole wire, marked where blocks were damaged
wire-invitation = click any bit to flip it
wire-note = { $bits } { $bits ->
        [one] bit
       *[other] bits
    } in { $blocks } { $blocks ->
        [one] block
       *[other] blocks
    }, { $is_interleaved ->
        [yes] { $flips } flipped; sorted back into blocks
       *[no] { $flips } flipped
    }
clear-clicks = Clear the clicks
settings = Sender and receiver
# $outcome is one word, such as “corrected”.
show-block = Show block { $number }: { $outcome }
# The $role of a bit, read out to a screen reader.
role-data = data
role-check = check
role-padding = padding
received-bit = Received bit { $position }: { $value }, { $role }, block { $block }
legend-padding = padding

## Scene: two codes side by side

code-and-rate = { $code } has rate { $rate }
# $one and $other are the message code-and-rate.
rates-beside = { $one }, and { $other }. { $is_random ->
        [yes] Shannon’s theorem allows a perfect picture at any rate below this channel’s capacity, **{ $capacity }**.
       *[no] {""}
    }

## Scene: a block of a long code

pager-bits = Bits
long-note = { $method ->
        [bounded] its decoder repairs up to { $reach } { $reach ->
                [one] flip
               *[other] flips
            }
        [viterbi] decoded by Viterbi’s algorithm
       *[belief] decoded by belief propagation
    }
long-flipped = Flipped
long-flipped-note = of { $bits } bits
long-left = Wrong in the end
long-left-note = of { $bits } message bits
long-clean = No bit was flipped.
long-only-detected = The word is no codeword, and the receiver only detects.
long-corrected = { $method ->
        [bounded] The codeword sent is the only one within { $reach } of the word received.
        [viterbi] No path through the trellis lies nearer to the word received than the true one.
       *[belief] The bits and checks traded beliefs until every check held.
    }
long-detected = { $method ->
        [bounded] No codeword lies within { $reach } of the word received, so it is passed on as it is.
       *[belief] Some checks still failed after { $iterations } iterations, so the last guess is passed on.
    }
long-miscorrected = { $method ->
        [bounded] The flips brought the word within { $reach } of another codeword.
        [viterbi] The flips crowd together somewhere, and there a wrong path lies as near as the true one, or nearer.
       *[belief] The beliefs settled on another codeword.
    }
long-undetected = The flips made another codeword, so nothing shows.
long-spared = None of what is wrong lies in the message itself, only in check bits or in the zeros that fill the block.
long-other-schedule = There all the checks speak at once, as in books. Here they take turns, which is quicker, so a block near the edge can fare differently.
block-map = The block’s { $bits } bits
block-map-note = green were flipped and repaired; red are wrong in the end
of-bits = of its bits { $first } to { $last }
long-chances = What to expect
long-chances-note = of one block
expected-flips = Flips
expected-flips-note = on average, in { $bits } bits
room-for = Capacity
room-for-note = the code’s rate is { $rate }
to-rates = Measure how often it fails
