title = Adaptive Huffman
names = FGK; Dynamic Huffman; Sibling property
