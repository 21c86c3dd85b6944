"""What plain Python and NumPy may give, and what is refused."""

from fractions import Fraction

import numpy
import pytest

import icm

ROOT = [[0, -5], [1, 0]]


@pytest.mark.filterwarnings("ignore:the matrix subclass")
@pytest.mark.parametrize(
    "write",
    [
        str,
        numpy.array,
        numpy.matrix,
        lambda rows: numpy.array(rows, dtype=numpy.float32),
        lambda rows: numpy.array(rows, dtype=object),
        lambda rows: numpy.asfortranarray(rows, dtype=numpy.int8),
        lambda rows: str(numpy.array(rows, dtype=float)),
        lambda rows: tuple(map(numpy.array, rows)),
        lambda rows: [[Fraction(entry) for entry in row] for row in rows],
    ],
)
def test_forms_of_a_matrix(write):
    other = [[1, -6], [1, -1]]
    u = icm.is_conjugate(write(ROOT), other).conjugator()
    assert {type(entry) for row in u for entry in row} == {int}
    assert (numpy.array(u) @ ROOT == other @ numpy.array(u)).all()


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        (2.5, "not an integer"),
        (1 + 2**-52, "not an integer"),
        (float("nan"), "not an integer"),
        (float("inf"), "not an integer"),
        (2.0**53, "rounded"),
        (2.0**53 + 2, "rounded"),
        (-1e23, "rounded"),
        (numpy.float32(2**24 + 1), "rounded"),
    ],
)
def test_inexact_entries_are_refused(entry, message):
    with pytest.raises(icm.InputError, match=message):
        icm.is_conjugate([[entry]], [[1]])


def test_a_fraction_is_refused_where_only_integers_serve():
    with pytest.raises(icm.InputError, match="1/2 is not an integer"):
        icm.Ideal.from_matrix([[Fraction(1, 2)]])


def test_extreme_exact_entries():
    assert icm.is_conjugate([[2.0**53 - 1]], [[2**53 - 1]])
    assert icm.is_conjugate(numpy.array([[2**64 - 1]], dtype=numpy.uint64), [[2**64 - 1]])


@pytest.mark.parametrize("value", [None, 5, [1, 2], [["1"]], [[1j]], [{1}], {0: [1]}, [b"1"], [[None]]])
def test_what_is_no_matrix(value):
    with pytest.raises(TypeError, match="expected"):
        icm.is_conjugate(value, [[1]])


@pytest.mark.parametrize(
    ("value", "message"),
    [([[1, 2], [3]], "different lengths"), ([[1, 2]], "not square"), ([], "empty"), ("[[1]]\0[[2]]", "NUL")],
)
def test_malformed_matrices(value, message):
    with pytest.raises(icm.InputError, match=message):
        icm.is_conjugate(value, [[1]])


def test_coefficients_must_say_which_end_is_constant():
    assert icm.Order([1, 2, 3, 1], constant_term="first") == icm.Order("x^3 + 3x^2 + 2x + 1")
    assert icm.Order(numpy.array([1, 2, 3, 1]), constant_term="last") == icm.Order("x^3 + 2x^2 + 3x + 1")
    assert len(icm.matrix_classes((5, 0, 1), constant_term="first")) == 2
    for keywords in {}, {"constant_term": "left"}:
        with pytest.raises(icm.InputError, match='constant_term="first"'):
            icm.ideal_class_monoid([1, 2, 3, 1], **keywords)
    with pytest.raises(TypeError, match="not as a list"):
        icm.Order("x^2 + 5").ideal([[1, 1]])


def test_integers_beyond_pythons_limit_on_digits():
    n = 10**6000
    order = icm.Order([n + 1, 0, 1], constant_term="first")
    assert order.discriminant() == -4 * (n + 1)
    assert order.ideal(n).basis_matrix() == [[n, 0], [0, n]]
    assert "0" * 6000 in repr(order.ideal(Fraction(1, n)))
    [[a, b], [c, d]] = icm.is_conjugate(ROOT, [[n, -5 - n * n], [1, -n]]).conjugator()
    assert (a, b, c, d) in [(1, n, 0, 1), (-1, -n, 0, -1)]


def test_the_librarys_message_arrives():
    with pytest.raises(ValueError, match="column 7, at `1/2x`"):
        icm.Order("x^2 + 1/2x")
    with pytest.raises(icm.LimitError):
        icm.Order("x^99999999999")


def test_objects_of_the_wrong_kind():
    order = icm.Order("x^2 + 5")
    ideal, group = order.ideal(2), icm.picard_group(order)
    for misuse in (
        lambda: ideal + group,
        lambda: ideal * group,
        lambda: ideal.is_invertible(ideal),
        lambda: group.extension(order),
        lambda: icm.ideal_class_monoid(ideal),
        lambda: icm.Order.from_lmfdb(5),
    ):
        with pytest.raises(TypeError, match="expected"):
            misuse()
