"""Usage: calls.py python|sage gl|sl|monoid FILE. It is calls.c, on lists or on Sage's matrices."""

import math
import sys
import time
from pathlib import Path
from typing import Any

import icm


def arguments(host: str, kind: str, line: str) -> list[Any]:
    if kind == "monoid":
        return [f"x^2 + x + {line}"]
    entries = [int(word) for word in line.split()]
    size = math.isqrt(len(entries) // 2)
    rows = [entries[start : start + size] for start in range(0, len(entries), size)]
    pair = [rows[:size], rows[size:]]
    if host == "python":
        return pair
    from sage.all import matrix

    return [matrix(rows) for rows in pair]


def call(kind: str, given: list[Any]) -> object:
    if kind == "monoid":
        return icm.ideal_class_monoid(*given).cardinality()
    return icm.is_conjugate(*given, group="sl" if kind == "sl" else "gl").conjugator()


def main(host: str, kind: str, file: str) -> None:
    inputs = [arguments(host, kind, line) for line in Path(file).read_text().splitlines()]
    call(kind, inputs[0])
    start = time.process_time()
    for given in inputs:
        call(kind, given)
    print(1e6 * (time.process_time() - start) / len(inputs))


if __name__ == "__main__":
    main(*sys.argv[1:])
