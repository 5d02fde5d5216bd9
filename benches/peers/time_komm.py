"""Simulates a Hamming code in komm, and prints the least processor time of several runs as JSON."""

import json
import sys
import time

import komm
import numpy

BLOCKS = 500_000

check_bits, probability, runs = int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3])
random = numpy.random.default_rng(1)
code = komm.HammingCode(check_bits)
channel = komm.BinarySymmetricChannel(probability, rng=random)
decoder = komm.SyndromeTableDecoder(code)

times = []
for _ in range(runs):
    # Making the messages and counting the failures are left off the clock, in komm's favour.
    messages = random.integers(0, 2, (BLOCKS, code.dimension))
    start = time.process_time()
    decoded = decoder.decode(channel.transmit(code.encode(messages)))
    times.append(time.process_time() - start)
    failed = int((decoded != messages).any(axis=1).sum())

print(json.dumps({"blocks": BLOCKS, "failed": failed, "milliseconds": 1000 * min(times)}))
