## Shared

field-mode = Direction
mode-encode = Pack
mode-decode = Unpack
bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
# $name says what is clicked.
go-to = { $name }: go to step { $step }
download = Download the { $is_packed ->
        [yes] packed
       *[no] unpacked
    } file ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })
