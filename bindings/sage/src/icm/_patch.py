"""Putting our methods into Sage's classes, and taking them out again. They are in `_sage_methods.py`."""

import inspect
from collections.abc import Callable
from types import TracebackType
from typing import Any, Self, Unpack

from ._options import Options, options_handle

Method = Callable[..., Any]


class Installed:
    """The state of the one patch."""

    # None while there is no patch.
    options: Options | None = None
    # For each class and name: what the class itself had there, or None if it inherited it or lacked it.
    originals: dict[tuple[type, str], Method | None] = {}


class SagePatch:
    """What `patch_sage` gives. `undo()`, or the end of a `with` block, restores the state before it."""

    def __init__(self, previous: Options | None) -> None:
        self._previous = previous

    def undo(self) -> None:
        """Takes back the call of `patch_sage` that gave this."""
        unpatch_sage()
        if self._previous is not None:
            patch_sage(**self._previous)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self.undo()

    def __repr__(self) -> str:
        return "Patch of Sage's orders and their ideals; icm.unpatch_sage() undoes it"


def patch_sage(**options: Unpack[Options]) -> SagePatch:
    """Lets Sage's orders and their ideals use icm where Sage raises `NotImplementedError`, or has no method.

    Orders get `class_group`, `class_number`, `unit_group`, `conductor` and `residue_field`. Ideals get
    `is_prime`, `is_maximal`, `is_primary`, `is_principal`, `is_equivalent`, `absolute_norm`,
    `primary_decomposition` and the associated primes. What Sage can answer itself, it still does. The
    keywords are `Options`.

    sage: K.<a> = NumberField(x^3 - 2)
    sage: with icm.patch_sage():
    ....:     K.order(7*a).class_group().invariants()
    (3,)
    """
    from ._sage_methods import METHODS, REPLACED

    options_handle(options)  # Refuses a bad keyword before anything changes.
    patch = SagePatch(Installed.options)
    unpatch_sage()
    for sage_class, functions in METHODS.items():
        for function in functions:
            name = function.__name__
            own = None if function in REPLACED else getattr(sage_class, name, None)
            Installed.originals[sage_class, name] = vars(sage_class).get(name)
            setattr(sage_class, name, method(own, function, options))
    Installed.options = options
    return patch


def unpatch_sage() -> None:
    """Gives Sage its own methods back. Without a patch it does nothing."""
    while Installed.originals:
        (sage_class, name), original = Installed.originals.popitem()
        if original is None:
            delattr(sage_class, name)
        else:
            setattr(sage_class, name, original)
    Installed.options = None


def method(own: Method | None, ours: Method, options: Options) -> Method:
    """Tries Sage's own method first, if there is one and it takes these arguments."""

    def patched(*arguments: Any, **keywords: Any) -> Any:
        if own is not None and accepts(own, arguments, keywords):
            try:
                return own(*arguments, **keywords)
            except NotImplementedError:
                pass
        return ours(options, *arguments, **keywords)

    patched.__name__ = ours.__name__
    patched.__doc__ = f"{ours.__doc__} This comes from icm, unless Sage has its own answer."
    return patched


def accepts(function: Method, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> bool:
    try:
        inspect.signature(function).bind(*arguments, **keywords)
    except TypeError:
        return False
    return True
