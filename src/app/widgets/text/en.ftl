## Bars

# This and the next are the two parts of a bar of sizes.
key-message = message
key-table = table and header

## Gzip

# This and the next stand in place of a size.
measuring = measuring…
no-gzip = not in this browser

## Overview

start = Start
earlier = Earlier
later = Later
end = End
# $items heads what is paged, such as “Rows”.
one-of = { $items } { $first } of { $total }
range-of = { $items } { $first }–{ $last } of { $total }

## Paper

# Before the line on which a student signs a sheet.
signature = Name
problem-heading = { $number }. { $topic }

## Prose

digits = { $count } digits
# Follows “Copy” on its button, if the browser will not copy.
by-hand = by hand
copy = Copy

## Zooming

zoom-out = Zoom out
zoom-in = Zoom in
fit = Fit

## Entry

enter = Enter
