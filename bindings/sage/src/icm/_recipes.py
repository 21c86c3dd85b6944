"""The ways to make a first order in an algebra, from plain data that a pickle can hold."""

from ctypes import c_char_p

from ._calls import array, call, encoded, new
from ._handles import Handle, empty
from ._numbers import Rows, matrix_handle
from ._options import Options


def from_polynomial(polynomial: str, options: Options) -> Handle:
    # Unlike `icm_order_new`, this takes options, so that it can be stopped.
    return new("order", "order_from_generators", polynomial, "x", options=options)


def from_lmfdb(label: str, options: Options) -> Handle:
    return new("order", "order_from_lmfdb", label, options=options)


def from_polynomials(polynomials: list[str], options: Options) -> Handle:
    return product_order("order_from_fields", polynomials, options)


def scaled(polynomials: list[str], options: Options) -> Handle:
    """The polynomials need not be monic: an integral multiple of x generates the order."""
    return product_order("order_scaled", polynomials, options)


def product_order(function: str, polynomials: list[str], options: Options) -> Handle:
    texts = (c_char_p * len(polynomials))(*map(encoded, polynomials))
    return new("order", function, texts, len(texts), options=options)


def from_table(table: list[Rows], options: Options) -> Handle:
    handles = [matrix_handle(rows) for rows in table]
    return new("order", "order_from_table", array("matrix", handles), len(handles), options=options)


def from_matrices(matrices: list[Rows], options: Options, basis: Handle | None = None) -> Handle:
    handles, order = [matrix_handle(rows) for rows in matrices], empty("order")
    call(
        "order_from_matrices", array("matrix", handles), len(handles), options=options, outputs=[order, basis]
    )
    return order


def from_lattice_of_matrix(rows: Rows, options: Options, ideal: Handle | None = None) -> Handle:
    ideal = empty("ideal") if ideal is None else ideal
    call("ideal_from_matrix", matrix_handle(rows), options=options, outputs=[ideal, None])
    return new("order", "ideal_multiplicator_ring", ideal, options=options)
