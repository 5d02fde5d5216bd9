title = Capacity
names = Channel capacity; Blahut–Arimoto; Discrete memoryless channel; Symmetric channel; Muroga’s method
erasure = Binary erasure channel; BEC
    .link = channel=bec&p=0.3
z-channel = Z-channel
    .link = channel=z&p=0.5
cascade = Cascaded channels; Data processing inequality
    .link = channel=bsc&p=0.1&then=0.8 0.2; 0.2 0.8
band = Shannon–Hartley; Bandwidth; Signal-to-noise ratio; Gaussian channel
    .link = bandwidth=3000&snr=30 dB
