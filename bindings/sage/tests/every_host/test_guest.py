"""Threads, forks and the garbage collector."""

import ctypes
import gc
import multiprocessing
from concurrent.futures import ThreadPoolExecutor

import pytest

import icm
from support import ENDLESS, EXAMPLE_7_1, EXAMPLE_7_2, PATIENCE, matrix, output_of


def survey(f):
    monoid = icm.ideal_class_monoid(f)
    answer = icm.is_conjugate(monoid[7].ideal().matrix(), monoid[7].ideal().matrix())
    ideal = monoid[30].ideal()
    return monoid.cardinality(), repr(monoid), ideal.basis(), ideal.basis_matrix(), answer.conjugator()


def test_calls_from_other_threads():
    jobs = [EXAMPLE_7_1, EXAMPLE_7_2] * 4
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(survey, jobs)) == list(map(survey, jobs))


def test_threads_share_a_monoid():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda member: monoid(member.ideal()), monoid)) == list(monoid)


def test_forked_children():
    jobs = [EXAMPLE_7_1, EXAMPLE_7_2]
    expected = list(map(survey, jobs))
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(survey, jobs).get(PATIENCE) == expected


# The object that is freed last keeps Python in its shutdown for several of the library's reports of progress.
DAEMON = """
import sys, threading, time, icm
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.5)
slow = Slow()
threading.Thread(target=getattr(icm, sys.argv[1]), args=[sys.argv[2]], daemon=True).start()
time.sleep(0.3)
print("done")
"""


@pytest.mark.parametrize("job", ENDLESS)
def test_exit_while_a_daemon_thread_is_in_a_call(job):
    assert output_of("-c", DAEMON, *ENDLESS[job]) == "done\n"


FORK = """
import os, warnings, icm
def thread_count():
    return len(os.listdir("/proc/self/task"))
for _ in range(5):
    icm.ideal_class_monoid("x^3 - 1000x^2 - 1000x - 1000")
    assert thread_count() > 1
    # From Python 3.12 on, this warns if there is another thread.
    with warnings.catch_warnings(record=True, action="always") as caught:
        if os.fork() == 0:
            os._exit(0)
    os.wait()
    print(len(caught), thread_count())
"""


def test_idle_threads_end_at_a_fork():
    assert output_of("-c", FORK) == "0 1\n" * 5


LIMITED = """
import resource, icm
resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
for p in (10000019, 1000000007):
    try:
        icm.matrix_classes(f"(x^3 - {p}^2 x)^2")
    except icm.LimitError:
        print("refused")
print(icm.ideal_class_monoid("x^3 + 31x^2 + 43x + 77").cardinality())
"""


def test_the_default_memory_limit_respects_that_of_the_process():
    assert output_of("-c", LIMITED) == "refused\nrefused\n59\n"


def test_parts_outlive_the_whole():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    ideals, group = monoid.ideals(), monoid.picard_group()
    del monoid
    gc.collect()
    assert (len(set(ideals)), group.invariants()) == (59, (4,))


class Allocations(ctypes.Structure):
    """glibc's `struct mallinfo2`."""

    _fields_ = [("before", ctypes.c_size_t * 7), ("in_use", ctypes.c_size_t), ("after", ctypes.c_size_t * 2)]


def test_the_collector_frees_handles():
    mallinfo = ctypes.CFUNCTYPE(Allocations)(("mallinfo2", ctypes.CDLL(None)))
    order, large = icm.Order(EXAMPLE_7_1), matrix([[10**1000]])

    def make(count):
        return [(order.ideal(10**1000), icm.is_conjugate(large, large)) for _ in range(count)]

    make(10)
    start = mallinfo().in_use
    kept = make(1000)
    held = mallinfo().in_use - start
    del kept
    gc.collect()
    assert held > 10**6
    assert mallinfo().in_use - start < held / 10
