title = Error rates
names = Bit error rate; BER; Block error rate; Shannon limit; Noisy-channel coding theorem; Monte Carlo simulation
coding-gain = Coding gain; AWGN; Gaussian channel; Eb/N0; Waterfall curve
    .link = code=conv-171-133&compare=none,hamming-7&channel=awgn&ebn0=3&blocks=1e4
