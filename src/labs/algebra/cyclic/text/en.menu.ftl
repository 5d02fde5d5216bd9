title = Cyclic codes
names = Generator polynomial; Check polynomial; Cyclic shift
bch = BCH code; Peterson; Chien search
    .link = n=15&t=2&message=1011001&flip=2,10
