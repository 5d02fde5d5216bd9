title = Arithmetic coding
names = Interval coding
whole = Range coder; Rescaling E1, E2, E3
    .link = source=5+3+2&message=BACA&coder=whole
