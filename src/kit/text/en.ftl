## Form

not-a-choice = { $typed } is not a choice for “{ $name }”. Choose from { $options }.
use-option = Use { $option }

## Lab form

unknown-parameters = This lab has no parameter { $names }, so that part of the link is ignored.
newer-link = This link has version { $version }, from a newer Codeword than this one. It may show something else here.

## Packing

field-mode = Direction
mode-encode = Pack
mode-decode = Unpack
download = Download the { $is_packed ->
        [yes] packed
       *[no] unpacked
    } file ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })
unpack-result = Unpack the result
# This and the two “unpacked” ones name results, as in “Copy the packed file”.
packed-file = packed file
pack-result = Pack the result
unpacked-text = unpacked text
unpacked-file = unpacked file

## Params

# $first and $second are parameters’ names, as in a link.
not-both = Give either “{ $first }” or “{ $second }”, not both.
use-input = Use “{ $name }”

## Whole

rows-left-out = { $count } more rows are left out

## Working

# Stands for a field’s value in an exported working.
a-file = { $size ->
        [one] a file of { $size } byte
       *[other] a file of { $size } bytes
    }
flag-value = { $is_on ->
        [yes] yes
       *[no] no
    }
seed = Seed

## Server

no-such-lab = There is no such lab.
