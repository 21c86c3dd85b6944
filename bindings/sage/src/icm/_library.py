"""Finding the shared library, and checking its version."""

import ctypes
import os
import re

VERSION = "0.1.0"
SONAME = "libicm.so.0"
ADVICE = (
    "Install the wheel of ideal-class-monoid, which holds it, or run `make install` in the icm sources "
    f"and then `ldconfig`, or set ICM_LIBRARY to the path of {SONAME} or of the folder that holds it."
)


def release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


def load() -> ctypes.CDLL:
    bundled = os.path.join(os.path.dirname(__file__), SONAME)
    path = bundled if os.path.exists(bundled) else SONAME
    if chosen := os.environ.get("ICM_LIBRARY"):
        path = os.path.abspath(os.path.join(chosen, SONAME) if os.path.isdir(chosen) else chosen)
    try:
        loaded = ctypes.CDLL(path)
        loaded.icm_version.restype = ctypes.c_char_p
    except (OSError, AttributeError) as cause:
        raise ImportError(f"cannot load the icm library: {cause}. {ADVICE}") from None
    found = loaded.icm_version().decode()
    if release(found) < release(VERSION):
        raise ImportError(f"{path} has version {found}, but this package needs {VERSION} or later. {ADVICE}")
    loaded.icm_last_error.restype = ctypes.c_char_p
    return loaded


library = load()
