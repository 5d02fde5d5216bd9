title = Entropy
names = Self-information; Surprise; Information content; Shannon entropy; Maximum entropy; Source efficiency; Hartley; Nat
binary-entropy = Binary entropy function
    .link = source=0.9,0.1
information-rate = Information rate
    .link = source=16 x 1/32, 112 x 1/224&symbol_rate=1000
divergence = Kullback–Leibler divergence; Relative entropy; Cross-entropy
    .link = source=1/2,1/4,1/8,1/8&against=1/4,1/4,1/4,1/4
