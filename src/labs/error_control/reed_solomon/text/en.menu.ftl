title = Reed–Solomon
names = RS code; Erasures; Error locator; GF(256); Error-correcting code
compact-disc = Compact disc; CD; Interleaving
    .link = hole=275,265&diameter=12
