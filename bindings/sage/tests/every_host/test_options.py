from fractions import Fraction

import pytest

import icm
from support import ENDLESS, EXAMPLE_7_1


def test_certify_is_inherited_and_can_be_overridden():
    large = "x^3 - 1001"
    order = icm.Order(large, certify=True)
    assert icm.ideal_class_monoid(large).assumes_grh()
    assert not icm.ideal_class_monoid(order).assumes_grh()
    assert not icm.picard_group(order.maximal_order()).assumes_grh()
    assert icm.ideal_class_monoid(icm.Order(large, certify=True), certify=None).assumes_grh()


def test_results_do_not_depend_on_threads():
    one, three = (list(icm.ideal_class_monoid(EXAMPLE_7_1, threads=threads).ideals()) for threads in (1, 3))
    assert one == three


@pytest.mark.parametrize("job", ENDLESS)
def test_time_limit(job):
    function, polynomial = ENDLESS[job]
    with pytest.raises(icm.LimitError, match="time limit"):
        getattr(icm, function)(polynomial, time_limit=0.2)
    assert len(icm.ideal_class_monoid(EXAMPLE_7_1)) == 59


def test_memory_limit():
    with pytest.raises(icm.LimitError, match="memory limit of 8388608 bytes"):
        icm.weak_classes(ENDLESS["weak classes"][1], memory_limit=2**23)


@pytest.mark.parametrize("option", [{"threads": -1}, {"time_limit": 0}, {"time_limit": float("nan")}])
def test_bad_values(option):
    with pytest.raises(icm.InputError, match="must be positive"):
        icm.ideal_class_monoid(EXAMPLE_7_1, **option)


def test_a_time_limit_is_not_rounded_to_none():
    with pytest.raises(icm.InputError, match="too small"):
        icm.ideal_class_monoid(EXAMPLE_7_1, time_limit=Fraction(1, 10**400))


def test_a_bound_beyond_a_word_does_not_wrap_round():
    assert len(icm.ideal_class_monoid(EXAMPLE_7_1, memory_limit=2**64 + 1)) == 59


@pytest.mark.parametrize("option", [{"timeout": 5}, {"certify": "no"}, {"threads": 1.5}])
def test_bad_keywords_and_types(option):
    with pytest.raises(TypeError):
        icm.is_conjugate([[1]], [[1]], **option)
