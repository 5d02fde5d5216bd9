title = Convolutional codes
names = Viterbi algorithm; Trellis; Survivor path; Path metric; Constraint length; Code tree
free-distance = Free distance; Distance spectrum
    .link = generators=15,17
catastrophic = Catastrophic code
    .link = generators=110,101
puncturing = Puncturing; Punctured code
    .link = generators=7,5&puncture=11;+10&message=10110100&flip=5
soft-decisions = Soft decisions
    .link = generators=7,5&soft=0.9+1.1+0.4+0.1+0.6+0.1+0.1+0.4+0.1+0.9+1.0+0.8
