"""Sage runs PARI too: and neither its copy nor ours disturbs the other."""

import pytest

import icm
from support import ENDLESS, EXAMPLE_7_1, EXAMPLE_7_2, output_of, polynomial

# isort: split
from cysignals.alarm import AlarmInterrupt, alarm
from sage.parallel.decorate import parallel
from sage.rings.number_field.number_field import NumberField

OURS = "import icm; print(icm.ideal_class_monoid('x^3 + 31x^2 + 43x + 77').cardinality())"
SAGES = """import support
from sage.rings.number_field.number_field import NumberField
print(NumberField(support.polynomial('x^2 + {}'), 'a').class_number())"""


def class_number(n, name):
    """Sage caches fields, so each test names its own."""
    return NumberField(polynomial(f"x^2 + {n}"), name).class_group().order()


def test_importing_us_and_computing_before_sage():
    no_sage = "import sys; print([name for name in sys.modules if name.startswith(('sage', 'cypari'))])"
    program = "\n".join([OURS, no_sage, SAGES.format(23), OURS, SAGES.format(47)])
    assert output_of("-c", program).split() == ["59", "[]", "3", "59", "5"]


def test_importing_us_after_sage():
    program = "\n".join([SAGES.format(23), OURS, SAGES.format(47), OURS])
    assert output_of("-c", program).split() == ["3", "59", "5", "59"]


def test_our_pari_never_calls_sages_output_hook():
    """A shared PARI would call it on our thread, without the interpreter's lock, and crash."""
    program = """from sage.all import pari
import icm
pari.default("debug", 1)
print(icm.picard_group("x^3 - 1000x^2 - 1000x - 1000").cardinality())"""
    assert output_of("-c", program) == "17760\n"


def test_sages_class_groups_between_our_calls():
    for n in range(101, 140, 2):
        ring = NumberField(polynomial(f"x^2 + {n}"), "between").maximal_order()
        assert icm.picard_group(ring).cardinality() == class_number(n, "between")


def test_sages_class_groups_after_our_errors():
    with pytest.raises(icm.InputError):
        icm.ideal_class_monoid(polynomial("(x + 1)^2"))
    assert class_number(23, "after_bad_input") == 3
    with pytest.raises(icm.LimitError, match="PARI's stack"):
        icm.picard_group("x^2 + 2^521 - 1", memory_limit=2**22)
    assert class_number(47, "after_overflow") == 5
    with pytest.raises(icm.LimitError, match="time limit"):
        icm.picard_group(ENDLESS["class group"][1], time_limit=0.3)
    assert class_number(71, "after_time_limit") == 7


def test_our_calls_after_an_error_in_sages_pari():
    with pytest.raises(RuntimeError, match="impossible inverse"):
        polynomial("x").__pari__() / 0
    assert icm.ideal_class_monoid(EXAMPLE_7_2).cardinality() == 69116


def test_sages_alarm_stops_a_call():
    with pytest.raises(AlarmInterrupt):
        alarm(0.3)
        icm.picard_group(ENDLESS["class group"][1])
    assert class_number(23, "after_alarm") == 3
    assert icm.ideal_class_monoid(EXAMPLE_7_1).cardinality() == 59


def test_forked_children_of_parallel():
    inherited = icm.ideal_class_monoid(EXAMPLE_7_1)

    @parallel(2)
    def job(f):
        monoid = icm.ideal_class_monoid(f)
        return monoid.cardinality(), class_number(47, "forked"), inherited[9].ideal()

    results = {arguments[0]: result for (arguments, _), result in job([EXAMPLE_7_1, EXAMPLE_7_2])}
    ideal = inherited[9].ideal()
    assert results == {EXAMPLE_7_1: (59, 5, ideal), EXAMPLE_7_2: (69116, 5, ideal)}
