"""The build backend (PEP 517): flit's wheel of the Python code, with the library and the command put into it.

They come from the first of these:

1. the installed copy that the setting `prefix` names, as in `pip wheel --config-settings prefix=FOLDER`;
2. nowhere, if ICM_LIBRARY is set, since the user then brings the library;
3. a build of the repository around this folder, if it is there and so is Rust;
4. nowhere. The package will then look for a library that is installed separately.

If the build fails, that is an error, unless the system has the library. An editable install gets none.
The setting `platform` gives the wheel another platform tag than this machine's.
"""

import ctypes
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from flit_core import buildapi
from flit_core.buildapi import build_editable, build_sdist

__all__ = ["build_editable", "build_sdist", "build_wheel"]

REPOSITORY = Path(__file__).resolve().parent.parent.parent.parent
SONAME = "libicm.so.0"
LICENCE_FILES = ("LICENSE", "THIRD-PARTY-NOTICES.txt", "COPYRIGHT-library.html")
ADVICE = (
    "The icm library could not be built; the cause is above. It needs Rust 1.89, a C compiler, make, m4 and "
    "GMP's header. To install the Python code alone, for a library of your own, set ICM_LIBRARY."
)


def build_wheel(
    wheel_directory: str, config_settings: dict[str, str] | None = None, metadata_directory: str | None = None
) -> str:
    settings = config_settings or {}
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        prefix = Path(settings["prefix"]) if "prefix" in settings else built_prefix(work / "prefix")
        if prefix is None:
            return str(buildapi.build_wheel(wheel_directory))

        run_wheel("unpack", "--dest", work / "unpacked", work / buildapi.build_wheel(folder))
        [tree] = (work / "unpacked").iterdir()
        add_binaries(tree, prefix)
        set_platform(tree, settings.get("platform") or re.sub("[-.]", "_", sysconfig.get_platform()))
        (work / "packed").mkdir()
        run_wheel("pack", "--dest-dir", work / "packed", tree)
        [wheel] = (work / "packed").iterdir()
        shutil.copy(wheel, wheel_directory)
        return wheel.name


def built_prefix(prefix: Path) -> Path | None:
    """Builds the library and installs it under `prefix`, unless the wheel is to go without."""
    if os.environ.get("ICM_LIBRARY"):
        return None
    if not (REPOSITORY / "include/icm.h").exists() or not shutil.which(os.environ.get("CARGO", "cargo")):
        print("Without Rust and the whole repository, this is the Python code alone.", file=sys.stderr)
        return None

    # pip hides the output, so nobody would see sudo ask for a password.
    environment = os.environ | {"ICM_NO_SUDO": "1"}
    install = ["make", "install", f"PREFIX={prefix}", f"LIBDIR={prefix}/lib", "DESTDIR="]
    try:
        subprocess.run(install, cwd=REPOSITORY, env=environment, check=True)
    except (OSError, subprocess.CalledProcessError) as failure:
        if system_has_library():
            print(f"{failure}\nThe package will use the system's {SONAME}.", file=sys.stderr)
            return None
        sys.exit(f"{failure}\n{ADVICE}")
    # A wheel that stays on this machine is of use even if its Rust came without notices.
    subprocess.run([sys.executable, REPOSITORY / "packaging/write-notices", prefix], check=False)
    shutil.copy(REPOSITORY / "LICENSE", prefix)
    return prefix


def system_has_library() -> bool:
    try:
        ctypes.CDLL(SONAME)
    except OSError:
        return False
    return True


def add_binaries(tree: Path, prefix: Path) -> None:
    """`tree` is the unpacked wheel, whose folder has the name and the version of the distribution."""
    scripts = tree / f"{tree.name}.data/scripts"
    licences = tree / f"{tree.name}.dist-info/licenses"
    scripts.mkdir(parents=True)
    licences.mkdir(exist_ok=True)
    shutil.copy(prefix / "lib" / SONAME, tree / "icm")
    shutil.copy(prefix / "bin/icm", scripts)
    for name in LICENCE_FILES:
        if (prefix / name).exists():
            shutil.copy(prefix / name, licences)


def set_platform(tree: Path, platform: str) -> None:
    description = tree / f"{tree.name}.dist-info/WHEEL"
    text = description.read_text()
    text = re.sub("(?m)^Root-Is-Purelib:.*", "Root-Is-Purelib: false", text)
    text = re.sub("(?m)^Tag:.*", f"Tag: py3-none-{platform}", text)
    description.write_text(text)


def run_wheel(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "wheel", *arguments], check=True)
