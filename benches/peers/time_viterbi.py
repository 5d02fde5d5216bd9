"""Encodes, transmits and decodes blocks of the code 171,133 in komm, and prints the time and the errors as JSON."""

import json
import sys
import time

import komm
import numpy

BITS = 1024

blocks, chance, runs = int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3])
random = numpy.random.default_rng(1)
# komm's lowest bit is the newest.
code = komm.TerminatedConvolutionalCode(komm.ConvolutionalCode([[0o117, 0o155]]), BITS, "zero-termination")
channel, decoder = komm.BinarySymmetricChannel(chance, rng=random), komm.ViterbiDecoder(code, input_type="hard")
times, wrong = [], 0
for _ in range(runs):
    start = time.process_time()
    messages = random.integers(0, 2, (blocks, BITS))
    wrong += int((decoder.decode(channel.transmit(code.encode(messages))) != messages).sum())
    times.append(time.process_time() - start)
print(json.dumps({"blocks": blocks, "bit_errors": wrong / runs, "milliseconds": 1000 * min(times)}))
