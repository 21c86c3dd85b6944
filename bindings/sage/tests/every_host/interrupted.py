"""The child of test_interrupts.py. It reports each Ctrl-C, and then shows that it still works."""

import sys
import traceback

import icm
import support


def endless_call(job):
    function, polynomial = support.ENDLESS[job]
    getattr(icm, function)(support.polynomial(polynomial), threads=1)


def short_calls(_):
    while True:
        for member in monoid:
            monoid(member.ideal() * 2)


monoid = icm.ideal_class_monoid(support.EXAMPLE_7_1)
job, rounds = sys.argv[1], int(sys.argv[2])
for _ in range(rounds):
    try:
        print("working", flush=True)
        (endless_call if job in support.ENDLESS else short_calls)(job)
    except KeyboardInterrupt as interrupt:
        functions = [frame.name for frame in traceback.extract_tb(interrupt.__traceback__)]
        print("stopped in the library" if "watch" in functions else "stopped", flush=True)
    if support.HOST != "python":
        from sage.rings.number_field.number_field import NumberField

        assert NumberField(support.polynomial("x^2 + 47"), "a").class_group().order() == 5
print(monoid(monoid[58].ideal()).index(), icm.ideal_class_monoid(support.EXAMPLE_7_2).cardinality())
