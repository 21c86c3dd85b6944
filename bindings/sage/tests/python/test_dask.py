import contextlib

from distributed import Client

import dask_sweep
import icm
from support import EXAMPLE_7_1, output_of


def test_results_errors_and_objects_come_back_from_two_worker_processes():
    with dask_sweep.local_cluster() as cluster, Client(cluster) as client:
        row, error = dask_sweep.sweep(client, ["x^4 + 6x^2 + 25", "(x^2 - 5)^2"])
        monoid = client.submit(icm.ideal_class_monoid, EXAMPLE_7_1).result()
        squares = client.run(pow, monoid[20], 2)
        pair = client.submit(icm.polarization, row.principal_polarizations[-1]).result()
    assert (row.label, row.counts.classes, len(row.principal_polarizations)) == ("2.5.a_g", 29, 12)
    assert pair.isogeny_class().counts() == row.counts
    assert isinstance(error, icm.InputError) and "square-free" in str(error)
    assert len(monoid) == 59 and list(squares.values()) == [monoid[20] ** 2] * 2
    assert all(address.startswith("tcp://127.0.0.1:") for address in squares)


def test_the_example_as_a_program():
    expected = []
    for a in range(-7, 8):
        for b in range(-7, 19):
            with contextlib.suppress(icm.InputError):
                found = icm.isogeny_class([9, 3 * a, b, a, 1], constant_term="first")
                if found.is_ordinary() and found.is_square_free():
                    counts = f"varieties {len(found)}, principal polarisations {found.counts().polarizations}"
                    expected.append(f"{found.label()}: {counts}")
    assert expected and output_of(dask_sweep.__file__).splitlines() == expected
