"""Counts the ideal classes of Z[x]/(x^3 + a x^2 + 43x + 77) for a range of a, on a Dask cluster.

With no argument it starts two worker processes on this machine. Given the address of a scheduler, it uses
that cluster, whose workers need the library and this package.
"""

import sys
from typing import NamedTuple

from distributed import Client, LocalCluster

import icm


class Row(NamedTuple):
    """Numbers, orders and ideals can be pickled. The monoid itself stays on the worker."""

    order: icm.Order
    overorders: int
    weak_classes: int
    classes: int


def count(polynomial: str) -> Row | icm.Error:
    """Returns a failure rather than raising it, so that one hard case does not end the sweep."""
    try:
        # Dask already runs a task on each core.
        monoid = icm.ideal_class_monoid(polynomial, threads=1, time_limit=600)
    except icm.Error as error:
        return error
    overorders, weak_classes = monoid.overorders(), monoid.weak_classes()
    return Row(
        monoid.base_order(), overorders.cardinality(), weak_classes.cardinality(), monoid.cardinality()
    )


def sweep(client: Client, polynomials: list[str]) -> list[Row | icm.Error]:
    return [future.result() for future in client.map(count, polynomials)]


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
    polynomials = [f"x^3 + {a}x^2 + 43x + 77" for a in range(20, 40)]
    with Client(sys.argv[1] if sys.argv[1:] else local_cluster()) as client:
        for polynomial, row in zip(polynomials, sweep(client, polynomials), strict=True):
            if isinstance(row, icm.Error):
                print(f"{polynomial}: {row}")
            else:
                counts = (
                    f"{row.overorders} overorders, {row.weak_classes} weak classes, {row.classes} classes"
                )
                print(f"{polynomial}: {counts}")


if __name__ == "__main__":
    main()
