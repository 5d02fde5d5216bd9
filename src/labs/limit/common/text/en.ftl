## Questions

how-bits = Its bits, from the left
how-a-number = A number

## Word

received-bit = { $is_erased ->
        [yes] Bit { $position } is erased. Fill it in.
       *[no] Bit { $position } is { $value }. Flip it.
    }
message-does-not-fit = Here a message has { $wanted } { $wanted ->
        [one] bit
       *[other] bits
    }, and this has { $length }.
forget-the-message = Do without the message
type-received = Type the bits received. Use ? for one that was erased.
read-as-values = Read them as soft values
