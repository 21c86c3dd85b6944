"""Classifies the ordinary square-free isogeny classes of abelian surfaces over F_3, on a Dask cluster.

With no argument it starts two worker processes on this machine. Given the address of a scheduler, it uses
that cluster, whose workers need the library and this package.
"""

import math
import sys
from typing import NamedTuple

from distributed import Client, LocalCluster

import icm


class Row(NamedTuple):
    """An isogeny class can be returned too, but whoever receives one computes it again."""

    label: str
    counts: icm.VarietyCounts
    principal_polarizations: list[str]


def weil_polynomials(q: int) -> list[str]:
    """Those with b prime to q for which t^2 + at + b - 2q has two real roots t = x + q/x with t^2 < 4q."""
    return [
        f"x^4 + ({a})x^3 + ({b})x^2 + ({a * q})x + {q * q}"
        for a in range(-4 * q, 4 * q + 1)
        for b in range(1 - 2 * q, 6 * q)
        if a * a < 16 * q
        and 4 * (b - 2 * q) < a * a
        and 4 * a * a * q < (b + 2 * q) ** 2
        and math.gcd(b, q) == 1
    ]


def classify(source: str) -> Row | icm.Error:
    """Returns a failure rather than raising it, so that one hard case does not end the sweep."""
    try:
        # Dask already runs a task on each core.
        varieties = icm.isogeny_class(source, threads=1, time_limit=600)
        labels = [pair.label() for variety in varieties for pair in variety.polarizations()]
        return Row(varieties.label(), varieties.counts(), labels)
    except icm.Error as error:
        return error


def sweep(client: Client, sources: list[str]) -> list[Row | icm.Error]:
    return [future.result() for future in client.map(classify, sources)]


def local_cluster() -> LocalCluster:
    return LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        # Even without a dashboard the scheduler serves its health over HTTP.
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )


def main() -> None:
    polynomials = weil_polynomials(3)
    with Client(sys.argv[1] if sys.argv[1:] else local_cluster()) as client:
        for polynomial, row in zip(polynomials, sweep(client, polynomials), strict=True):
            if isinstance(row, icm.Error):
                print(f"{polynomial}: {row}")
            else:
                pairs = len(row.principal_polarizations)
                print(f"{row.label}: varieties {row.counts.classes}, principal polarisations {pairs}")


if __name__ == "__main__":
    main()
