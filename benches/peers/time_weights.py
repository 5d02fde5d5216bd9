"""Counts a binary code's words by weight in komm, and prints the least processor time of several runs as JSON."""

import json
import sys
import time

import komm

rows, runs = json.loads(sys.argv[1]), int(sys.argv[2])

times = []
for _ in range(runs):
    # A new code each time, so that no result is cached.
    code = komm.BlockCode(generator_matrix=rows)
    start = time.process_time()
    weights = code.codeword_weight_distribution()
    times.append(time.process_time() - start)

print(json.dumps({"weights": [int(count) for count in weights], "milliseconds": 1000 * min(times)}))
