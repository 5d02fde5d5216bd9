"""Finds a channel's capacity in komm, and prints the least processor time of several runs as JSON."""

import json
import sys
import time

import komm
import numpy

weights, runs = numpy.array(json.loads(sys.argv[1])), int(sys.argv[2])
matrix = weights / weights.sum(axis=1, keepdims=True)

times = []
for _ in range(runs):
    # A new channel each time, so that no result is cached.
    channel = komm.DiscreteMemorylessChannel(matrix)
    start = time.process_time()
    capacity = channel.capacity()
    times.append(time.process_time() - start)

print(json.dumps({"capacity": float(capacity), "milliseconds": 1000 * min(times)}))
