title = Arithmetic coding
names = Interval coding
whole = Range coder; Rescaling E1, E2, E3
    .link = coder=whole
