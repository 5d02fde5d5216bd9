## The lab

heading = LZ77 compression
summary = A window on the text so far is the dictionary. A repeat is sent as how far back it stood, and how long it is.
example-window = The window slides
example-itself = A copy runs into itself
example-too-far = A repeat that has left the window
example-known = A window that is full already
example-lzss = LZSS: a character or a copy
example-runs = Runs of literals, as in LZ4
example-decode = Decode some triples

## Input

field-text = Text
field-tokens = Tokens to decode
field-format = Tokens are
format-triples = triples
format-lzss = LZSS
format-runs = runs
field-window = Window
field-longest = Longest match
field-shortest = Shortest match
field-known = Already sent
field-before = Text already sent
field-ties = In a tie
ties-nearest = the nearest
ties-farthest = the farthest
field-overlap = A match may
overlap-yes = run into itself
overlap-no = not leave the window
field-offsets = Offsets count
offsets-back = back from the end
offsets-left0 = from 0 at the left
offsets-left1 = from 1 at the left
type-a-text = Type a text to encode.
shortest-past-longest = No match can be at least { $shortest } long and at most { $longest }.
use-shortest = Take matches from { $longest }
# $format is one of the three above.
read-as = Read them as { $format }

## Report

known-past-end = The text has { $length } { $length ->
        [one] character
       *[other] characters
    }, so { $known } cannot have been sent.
none-known = Start with an empty window
text-too-long = These tokens stand for a text past the limit of { $limit } characters.
offset-zero = Token { $position }, { $token }, has a length but the offset 0. The character just before is at offset 1.
before-the-start = Token { $position }, { $token }, goes back { $offset }, but the text has only { $length } { $length ->
        [one] character
       *[other] characters
    } at that point.
outside-the-window = Token { $position }, { $token }, starts at place { $offset } of the window, which holds no character at that point.
text-before = The text before it is { $text }.
# $way is one of the three ways in which offsets count.
count-offsets = Count offsets { $way }
keep-tokens-before = Keep the tokens before it

## Outputs

output-text = text
encode-text = Encode this text
output-tokens = tokens
decode-tokens = Decode these tokens

## Scene: sentences

no-tokens = { $decodes ->
        [yes] There are no tokens yet. Type some to decode.
       *[no] There is nothing to send.
    }
opening = The window is empty on both sides, so the first character has to be spelt out.
opening-known = Both sides have the first { $known } { $known ->
        [one] character
       *[other] characters
    } already, so there is something to copy from the start.
# $written is a token, such as (3,2,a).
send-new = “`{ $next }`” is nowhere in the window, so the encoder sends `{ $written }`: no match, and the character itself.
send-literal = No match here reaches { $shortest } { $shortest ->
        [one] character
       *[other] characters
    }, so “`{ $literals }`” is spelt out.
send-rest = The text ends with no further match, so “`{ $literals }`” is spelt out, with 0 and 0: `{ $written }`.
send-triple = The longest match is “`{ $word }`”: **{ $offset }** back and **{ $length }** long. { $has_next ->
        [yes] Then comes “`{ $next }`”
       *[no] The text ends there
    }, so the encoder sends `{ $written }`.
send-copy = { $has_literals ->
        [yes] “`{ $literals }`” has to be spelt out. Then the
       *[no] The
    } longest match is “`{ $word }`”: **{ $offset }** back and **{ $length }** long, so the encoder sends `{ $written }`.
read-spelt = `{ $written }` copies nothing, so the decoder writes just “`{ $spelt }`”.
read-copy = For `{ $written }` the decoder { $has_literals ->
        [yes] writes “`{ $literals }`”, goes
       *[no] goes
    } **{ $offset }** back and copies **{ $length }**: “`{ $word }`”{ $has_next ->
        [yes] . Then it adds “`{ $next }`”.
       *[no] .
    }
its-place = That is place { $place } of the window.
runs-into-itself = The copy runs on into what it has just written.
tie = Of the { $count } places that match this far, it takes the { $takes_farthest ->
        [yes] farthest
       *[no] nearest
    }.

## Scene

window = The window
window-note = an arc leads from each copy to its original
window-screen-note = an arc leads from each copy to its original; click a character to go to its token
tape = The text, with the window on it
window-bracket = { $decodes ->
        [yes] decoded
       *[no] window of { $size }
    }
ahead-bracket = up to { $size } ahead
arc = { $offset } back, { $length } long
tokens = Tokens
tokens-note = and under each, what the decoder writes
pager-tokens = Tokens
working = The working
working-note = the match is underlined
working-table = A row for each token
pager-rows = Rows
column-step = Step
column-window = Window
column-ahead = Ahead
column-token = Token
column-so-far = Text so far
column-written = It writes
result = The result
for-characters = for { $count } { $count ->
        [one] character
       *[other] characters
    }
whole-text = The whole text
original = Original
as-utf8 = as UTF-8
coded = Coded
steps-capped = The steps show the first { $shown } tokens. The counts are those of the whole.
# $offset and $length count bits.
cost = An offset takes { $offset } { $offset ->
        [one] bit
       *[other] bits
    }, a length { $length }, and a character its bytes in UTF-8. { $format ->
        [triples] Every triple pays for both numbers, even with no match.
        [lzss] One more bit tells a character from a copy.
       *[runs] A byte counts the literals, or more from 128 on.
    }

## Practice

sheet-format = LZ77’s tokens are
sheet-ties = LZ77 in a tie
sheet-overlap = An LZ77 match may
sheet-offsets = LZ77’s offsets count
ask-tokens = the tokens
how-tokens = Each in brackets; _ is a space
ask-text = the text
how-text = Its characters; _ is a space
legend = The match is underlined.
decoding-rule = Go back by the offset, and copy one character at a time: a copy may run on into itself.
encoding-rule = Try every start in the window, and take the one that matches for longest.
last-shortened = It decodes to the text. Its last match stops one short, so as to have a next character, as some books do.
other-ties = It decodes to the text, and every match is a longest one. The lab writes other offsets.
other-order = It has each offset and length the other way round, as some books do.
decodes-but = It decodes to the text, but token { $place } { $is_short ->
        [yes] passes over a longer match
       *[no] has a match that the window or the lengths do not allow
    }.
encode-task = Encode `{ $text }` with LZ77, with a window of { $window } { $window ->
        [one] character
       *[other] characters
    } and matches of at most { $longest }.
decode-task = Decode the LZ77 tokens `{ $tokens }`.
state-known = It starts with { $known } { $known ->
        [one] character
       *[other] characters
    } already sent.
state-before = They follow the text `{ $text }`, with which the answer begins.
state-format = { $format ->
        [triples] A token is (offset, length, next character), with (0, 0, c) for no match. Only the last may lack its character.
        [lzss] A token is a character, or (offset, length).
       *[runs] A token is (literals, length, offset), and literals left at the end have 0 and 0.
    }
state-back = An offset counts back, from 1 for the character just before.
state-from-left = An offset is a place in the window, from { $first } at its left end to { $last } for the character just before.
state-shortest = A match has at least { $shortest } { $shortest ->
        [one] character
       *[other] characters
    }.
state-choice = Among equal matches take the { $takes_farthest ->
        [yes] farthest
       *[no] nearest
    }. A match { $overlaps ->
        [yes] may
       *[no] may not
    } run on past the window’s end.

## By hand

column-length = Length
column-offset = Offset
hand-give-length = Type the length of the longest match{ $shortest ->
        [1] , or 0 if there is none.
       *[other] , or 0 if none reaches { $shortest }.
    }
hand-look-back = Go { $offset } back, and count how far the two agree.
hand-no-match = Look for the next { $shortest ->
        [1] character
       *[other] { $shortest } characters
    } in the window.
hand-too-short = Too short to send.
hand-below-shortest = A match must reach { $shortest }, so this character is spelt out. Type 0.
hand-outside = Outside the window.
hand-window-holds = That match starts more than { $window } back.
hand-too-long = Too long.
hand-longest-is = A match stops at { $longest } { $longest ->
        [one] character
       *[other] characters
    }.
hand-overlap = At the window’s end.
hand-overlap-rule = Here a match { $overlaps ->
        [yes] may run on past
       *[no] must stop at
    } the window’s end.
hand-other-length = { $is_more ->
        [yes] There is a longer match than { $given }.
       *[no] No match is { $given } long.
    }
hand-give-offset = Type the offset of the match `{ $word }`.
hand-offset-hint = { $is_back ->
        [yes] Count back to the match’s first character. The one just before is 1.
       *[no] Read the number under the match’s first character.
    }
hand-other-tie = Another of the same length.
hand-tie-rule = That one matches too, but this problem takes the { $takes_farthest ->
        [yes] farthest
       *[no] nearest
    }.
hand-not-there = `{ $word }` does not start at offset { $given }.
hand-give-text = Type what `{ $token }` writes.
hand-go-back = Go { $offset } back and copy { $length } { $length ->
        [one] character
       *[other] characters
    }, one at a time. Add any that the token spells out.
hand-nothing-copied = It copies nothing, so write only what it spells out.
hand-no-next = Without its next character.
hand-next-follows = After the copy comes the character that the triple ends with.
