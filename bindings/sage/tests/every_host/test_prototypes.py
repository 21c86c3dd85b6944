"""A call that does not fit its C prototype is an exception, where it could crash or change a number."""

from ctypes import c_bool, c_size_t

import pytest

import icm
from icm._calls import array, call, get_size, new
from icm._functions import function
from icm._handles import empty
from icm._numbers import integer_handle, integer_value, matrix_handle
from icm._prototypes import PROTOTYPES


@pytest.fixture
def order():
    return new("order", "order_new", "x^2 + 5")


def test_the_library_has_every_function_of_the_table():
    assert [function(name).raw.__name__ for name in PROTOTYPES] == [f"icm_{name}" for name in PROTOTYPES]


@pytest.mark.parametrize("wrong", [1, 1.5, "x^2 + 5", b"bytes", c_size_t(8), integer_handle(1)], ids=type)
def test_only_a_handle_of_the_right_kind_is_taken(order, wrong):
    assert get_size("order_degree", order) == 2
    with pytest.raises(TypeError, match="icm_order_degree: argument 1"):
        get_size("order_degree", wrong)


def test_outputs_and_arrays_have_types(order):
    with pytest.raises(TypeError, match="argument 2"):
        call("order_degree", order, outputs=[c_bool()])
    with pytest.raises(TypeError, match="argument 2"):
        call("order_as_ideal", order, outputs=[empty("matrix")])
    with pytest.raises(TypeError, match="argument 3"):
        new("matrix", "matrix_from_integers", 1, 1, array("order", [order]))
    with pytest.raises(TypeError):
        array("integer", [order])


def test_text_and_numbers_have_types(order):
    with pytest.raises(TypeError, match="argument 1"):
        new("order", "order_new", 5)
    with pytest.raises(TypeError, match="argument 1 must be of type bool"):
        new("integer", "integer_from_bytes", order, b"", 0)
    with pytest.raises(TypeError, match="argument 1 must be of type int"):
        new("integer", "integer_from_int64", 1.0)


def test_arguments_are_counted(order):
    with pytest.raises(TypeError, match="takes 2 arguments, not 1"):
        call("order_degree", order)
    with pytest.raises(TypeError, match="takes 2 arguments, not 3"):
        get_size("order_degree", order, options={})
    with pytest.raises(TypeError, match="takes 3 arguments, not 2"):
        new("integer", "order_index", order)


def test_no_integer_is_cut_to_fit():
    for value in (-(2**63), 2**63 - 1):
        assert integer_value(new("integer", "integer_from_int64", value)) == value
    for value in (-(2**63) - 1, 2**63):
        with pytest.raises(OverflowError, match="argument 1"):
            new("integer", "integer_from_int64", value)

    matrix = matrix_handle([[7]])
    for row in (-1, 2**64):
        with pytest.raises(OverflowError, match="argument 2"):
            new("integer", "matrix_entry", matrix, row, 0)
    with pytest.raises(OverflowError, match="argument 1"):
        new("centralizer", "centralizer_new", 2**32, matrix, options={})


def test_a_users_number_beyond_a_word_is_bad_input():
    with pytest.raises(icm.InputError, match="out of range"):
        icm.module_classes("x^2 + 5", 2**64 + 1)
    with pytest.raises(icm.InputError, match="out of range"):
        icm.variety("2.5.a_g-1.1.1.1").point_group(2**64 + 1)
