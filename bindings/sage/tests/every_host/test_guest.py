"""Threads, forks and the garbage collector."""

import ctypes
import gc
import multiprocessing
from concurrent.futures import ThreadPoolExecutor

import icm
from support import EXAMPLE_7_1, EXAMPLE_7_2, PATIENCE, matrix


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
