title = Error rates
names = Bit error rate; BER; Block error rate; Shannon limit; Noisy-channel coding theorem; Monte Carlo simulation
