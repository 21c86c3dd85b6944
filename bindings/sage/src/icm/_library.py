"""Finding the shared library, and checking its version."""

import ctypes
import os
import re

# `make header` copies this from Cargo.toml.
VERSION = "0.2.0"
SONAME = "libicm.so.0"
ADVICE = (
    "Install the wheel of ideal-class-monoid, which holds it, or run `make install` in the icm sources "
    f"and then `ldconfig`, or set ICM_LIBRARY to the path of {SONAME} or of the folder that holds it."
)


def release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


class AddressInfo(ctypes.Structure):
    """`Dl_info` of dlfcn.h."""

    _fields_ = [
        ("file", ctypes.c_char_p),
        ("file_address", ctypes.c_void_p),
        ("symbol", ctypes.c_char_p),
        ("symbol_address", ctypes.c_void_p),
    ]


def file_of(loaded: ctypes.CDLL) -> str:
    """Where the loader found the library, which a bare name on the search path does not tell."""
    dladdr = ctypes.CDLL("libdl.so.2").dladdr
    dladdr.argtypes = [ctypes.c_void_p, ctypes.POINTER(AddressInfo)]
    info = AddressInfo()
    dladdr(loaded.icm_version, info)
    return os.fsdecode(info.file)


def load() -> ctypes.CDLL:
    """Looks up nothing but `icm_version`, which every release has, so that an old one is named as such."""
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
        raise ImportError(
            f"{file_of(loaded)} has version {found}, but this package needs {VERSION} or later. {ADVICE}"
        )
    return loaded


library = load()
