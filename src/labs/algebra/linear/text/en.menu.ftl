title = Linear codes
names = Row reduction; Standard form; Systematic form; Dual code; Coset leader; Syndrome decoding; Weight enumerator; MacWilliams; Covering radius
checks = Parity-check matrix
    .link = checks=1101100 1011010 0111001&received=1011110
golay = Golay code
    .link = code=golay-23&flip=2,11,19
reed-muller = Reed–Muller code
    .link = code=rm-1-4&flip=3,8,14
