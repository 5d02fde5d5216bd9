"""Damages seeded words of the BCH (255,223) code, decodes them in bchlib, and prints the words and the times as JSON."""

import json
import random
import sys
import time

import bchlib

ERRORS = 4
# bchlib takes whole bytes, so the first 7 of the 223 data bits are zeros.
DATA_BYTES = 27

count, runs = int(sys.argv[1]), int(sys.argv[2])
code, draw = bchlib.BCH(ERRORS, m=8), random.Random(1)
sent = [data + code.encode(data) for data in (draw.randbytes(DATA_BYTES) for _ in range(count))]
errors = [sorted(draw.sample(range(8 * len(word)), ERRORS)) for word in sent]
received = [(int.from_bytes(word) ^ sum(1 << power for power in powers)).to_bytes(len(word)) for word, powers in zip(sent, errors)]


def microseconds(words, wrong):
    pairs, times = [(word[:DATA_BYTES], word[DATA_BYTES:]) for word in words], []
    assert all(code.decode(data, checks) == wrong for data, checks in pairs)
    decode = code.decode
    for _ in range(runs):
        start = time.process_time()
        for data, checks in pairs:
            decode(data, checks)
        times.append(time.process_time() - start)
    return 1e6 * min(times) / count


print(json.dumps({
    "damaged": microseconds(received, ERRORS),
    "clean": microseconds(sent, 0),
    "words": [word.hex() for word in received],
    "errors": errors,
}))
