## The lab

heading = The Enigma machine
summary = Press a key and follow the current to its lamp. For learning, not for secrets.
example-one-key-five-lamps = One key, five lamps
example-it-undoes-itself = It undoes itself
example-the-double-step = The double step
example-cables-swap-letters-twice = Cables swap letters twice
example-the-first-reflector-in-1930 = The first reflector, in 1930
example-a-message-of-1941 = A message of 1941

## Practice: questions

question-output = Output
ask-output = the output

## Choices

field-reflector = Reflector
reflector-a = A
reflector-b = B
reflector-c = C

## Input

field-text = Text
text-placeholder = Type here, or press the keys below
field-plugs = Plugs
plugs-placeholder = none, or pairs such as AB CD
field-rotors = Rotors
field-rings = Rings
field-start = Start
text-too-long = The text is longer than the limit of { $limit } bytes.
pull-cables = Pull out all cables
# $usual is a setting such as I II III.
use-usual = Use { $usual }

## Input: settings

no-such-rotor = { $typed } is not a rotor. Choose from I, II, III, IV and V.
rotor-count = Name three rotors, such as I II III, not { $count }.
rotor-twice = Rotor { $rotor } is used twice, but the box holds one of each.
no-such-reflector = { $typed } is not a reflector of the Enigma I. Choose from A, B and C.
not-a-position = { $typed } is neither letters A to Z nor a number from 1 to 26.
position-count = Give three letters or numbers, such as AAA or 01 01 01, not { $count }.
not-a-pair = { $typed } is not a pair of letters. Write cables as AB CD.
plugged-to-itself = A cable cannot join { $letter } to itself.
plugged-twice = { $letter } is plugged twice, but its socket takes one cable.

## Outputs

output-name = output
type-back = Type the output back in

## Practice

advice = The rotors turn first, to { $windows }. Then follow { $key } in to the reflector and back.
given-rotors = An Enigma I has the rotors { $rotors } from left to right, and starts at { $start }.
given-rings = Its rings are at { $rings }.
given-cables = Its cables join `{ $plugs }`.
find-lamps = Type `{ $text }`, and give the lamps that light.
# $left, $middle and $right are the rotors' Roman numerals. A wiring is 26 letters.
given-wiring = Going leftwards, A to Z are wired by rotor { $left } to `{ $left_wiring }` (notch { $left_notch }), rotor { $middle } to `{ $middle_wiring }` (notch { $middle_notch }), rotor { $right } to `{ $right_wiring }` (notch { $right_notch }), and the reflector to `{ $reflector }`.
given-stepping = Before each letter the right rotor moves on, and a middle or right rotor at its notch moves with its left neighbour.
given-offsets = { $has_rings ->
        [yes] At each rotor, add its window’s letter less its ring’s before the wiring, with A as 0, and take that away after.
       *[no] At each rotor, add its window’s letter before the wiring, with A as 0, and take that away after.
    }
path = At { $windows }: `{ $path }`.
paths = Each letter crosses the plugboard, three rotors and the reflector, and comes back.

## Scene: lid

lid-drawing = The rotor windows, the lamps and the keyboard
press = Press { $key }
lid = The machine
lid-note = press a key
take-back = Take back a letter
clear = Clear the text
rotor-and-notch = { $rotor }, notch { $notch }
turn-rotor = { $way ->
        [back] Start rotor { $rotor } one letter back
       *[on] Start rotor { $rotor } one letter on
    }

## Scene

# Here and below, $windows and $before are the three letters that the rotors show.
start = The windows show **{ $windows }**. Each key turns the rotors before its current flows.
double-step = The **double step**: the middle rotor, at its notch { $notch }, moves with the left one, so { $before } becomes { $windows }, and key **{ $key }** lights lamp **{ $lamp }**.
carry-step = The right rotor, at its notch { $notch }, carries the middle one, so { $before } becomes { $windows }, and key **{ $key }** lights lamp **{ $lamp }**.
plain-step = The right rotor moves on, so { $before } becomes { $windows }, and key **{ $key }** lights lamp **{ $lamp }**.

## Scene: tape

letter = Letter { $number }: { $key } lights { $lamp }
save-all = Save all { $count } { $count ->
        [one] letter
       *[other] letters
    }
keyless = The keyboard has only A to Z. Digits and other letters left out: **{ $count }**.
tape = The message
tape-note = each lamp, with its key above and the windows below
output-strip = The output
letters-strip = Letter by letter
pairs = The alphabet at { $windows }
pairs-note = always 13 swaps
pairs-strip = The pairs of letters
pairs-guide = Each letter lights its partner, so the machine undoes itself and no letter lights its own lamp.

## Scene: wires

wires-drawing = The way of the current through the machine
part-plugboard = Plugboard
part-reflector = Reflector { $name }
part-rotor = { $rotor } at { $window }
no-key-down = no key is down
route = in by `{ $inward }`, back by `{ $back }`
wires = Inside
end-key = key
end-lamp = lamp

## By hand

hand-give-windows = `{ $key }` is pressed with the windows at `{ $before }`. Type the three windows once the rotors have stepped.
hand-stepping-rule = From `{ $before }`, the right rotor always steps. It takes the middle one along from `{ $right }`, and from `{ $middle }` the middle one steps and takes the left one along.
hand-not-stepped = Not stepped.
hand-carry-missed = The carry missed.
hand-double-step-missed = The double step missed.
hand-follow = Follow `{ $letter }` { $is_back ->
        [yes] back through
       *[no] through
    } { $kind ->
        [plugs] the plugboard
        [reflector] reflector { $name }
       *[rotor] rotor { $name }
    }. At which letter does it come out?
hand-other-wire = The current that goes in at `{ $letter }` does not come out at `{ $given }`.
hand-pairs = This part swaps letters in pairs. Follow the wire from `{ $letter }`.
hand-rotor-rule = { $turn ->
        [0] This rotor is not turned, and this way its contact `{ $letter }` leads to `{ $left }`.
       *[other] The rotor is turned by { $turn }, so `{ $letter }` meets its contact `{ $met }`, which this way leads to `{ $left }`. Then count back by { $turn }.
    }
hand-turn-not-undone = Not counted back.
hand-turn-ignored = The rotor’s turn ignored.
hand-wrong-way = Through the wiring the wrong way.
hand-contact = Contact { $letter }
hand-paths = The way of the current
hand-key = Key
hand-windows = Windows
hand-plugs = Plugs
hand-reflector-wiring = The wiring of reflector { $name }
hand-rotor-wiring = The wiring of rotor { $name } on the way in, before it is turned
