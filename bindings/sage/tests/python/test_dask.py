from distributed import Client

import dask_sweep
import icm
from support import EXAMPLE_7_1, EXAMPLE_7_2, output_of


def test_results_and_errors_come_back_from_two_worker_processes():
    with dask_sweep.local_cluster() as cluster, Client(cluster) as client:
        first, second, error = dask_sweep.sweep(client, [EXAMPLE_7_1, EXAMPLE_7_2, "x^2"])
        sizes = client.run(lambda order: len(icm.ideal_class_monoid(order)), first.order)
    assert first == (icm.Order(EXAMPLE_7_1), 15, 23, 59)
    assert second == (icm.Order(EXAMPLE_7_2), 16, 25, 69116)
    assert isinstance(error, icm.InputError) and "square-free" in str(error)
    assert list(sizes.values()) == [59, 59]
    assert all(address.startswith("tcp://127.0.0.1:") for address in sizes)


def test_the_example_as_a_program():
    lines = output_of(dask_sweep.__file__).splitlines()
    assert len(lines) == 20
    assert "x^3 + 31x^2 + 43x + 77: 15 overorders, 23 weak classes, 59 classes" in lines
