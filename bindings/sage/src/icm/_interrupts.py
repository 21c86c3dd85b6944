"""Ctrl-C during a call, with the host's signal handlers left as they are.

Python runs a handler, Sage's included, only while it runs Python code, so the library's progress callback
gives it some to run. A function would not do: the exception would arrive on entry, before any `try`, and
ctypes would drop it. A generator resumes inside its `try`. So the callback is the builtin `next`, and its
data is a generator.
"""

import ctypes
import itertools
import threading
from collections.abc import Generator

from . import _c_types as c

# The stage and the count follow the data in C. `next` must not see them, hence the cast.
resume = ctypes.cast(ctypes.CFUNCTYPE(c.Bool, c.CallbackData)(next), c.Callback)


def takes_signals() -> bool:
    """Only the main thread runs handlers, and no other may have the callback.

    At exit, Python ends a daemon thread where it next asks for the interpreter. In the callback that would
    be in the middle of the library, which aborts the process.
    """
    return threading.get_ident() == threading.main_thread().ident


def watch(caught: list[BaseException]) -> Generator[bool, None, None]:
    """Yields whether to go on, and puts what a signal handler raises into `caught`."""
    try:
        for _ in itertools.count():
            yield True
    except GeneratorExit:
        return
    except BaseException as interrupt:
        caught.append(interrupt)
    yield from itertools.repeat(False)
