title = LZ77
names = Lempel–Ziv 1977; Sliding window
lzss = LZSS; Storer–Szymanski
    .link = text=abracadabra&format=lzss
