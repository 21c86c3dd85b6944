"""The main jobs, on the host's own polynomials and matrices."""

import pytest

import icm
from support import EXAMPLE_7_1, EXAMPLE_7_2, Integer, matrix, polynomial, product


@pytest.mark.parametrize(("f", "expected"), [(EXAMPLE_7_1, [15, 23, 59]), (EXAMPLE_7_2, [16, 25, 69116])])
def test_examples_7_1_and_7_2(f, expected):
    monoid = icm.ideal_class_monoid(f)
    counts = [part.cardinality() for part in (monoid.overorders(), monoid.weak_classes(), monoid)]
    assert counts == expected
    assert {type(count) for count in counts} == {Integer}
    assert [len(icm.overorders(f)), len(icm.weak_classes(f)), sum(1 for _ in monoid)] == expected
    assert sum(stratum.classes for stratum in monoid.strata()) == expected[2]


def test_conjugacy_with_100_digit_entries():
    n = 10**50 + 151
    change, inverse = [[1, n, 0], [0, 1, 0], [n, n * n, 1]], [[1, -n, 0], [0, 1, 0], [-n, 0, 1]]
    assert product(change, inverse) == [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
    a = [[0, 0, -77], [1, 0, -43], [0, 1, -31]]
    b = product(product(change, a), inverse)
    assert max(abs(entry) for row in b for entry in row) > 10**100

    answer = icm.is_conjugate(matrix(a), matrix(b))
    u = answer.conjugator()
    assert answer and answer.reason() is None and not answer.assumes_grh()
    assert type(u) is type(matrix(a))
    assert product(u, a) == product(b, u)
    assert determinant(u) in (1, -1)


def determinant(m):
    return sum(m[0][i] * (m[1][i - 2] * m[2][i - 1] - m[1][i - 1] * m[2][i - 2]) for i in range(3))


def test_a_no_is_false_and_has_a_reason():
    answer = icm.is_conjugate(matrix([[0, -5], [1, 0]]), matrix([[-1, -3], [2, 1]]))
    assert not answer
    assert answer == False  # noqa: E712
    assert "Picard" in answer.reason()
    with pytest.raises(ValueError, match="Not conjugate"):
        answer.conjugator()


def test_class_lists():
    classes = icm.matrix_classes(EXAMPLE_7_1)
    assert [classes.index(a) for a in classes] == list(range(59))
    assert classes[-1] == list(classes)[58]
    assert not icm.is_conjugate(classes[3], classes[4])
    assert not classes.assumes_grh()
    modules = icm.module_classes(polynomial("x^2 + 3"), 2)
    assert [len(summands) for summands in modules] == [2, 2, 2]
    assert repr(modules) == "3 classes of modules over Order with basis 1, x in Q[x]/(x^2 + 3)"
