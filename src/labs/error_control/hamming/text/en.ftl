## The lab

heading = Hamming codes
summary = Click a received bit to flip it. The checks that fail spell out where it is.
example-one-error-is-found = One error is found
example-encode-step-by-step = Encode step by step
example-two-errors-fool-hamming = Two errors fool Hamming
example-an-eighth-bit-catches-them = An eighth bit catches them
example-so-does-only-detecting = So does only detecting
example-three-errors-go-unseen = Three errors go unseen
example-decode-a-received-word = Decode a received word
example-numbered-from-the-right = Numbered from the right
example-a-cyclic-code = A cyclic code
example-sixteen-bits-in-a-square = Sixteen bits in a square
example-a-syndrome-past-the-end = A syndrome past the end
example-six-checks-search-63-bits = Six checks search 63 bits
sheet-layout = Hamming: layout
sheet-parity = Hamming: parity
sheet-extended = Extended Hamming code

## Report

field-layout = Layout
layout-positional = Positional
layout-circles = Circles
layout-mirrored = Mirrored
layout-cyclic = Cyclic
field-parity = Parity
parity-even = Even
parity-odd = Odd
field-extended = Extended

## Input

field-message = Message
message-unknown = unknown
field-flip = Flip bits
field-received = Received word
type-received = Type the word that arrived, such as 0110111.
type-message = Type a message of bits, such as 1011.
lengths-differ = The received word has length { $length }, but this message’s codeword has { $expected } bits.
start-from-codeword = Start from the codeword
use-positional = Use the positional layout
use-plain = Use the plain code
use-extended = Use the extended code

## Practice: questions

question-syndrome = Syndrome
ask-syndrome = the syndrome
how-one-bit-for = One bit for each check
question-error-position = Error position
ask-error-position = the position of the error
how-a-position-or = A position, or “none”
syndrome-reversed = If your course lists the checks the other way round, you have it right: only their order differs.
rule-syndrome = A check gives 1 when the bits that it covers, its own included, have the wrong parity.
rule-error-position = The bit in error is covered by every check that fails, and by no other.
rule-decoded = Flip the bit that the syndrome points to, if any, and then leave out the check bits.
rule-corrected = Flip only the bit that the syndrome points to.
rule-codeword = The message’s bits keep their order, and each check bit sets the parity of those it covers.

## Practice: statement

state-parity = Parity is { $odd ->
        [yes] odd
       *[no] even
    }.
state-overall = The overall parity bit is at the { $is_mirrored ->
        [yes] left
       *[no] right
    } end.
state-encode = Encode `{ $message }` with { $extended ->
        [yes] an extended Hamming code
       *[no] a Hamming code
    }.
find-syndrome = Find its syndrome.
find-error-position = Find the position of the error, if there is one.
state-sent = A message is sent in { $extended ->
        [yes] an extended Hamming code
       *[no] a Hamming code
    }.
state-circles = The message $m_1 m_2 m_3 m_4$ is followed by checks on $m_1 m_2 m_3$, on $m_2 m_3 m_4$ and on $m_1 m_3 m_4$.
state-cyclic = The code is cyclic, with $g = 1 + x + x^3$: the three checks come first, and the lowest power is on the left.
state-mirrored = Positions count from 1 at the right, with checks at 1, 2, 4 and so on; the message reads from left to right.
state-positional = Positions count from 1 at the left, with checks at 1, 2, 4 and so on.
syndrome-in-order = Write 1 for each check that fails, { $extended ->
        [yes] in that order, leaving out the overall check
       *[no] in that order
    }.
syndrome-from-left = Write 1 for each check that fails, { $extended ->
        [yes] from left to right, leaving out the overall check
       *[no] from left to right
    }.
syndrome-highest-first = Write 1 for each check that fails, { $extended ->
        [yes] highest first, leaving out the overall check
       *[no] highest first
    }.

## Scene: grid

square-label = The word in a square, by position
coverage-label = The part of the square that each check covers
# $caption is its name and finding: "s₂ ✓ even".
check-label = Check { $caption }

## Scene: halving

run = { $first } to { $last }
suspects-no-error = no error
suspects-none = no single bit
suspects-or-no-error = { $count ->
        [one] bit { $positions }
       *[other] bits { $positions }
    }, or no error
suspects = { $count ->
        [one] bit { $positions }
       *[other] bits { $positions }
    }
halving-label = The suspects that remain after each check
at-first = at first
suspect-none = none
halving-note = if at most one bit flipped, which?
halving-note-detecting = what a correcting decoder would conclude
halving = Halving the suspects

## Scene: matrices

rows = Rows
row-odd = odd
row-sum = sum
generator-note-odd = codeword = mG, plus a fixed word for odd parity
generator-note = codeword = mG
generator = Generator matrix G
generator-label = The generator matrix
generator-rule = Each message bit that is 1 adds its row, modulo 2.
parity-check-note-odd = s = Hy for the received word y, inverted for odd parity
parity-check-note = s = Hy for the received word y
columns-differ = No column is zero and no two are alike, so one error gives a syndrome that is its own column.
blamed-column = Here $s$ is **column { $position }**.
parity-check = Parity-check matrix H
parity-check-label = The parity-check matrix
column-bit = bit
columns-in-eights = { $first } to { $last }, in eights
too-few = ✕ too few
just-enough = ✓ just enough
to-spare = ✓ { $spare } to spare
cases-label = Syndromes against cases
column-checks = Checks
column-syndromes = Syndromes
column-cases = Cases
column-enough = Enough?
counting-argument = With $r$ checks there are $2^r$ syndromes. They must tell apart an error in each of the ${ $k } + r$ bits, and no error at all: $2^r \ge { $k } + r + 1$.
overall-on-top = The overall bit comes on top, and raises the distance from 3 to 4.
shortened = This is the ({ $n },{ $k }) code, shortened.
why-not-fewer = Why { $count ->
        [one] { $count } check
       *[other] { $count } checks
    } cannot do
why-not-fewer-note = for { $count ->
        [one] { $count } message bit
       *[other] { $count } message bits
    }

## Scene

checks = The checks
circles-note = every circle should be { $odd ->
        [yes] odd
       *[no] even
    }
patterns-note = the bits under each pattern should be { $odd ->
        [yes] odd
       *[no] even
    }

## Scene: sentences

placed = { $is_mirrored ->
        [yes] Positions { $positions }, counted from the right, are kept
       *[no] Positions { $positions } are kept
    } for check bits, and the message fills the other { $count ->
        [one] { $count } place
       *[other] { $count } places
    }.
# $name is the bit's, as p₂. Many bits are counted and not listed.
encoded = Check bit `{ $name }` covers { $are_listed ->
        [yes] { $count ->
                [one] bit { $positions }
               *[other] bits { $positions }
            }
       *[no] { $count } other bits
    } and finds { $ones ->
        [0] no ones
        [1] a single one
       *[other] { $ones } ones
    }, so it is set to **{ $value }** to make the count { $odd ->
        [yes] odd
       *[no] even
    }.
arrived-alone = The receiver has only { $is_short ->
        [yes] the word `{ $word }`
       *[no] the { $length }-bit word
    }, and runs each check on it.
arrived-whole = The channel flips nothing, so { $is_short ->
        [yes] the word `{ $word }`
       *[no] the { $length }-bit word
    } arrives as it was sent.
arrived-flipped = The channel flips **{ $count ->
        [one] bit { $positions }
       *[other] bits { $positions }
    }**, and { $is_short ->
        [yes] the word `{ $word }`
       *[no] the { $length }-bit word
    } arrives.
# $name is the check's, as s₂. Many bits are counted and not listed. $suspects is one of the messages "suspects…".
checked = Check `{ $name }` finds { $ones ->
        [0] no ones
        [1] a single one
       *[other] { $ones } ones
    } in { $are_listed ->
        [yes] { $count ->
                [one] bit { $positions }
               *[other] bits { $positions }
            }
       *[no] { $count } bits
    }: { $odd ->
        [yes] odd
       *[no] even
    }, so it { $fails ->
        [yes] **fails**
       *[no] **holds**
    }, which leaves { $suspects }.
decided = { $overall ->
        [fails] The syndrome is `{ $syndrome }` and the overall check fails
        [holds] The syndrome is `{ $syndrome }` and the overall check holds
       *[absent] The syndrome is `{ $syndrome }`
    }, so the receiver { $decision ->
        [accept] accepts the word
        [repair] flips bit { $position }
       *[reject] reports damage, changes nothing
    } and reads off { $is_short ->
        [yes] the message `{ $message }`
       *[no] the { $length }-bit message
    }.

## Scene: state

bit-label = { $word ->
        [sent] Sent bit
        [received] Received bit
       *[decoded] Decoded bit
    } { $position }: { $value }, { $is_data ->
        [yes] data
       *[no] check
    }
awaited-bit-label = { $word ->
        [sent] Sent bit
        [received] Received bit
       *[decoded] Decoded bit
    } { $position }: not known yet

## Scene: words

folded-received = the received word, folded into a square
folded-codeword = the codeword, folded into a square
message-and-decoded = message `{ $message }`, decoded as `{ $decoded }`
message-alone = message `{ $message }`
decoded-alone = decoded as `{ $decoded }`
message-not-known = the message is not known
sent = Sent
received = Received
decoded = Decoded
words-label = The word, as sent, received and decoded
message = Message
decoded-message = Decoded message
# $name is one of "message", "sent", "received" and "decoded-message".
named-word = **{ $name }** `{ $word }`
in-full = Written out
in-full-note = from left to right, in eights
encoding-label = The check bits
encoding-note = each check bit makes its group { $odd ->
        [yes] odd
       *[no] even
    }
encoding = Encoding

## By hand

hand-set-bit = Set check bit { $position }, so that its check has an { $is_odd ->
        [yes] odd
       *[no] even
    } number of ones. Or tap another `?` first.
hand-count = { $is_overall ->
        [yes] Has the whole word an even or an odd number of ones?
       *[no] Has check { $name } an even or an odd number of ones?
    }
hand-repair = Decide as this decoder does: tap the bit to repair, or say that there is none.
hand-count-these = Count the ones among bits { $positions }.
hand-find-bit = The syndrome is `{ $syndrome }`. { $is_numbered ->
        [yes] Read it as a position in binary.
       *[no] Find the bit that lies in every failing check and in no other.
    }
hand-wrong-bit = Bits { $positions } hold { $ones ->
        [one] 1 one
       *[other] { $ones } ones
    }, so a { $value } would not make the count { $is_odd ->
        [yes] odd
       *[no] even
    }.
hand-wrong-count = Bits { $positions } hold { $ones ->
        [one] 1 one
       *[other] { $ones } ones
    }, which is { $is_odd ->
        [yes] odd
       *[no] even
    }.
hand-overall-too-soon = The overall bit too soon.
hand-overall-last = Bit { $position } covers the other check bits too, so it is set last.
hand-not-a-check = { $typed } is not a move for a check that is still open, such as { $is_sending ->
        [yes] `4:1`
       *[no] `s1:odd`
    }.
hand-not-a-position = { $typed } is not a position from 1 to { $last }, `0` for no error, or `none`.
hand-all-hold = Every check holds, so the word is a codeword as it stands.
hand-some-fail = A check fails, so this is no codeword.
hand-can-be-repaired = With the syndrome `{ $syndrome }`, one flip would make every check hold.
hand-double-error = Two errors taken for one.
hand-overall-holds = The syndrome is `{ $syndrome }`, yet the overall check holds, so an even number of bits flipped.
hand-only-detects = This decoder is set to detect only, so it repairs nothing.
hand-read-backwards = The syndrome read backwards.
hand-other-syndrome = An error in bit { $position } would give the syndrome `{ $own }`, but it is `{ $syndrome }`.
hand-even = even
hand-odd = odd
hand-no-error = No error
hand-give-up = Cannot be repaired
hand-choices = Values to choose from
hand-sums = The sums that set the check bits
hand-word = The word
hand-bit = Bit { $position }: { $value }
hand-run-check = Run check { $name }
hand-names-no-bit = The syndrome `{ $syndrome }` names no bit of this shortened word.
