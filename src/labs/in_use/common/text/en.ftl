## Shared

bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }
# $name says what is clicked.
go-to = { $name }: go to step { $step }
