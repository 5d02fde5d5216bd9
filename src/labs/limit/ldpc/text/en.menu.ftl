title = LDPC codes
names = Low-density parity-check code; Belief propagation; Sum-product; Message passing; Tanner graph; Gallager; alist
min-sum = Min-sum; Log-likelihood ratio; LLR
    .link = checks=1101100+1011010+0111001&algorithm=min-sum&llr=-1.5+2+0.5+-2.5+1.5+-1+3
bit-flipping = Bit flipping
    .link = checks=111000+100110+010101+001011&algorithm=flip&received=100110
peeling = Peeling decoder; Stopping set
    .link = checks=1101100+1011010+0111001&received=1?1??10
