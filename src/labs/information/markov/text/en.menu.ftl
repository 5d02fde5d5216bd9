title = Markov sources
names = Markov chain; Entropy rate; Stationary distribution; Steady state; Transition matrix; State diagram; Adjoint source; Source with memory
babble = Approximations to English; Digrams
    .link = text=the cat sat on the mat and the rat ate the hat
