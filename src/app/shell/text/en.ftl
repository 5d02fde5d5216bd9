## Editing: files

unreadable-file = The browser could not read that file. Is it a folder?
# Stands for the name of a file that has none.
the-file = The file

## Editing: opening

no-such-lab = There is no lab called { $name }, so this is the home page.

## Instance: dropped

# $note is a whole sentence on what was done to the file.
file-note = { $file }: { $note }

## Page: address

mangled-link = This link looks cut off or mangled, so check what the fields hold.

## Page: display

open-in-codeword = Open in Codeword
stop-presenting = Stop presenting
present = Present
qr-code = This page’s link as a QR code
qr-too-long = Too long for a QR code
qr-enlarge = Enlarge the QR code

## Page: main frame

footer = Everything is computed in your browser. This page makes no request outside its own folder.
licences = Licences
next-lab = Next: { $lab }
back-to-start = Back to the start

## Page: navigation

brand = Codeword
tab-title = { $lab } · Codeword
skip = Skip to the lab
theme = Theme
light-or-dark = Light or dark
labs = Labs
all-labs = All labs
find-a-lab = Find a lab
# Words that the search finds.
search-examples = Find: parity, signature…
nothing-found = No lab shows that. Try another name for it.

## Running: refusal

# $refusal is the lab’s own, in whole sentences.
browser-refuses-too = { $refusal } This browser cannot open it either.

## Views: about

how-it-works = How it works

## Views: activity

run = Run
unavailable = This lab could not be loaded. Check the connection, then retry. If the site has been updated, reload the page; your link is kept.
retry = Retry
loading = Loading
long-computation = This link asks for a long computation. It runs when you say so.
cancelled = Stopped. Nothing that you typed is lost.
progress = Progress
cancel = Cancel
simulating = Simulating…
stop = Stop
stopped = Stopped.
resume = Resume
finished = Finished.
run-again = Run again
ready-to-simulate = Ready to simulate.

## Views: clipboard

# $name is that of a result, such as “ciphertext”, here with a capital.
copied = { $name } copied.
copy-by-hand = Copy this { $name } by hand.
close = Close

## Views: examples

examples = Examples
# Heads the row of examples.
try = Try

## Views: export

export = Export
nothing-to-export = There is no result to export until the lab has run on this input.
whole-working = The whole working
save-heading = Save, as at this step
# A button’s name for screen readers. $format is such as SVG.
save-as = { $figure } as { $format }
may-be-refused = If no file is saved, the page around this frame forbids downloads. Open this link in a tab of its own, and save from there.
embed-advice = Copy this into the page’s HTML.
embed-heading = Embed in a course page
embed-code = Code to embed

## Views: field

seed = The seed is { $seed }
file-button = File…
slider = { $field }, slider
kind-of-input = Kind of input

## Views: file controls

central-european = Central European
cyrillic = Cyrillic
western = Western
baltic = Baltic
unnamed-file = A file
file-held = { $size ->
        [one] { $file } ({ $size } byte)
       *[other] { $file } ({ $size } bytes)
    }
drop-here = Drop a file here. It never leaves your browser.
remove-file = Remove
choose-a-file = Choose a file
converted = It was converted from { $encoding } to UTF-8, so the text’s bytes are not those of the file.
encoding = { $encoding } ({ $region })

## Views: form

input = Input
# Comes before a refusal.
field-at-fault = { $field }:

## Views: options

options = Options
# One of a line of these, such as “Radix: 3”.
option-in-force = { $option }: { $value }

## Views: outputs

# $name is that of a result, such as “ciphertext”.
copy-output = Copy the { $name }
results = Results
# Heads a row of buttons, each with a result’s name.
copy-heading = Copy
copied-length = { $count ->
        [one] It has { $count } character.
       *[other] It has { $count } characters.
    }

## Views: player

steps = Steps
first-step = First step
previous-step = Previous step
pause = Pause
play = Play
next-step = Next step
last-step = Last step
step = Step
step-of = Step { $step } of { $last }

## Views: practise

practise = Practise

## Views: sharing

file-left-out = The dropped file is left out: send it separately.
holds-a-number = It holds the number that you typed.
long-link = At { $length } characters it is too long to travel well by mail or chat.

## Views: toolbar

# The $name of what “Copy link” copies.
link = link
undo = Undo
redo = Redo
copy-link = Copy link

## Running: saving

not-written = The file could not be written. Check the connection and reload the page.

## Connections

failed = The engine failed.
browser-opened-picture = It was opened by this browser’s own decoder.
browser-scaled-picture = It was opened by this browser’s own decoder, and scaled from { $old_width } × { $old_height } pixels to { $width } × { $height }.
browser-opened-sound = It was opened by this browser’s own decoder, as one channel of { $rate } samples a second.
browser-cut-sound = It was opened by this browser’s own decoder, as one channel of { $rate } samples a second, and cut after { $seconds } seconds.

## Convention

convention-kept = Kept. From the menu, this lab now starts with your convention. Links keep their own.
convention-forgotten = Forgotten. This lab starts with the usual convention again.
cannot-keep = This browser will not store it. Bookmark the link instead.
started-with = Started with the convention that you kept: { $settings }.
forget-convention = Forget it
kept-setting = “{ $option }: { $value }”
ticked = { $is_on ->
        [yes] on
       *[no] off
    }
