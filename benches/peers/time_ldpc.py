"""Draws noise and decodes it by the ldpc package's min-sum, and prints the times and the failures as JSON."""

import json
import sys
import time

import numpy
from ldpc import BpDecoder

ITERATIONS = 50

n, rows = json.loads(sys.argv[1])
blocks, chance, runs = int(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4])
checks = numpy.zeros((len(rows), n), numpy.uint8)
for row, bits in zip(checks, rows):
    row[bits] = 1


def trial(schedule, scaling):
    decoder = BpDecoder(
        checks,
        error_rate=chance,
        max_iter=ITERATIONS,
        bp_method="minimum_sum",
        ms_scaling_factor=scaling,
        schedule=schedule,
        input_vector_type="received_vector",
    )
    random, times, failed = numpy.random.default_rng(1), [], 0
    for _ in range(runs):
        start = time.process_time()
        words = (random.random((blocks, n)) < chance).astype(numpy.uint8)
        failed += sum(bool(decoder.decode(word).any()) for word in words)
        times.append(time.process_time() - start)
    return {"name": f"{schedule}, scaled by {scaling}", "blocks": blocks, "failed": failed / runs, "milliseconds": 1000 * min(times)}


print(json.dumps([trial(schedule, scaling) for schedule in ["parallel", "serial"] for scaling in [0.75, 0.875]]))
