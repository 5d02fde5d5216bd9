title = Finite fields
names = Galois field; GF(16); Primitive polynomial; Minimal polynomial; Cyclotomic coset; Irreducible polynomial
