title = Shift registers
names = LFSR; m-sequence; Stream cipher; Linear recurrence
attack = Berlekamp–Massey; Linear complexity
    .link = sequence=0001001101011
