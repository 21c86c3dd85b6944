"""Putting our methods into Sage's classes, and taking them out again. They are in `_sage_methods.py`."""

import contextlib
import functools
import importlib
import inspect
from collections.abc import Callable
from types import TracebackType
from typing import Any, Self, Unpack

from ._options import Options, options_handle

Method = Callable[..., Any]


# For each patched class and name: what the class itself had there, or None if it inherited or lacked it.
originals: dict[tuple[type, str], Method | None] = {}
# The patches that have not been undone. The options of the last apply.
patches: list["SagePatch"] = []


class SagePatch:
    """What `patch_sage` gives. `undo()`, or the end of a `with` block, takes that call back."""

    def __init__(self, options: Options) -> None:
        self._options = options

    def undo(self) -> None:
        """Sage has its own methods again once every patch is undone."""
        if self in patches:
            patches.remove(self)
            install_last_patch()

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
    `primary_decomposition` and the associated primes. The keywords are `Options`.

    sage: K.<a> = NumberField(x^3 - 2)
    sage: with icm.patch_sage():
    ....:     K.order(7*a).class_group().invariants()
    (3,)
    """
    # A bad keyword, or the lack of Sage, must show before anything changes.
    options_handle(options)
    importlib.import_module("._sage_methods", __package__)
    patches.append(SagePatch(options))
    install_last_patch()
    return patches[-1]


def unpatch_sage() -> None:
    """Undoes every `patch_sage`. Without one it does nothing."""
    patches.clear()
    install_last_patch()


def install_last_patch() -> None:
    while originals:
        (sage_class, name), original = originals.popitem()
        if original is None:
            delattr(sage_class, name)
        else:
            setattr(sage_class, name, original)
    if not patches:
        return

    from ._sage_methods import METHODS, PREFERRED

    for sage_class, functions in METHODS.items():
        for function in functions:
            name = function.__name__
            ours = functools.partial(function, patches[-1]._options)
            own = getattr(sage_class, name, None)
            candidates: list[Method] = [ours]
            if own is not None:
                candidates.insert(1 if function in PREFERRED else 0, own)
            method = first_that_answers(candidates)
            method.__name__ = name
            method.__doc__ = f"With icm's patch: {function.__doc__}\n\n{getattr(own, '__doc__', '') or ''}"
            originals[sage_class, name] = vars(sage_class).get(name)
            setattr(sage_class, name, method)


def first_that_answers(candidates: list[Method]) -> Method:
    """A candidate other than the last is passed over if it lacks these arguments or is not implemented."""

    def method(*arguments: Any, **keywords: Any) -> Any:
        for candidate in candidates[:-1]:
            if accepts(candidate, arguments, keywords):
                with contextlib.suppress(NotImplementedError):
                    return candidate(*arguments, **keywords)
        return candidates[-1](*arguments, **keywords)

    return method


def accepts(function: Method, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> bool:
    try:
        inspect.signature(function).bind(*arguments, **keywords)
    except TypeError:
        return False
    return True
