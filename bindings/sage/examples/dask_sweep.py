"""Classifies the ordinary square-free isogeny classes of abelian surfaces over F_3, on a Dask cluster.

With no argument it starts two worker processes on this machine. Given the address of a scheduler, it uses
that cluster, whose workers need the library and this package.
"""

import sys
from typing import NamedTuple

from distributed import Client, LocalCluster

import icm


class Row(NamedTuple):
    """An isogeny class can be returned too, but whoever receives one computes it again."""

    label: str
    counts: icm.VarietyCounts
    principal_polarizations: list[str]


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
    labels = [found.label for found in icm.isogeny_classes(2, 3, ordinary=True, square_free=True)]
    with Client(sys.argv[1] if sys.argv[1:] else local_cluster()) as client:
        for label, row in zip(labels, sweep(client, labels), strict=True):
            if isinstance(row, icm.Error):
                print(f"{label}: {row}")
            else:
                pairs = len(row.principal_polarizations)
                print(f"{row.label}: varieties {row.counts.classes}, principal polarisations {pairs}")


if __name__ == "__main__":
    main()
