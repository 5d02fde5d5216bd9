"""Writes tests/examples/algebra-oracle.json: seeded inputs, with the results that galois and SymPy give.

    pip install galois sympy && python scripts/algebra_cases.py
"""

import json
import random
from pathlib import Path

import galois
import numpy
import sympy
from sympy.ntheory.modular import crt

random.seed(1)
cases = []


def add(lab, params, **expect):
    params = {name: str(value) for name, value in params.items()}
    cases.append({"name": f"{lab} {len(cases) + 1}", "lab": lab, "params": params, "expect": expect})


def field(q):
    (p,), (m,) = galois.factors(q)
    return galois.GF(q, irreducible_poly=galois.primitive_poly(p, m, method="min")) if m > 1 else galois.GF(q)


def word(symbols, q):
    return ("" if q <= 10 else " ").join(str(int(symbol)) for symbol in symbols)


def terms(polynomial):
    return str(polynomial).replace(" ", "")


def drawn(of, *shape):
    return of.Random(shape, seed=random.randrange(2**32))


for q in (2, 3, 4, 5, 8, 9, 13):
    symbols = field(q)
    for _ in range(3):
        n = random.randint(5, 9)
        rows, received = drawn(symbols, random.randint(2, 4), n), drawn(symbols, n)
        matrix = "\n".join(word(row, q) for row in rows)
        add("linear", {"q": q, "generator": matrix, "form": "left"}, standard=[word(row, q) for row in rows.row_space()])
        add(
            "linear",
            {"q": q, "checks": matrix, "received": word(received, q)},
            standard=[word(row, q) for row in rows.null_space()],
            syndrome=word(rows @ received, q),
        )
    for n in random.sample(range(4, 40), 3):
        factors, counts = (galois.Poly.Degrees([n], field=symbols) - galois.Poly([1], field=symbols)).factors()
        ordered = sorted((factor for factor, count in zip(factors, counts) for _ in range(count)), key=int)
        add("cyclic", {"n": n, "q": q}, factors=[terms(factor) for factor in ordered])

for q in (4, 8, 9, 16, 25, 27, 32, 81, 256):
    symbols = field(q)
    one, other = (symbols(random.randrange(2, q)) for _ in range(2))
    value = one**7 / other - symbols(1)
    add(
        "field",
        {"q": q, "expression": f"{int(one)}^7 / {int(other)} - 1"},
        value=terms(galois.Poly(value.vector())),
        minimal_polynomial=terms(value.minimal_poly()),
        order=int(value.multiplicative_order()) if value else None,
    )

for m, t in ((4, 3), (5, 2), (6, 5), (7, 3), (8, 4), (10, 6)):
    n = 2**m - 1
    code = galois.BCH(n, d=2 * t + 1, extension_field=field(2**m))
    message, flips = drawn(galois.GF2, code.k), sorted(random.sample(range(1, n + 1), t))
    params = {"n": n, "t": t, "message": word(message, 2), "flip": ",".join(map(str, flips))}
    sent = word(code.encode(message), 2)
    add("cyclic", {**params, "method": ("berlekamp", "peterson")[m % 2]}, generator=terms(code.generator_poly), corrected=sent)

for q, checks, first in ((7, 2, 1), (8, 4, 0), (9, 4, 1), (11, 4, 0), (16, 6, 1), (27, 8, 1)):
    code = galois.ReedSolomon(q - 1, q - 1 - checks, field=field(q), c=first)
    message = drawn(field(q), code.k)
    params = {"q": q, "checks": checks, "first_root": first, "symbols": word(message, 99), "spoil": f"1-{checks // 2}"}
    add("reed-solomon", params, codeword_symbols=code.encode(message).tolist(), decoded_symbols=message.tolist())

for q, degree in ((2, 5), (2, 9), (2, 24), (3, 4), (5, 3)):
    characteristic = galois.irreducible_poly(q, degree, method="max")
    register = galois.FLFSR(characteristic.reverse() // characteristic.reverse().coeffs[-1], state=[1] + [0] * (degree - 1))
    stream = register.step(4 * degree)
    add("lfsr", {"q": q, "polynomial": terms(characteristic), "length": 4 * degree}, stream=word(stream, q))
    shortest = galois.berlekamp_massey(stream, output="characteristic")
    add("lfsr", {"q": q, "sequence": word(stream, q)}, complexity=shortest.degree, connection=terms(shortest.reverse()))

for bits in (10, 24, 36):
    prime, number = sympy.nextprime(random.getrandbits(bits)), random.getrandbits(2 * bits)
    base, target = sympy.primitive_root(prime), random.randrange(2, prime)
    add("modular", {"modulus": prime, "base": base, "target": target}, logarithm=str(sympy.discrete_log(prime, target, base)))
    add("modular", {"number": number}, factors=list(map(str, sympy.factorint(number, multiple=True))), phi=str(sympy.totient(number)))
    moduli = [6 * random.getrandbits(bits) for _ in range(3)]
    congruences = ", ".join(f"{number % modulus} mod {modulus}" for modulus in moduli)
    add("modular", {"congruences": congruences}, value=str(crt(moduli, [number % modulus for modulus in moduli])[0]))

lines = ",\n".join(json.dumps(case, default=numpy.generic.item) for case in cases)
(Path(__file__).parent.parent / "tests/examples/algebra-oracle.json").write_text(f"[\n{lines}\n]\n")
