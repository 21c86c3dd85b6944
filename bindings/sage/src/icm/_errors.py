"""An exception for each way in which a call can fail."""

from ._functions import invoke


class Error(Exception):
    """The base of this package's exceptions. None of them means "no"."""

    __module__ = "icm"


class InputError(Error, ValueError):
    """An argument is malformed, ambiguous, or from another algebra.

    >>> icm.Order("2x^2 + 1")
    Traceback (most recent call last):
    icm.InputError: ...monic...
    """

    __module__ = "icm"


class LimitError(Error, RuntimeError):
    """A limit on time, memory or size was reached."""

    __module__ = "icm"


class UndecidedError(Error, NotImplementedError):
    """The question lies outside the cases that the library can settle."""

    __module__ = "icm"


class InternalError(Error, RuntimeError):
    """A fault in the library or in PARI."""

    __module__ = "icm"


class AmbiguityWarning(UserWarning):
    """An answer about an `Ideal` refers to its multiplicator ring, and is another in the order it came from.

    Name the order in the call, or use an `OrderIdeal`.
    """

    __module__ = "icm"


def check(status: int) -> None:
    """Raises the exception for an `icm_status`, with this thread's message."""
    if status:
        kind = {1: InputError, 2: LimitError, 4: UndecidedError}.get(status, InternalError)
        raise kind(invoke("last_error", ()).decode())
