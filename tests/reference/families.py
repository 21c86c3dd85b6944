"""Random polynomials, with the generators of an order."""

import math
import random
from collections.abc import Callable


def monic(degree: int, bound: int, scale: int = 1) -> str:
    """A random polynomial whose roots are `scale` times those of one with small coefficients."""
    terms = (f"({random.randint(-bound, bound) * scale ** (degree - i)})*x^{i}" for i in range(degree))
    return f"(x^{degree}+{'+'.join(terms)})"


def one_field_twice() -> tuple[str, str]:
    f = monic(random.choice([2, 2, 3]), 4)
    return f"{f}*{f.replace('x', f'(x+{random.randint(1, 4)})')}", "x"


def non_monogenic() -> tuple[str, str]:
    degree, conductor = random.choice(
        [(3, 4), (3, 5), (3, 6), (3, 9), (4, 2), (4, 3), (4, 4), (4, 5), (5, 2), (5, 3), (6, 2)]
    )
    return monic(degree, 5), ",".join(f"{conductor}*x^{i}" for i in range(1, degree))


def larger_residue_field() -> tuple[str, str]:
    """Orders whose singular prime can have the residue field F_4 or F_9."""
    p, g, power = random.choice([(2, "(x^2+x+1)", 2), (2, "(x^2+x+1)", 3), (3, "(x^2+1)", 2)])
    return f"{g}^{power}+{p ** random.randint(1, 3)}*{monic(2 * power - 1, 3, random.choice([1, p]))}", "x"


def weil_polynomial(leading: list[int], q: int) -> str:
    a = [1, *leading]
    genus = len(leading)
    a += [a[genus - i] * q**i for i in range(1, genus + 1)]
    return "+".join(f"({c})*x^{2 * genus - i}" for i, c in enumerate(a))


def weil() -> tuple[str, str]:
    q, genus = random.choice([(2, 3), (3, 3), (4, 2), (5, 2), (7, 2), (9, 2), (16, 2)])
    return weil_polynomial(
        [random.randint(-(q**i) // 2 - 2, q**i // 2 + 2) for i in range(genus)], q
    ), f"x,{q}/x"


def cappell_shaneson() -> tuple[str, str]:
    trace = random.randint(-3000, 3000)
    return f"x^3-({trace})*x^2+({trace - 1})*x-1", "x"


def large_bound(most_digits: int) -> int:
    return 10 ** random.randint(4, most_digits)


def large_shift() -> tuple[str, str]:
    """Coefficients on either side of every word size, in an order that is as small as ever."""
    shift = random.choice([large_bound(30), 2 ** random.choice([15, 16, 21, 31, 32, 63, 64])])
    f = monic(random.randint(2, 4), 6, random.choice([1, 2, 3]))
    return f.replace("x", f"(x+{shift + random.randint(-2, 2)})"), "x"


def large_imaginary() -> tuple[str, str]:
    bound = large_bound(18)
    return f"x^2+{random.randint(0, 99)}*x+{random.randint(bound, 2 * bound)}", "x"


FAMILIES: dict[str, Callable[[], tuple[str, str]]] = {
    "quadratic": lambda: (monic(2, 60, random.randint(1, 200)), "x"),
    "cubic": lambda: (monic(3, 9, random.choice([2, 3, 4, 5, 6, 7, 10, 12])), "x"),
    "quartic": lambda: (monic(4, 6, random.choice([2, 2, 3])), "x"),
    "split": lambda: (
        "*".join(f"(x-({r}))" for r in random.sample(range(-12, 13), random.randint(1, 4))),
        "x",
    ),
    "product": lambda: (f"{monic(random.randint(1, 2), 9)}*{monic(random.randint(2, 3), 6)}", "x"),
    "one field twice": one_field_twice,
    "generic": lambda: (monic(random.randint(3, 6), 9), "x"),
    "non-monogenic": non_monogenic,
    "larger residue field": larger_residue_field,
    "Cappell-Shaneson": cappell_shaneson,
    "Weil": weil,
    "large conductor": lambda: (
        monic(
            2,
            20,
            random.choice([2 ** random.randint(8, 40), 6 ** random.randint(3, 9), random.randint(200, 5000)]),
        ),
        "x",
    ),
    "large shift": large_shift,
    "large imaginary quadratic": large_imaginary,
    "large quadratic": lambda: (monic(2, large_bound(9), random.randint(1, 30)), "x"),
    "large cubic": lambda: (monic(3, large_bound(5), random.randint(1, 4)), "x"),
    "large product": lambda: (f"{monic(1, 99)}*{monic(2, large_bound(5))}", "x"),
}


# Their conjugators have up to a million digits, which Python takes minutes to check.
ONLY_ORDERS = {"large conductor", "large quadratic", "large cubic", "large product"}


def repeated_factors() -> str:
    """A characteristic polynomial of degree at most 6 whose classes are few enough to list."""
    first = monic(random.randint(1, 2), 4)
    second = monic(random.randint(1, 2), 3)
    return random.choice([f"{first}^2*{second}", f"{first}^3", f"{monic(3, 3, random.choice([1, 2]))}^2"])


def small_weil() -> tuple[str, int]:
    """Often an ordinary Weil polynomial, with its q."""
    q, genus = random.choice(
        [(2, 3), (3, 3), (2, 4), (4, 2), (5, 2), (7, 2), (9, 2), (11, 2), (13, 2), (49, 1)]
    )
    return likely_weil(q, genus)


def large_weil() -> tuple[str, int]:
    """The same with a constant term above 10^4."""
    q, genus = random.choice([(101, 2), (10007, 1), (2**14, 1), (1000003, 1)])
    return likely_weil(q, genus)


def surface_that_may_split() -> tuple[str, int]:
    """Half of them are even, as the Weil polynomials of Weil restrictions are."""
    q = random.choice([2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17])
    even = weil_polynomial([0, random.randint(1 - 2 * q, 2 * q - 1)], q), q
    return random.choice([even, likely_weil(q, 2)])


def likely_weil(q: int, genus: int) -> tuple[str, int]:
    bounds = [round(math.comb(genus, i) ** 0.5 * 1.5 * q ** (i / 2)) for i in range(1, genus + 1)]
    return weil_polynomial([random.randint(-bound, bound) for bound in bounds], q), q


def field_that_is_not_prime() -> tuple[int, int]:
    """A dimension above 1, and q."""
    return random.choice([(2, 4), (2, 8), (2, 9), (2, 16), (2, 25), (2, 27), (2, 32), (2, 64), (3, 4)])


def few_isogeny_classes() -> tuple[int, int]:
    """A dimension and q."""
    p = random.choice([2, 3, 5, 7, 11])
    return random.choice([(1, p ** random.randint(1, 5)), (2, p), (2, min(p * p, 16)), (3, min(p, 3))])
