title = Modular arithmetic
names = Modular inverse; Extended Euclid; Square and multiply
remainders = Chinese remainder theorem; Congruences
    .link = congruences=2 mod 3, 3 mod 5, 2 mod 7
factors = Prime factors; Euler’s totient
    .link = number=360
