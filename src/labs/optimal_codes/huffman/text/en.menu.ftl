title = Huffman
names = Optimal code; Minimum-redundancy code; Compact code; Average length; Efficiency; Redundancy; Reduction table; Canonical code
minimum-variance = Minimum variance
    .link = source=0.4,0.2,0.2,0.1,0.1&ties=above
ternary-code = Ternary code; Non-binary code; Radix
    .link = source=0.4,0.2,0.2,0.1,0.05,0.05&radix=3
extended-source = Extended source; Source extension; Blocks of symbols
    .link = source=0.9,0.1&order=2
practise-huffmans-code = Practise Huffman’s code
    .link = practise=1&source=0.35,0.25,0.2,0.12,0.08
