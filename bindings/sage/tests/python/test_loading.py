"""How the package finds the library."""

import shutil
import subprocess
from pathlib import Path

import pytest

import icm
from support import output_of

FOLDER = Path(icm.__file__).parent
MAIN_JOB = "import icm; print(len(icm.ideal_class_monoid('x^2 + 5')))"
IMPORT = "try:\n import icm\n print('loaded')\nexcept ImportError as error:\n print(error)"


def test_the_library_in_the_wheel_comes_before_the_systems(tmp_path):
    (tmp_path / "libicm.so.0").write_text("not a library")
    assert output_of("-c", MAIN_JOB, LD_LIBRARY_PATH=tmp_path) == "2\n"


@pytest.mark.parametrize(
    "environment",
    [{"ICM_LIBRARY": FOLDER}, {"ICM_LIBRARY": FOLDER / "libicm.so.0"}, {"LD_LIBRARY_PATH": FOLDER}],
)
def test_a_package_without_the_library_finds_one(tmp_path, environment):
    shutil.copytree(FOLDER, tmp_path / "icm", ignore=shutil.ignore_patterns("libicm*"))
    assert output_of("-c", MAIN_JOB, PYTHONPATH=tmp_path, **environment) == "2\n"


def test_a_missing_library_comes_with_advice(tmp_path):
    message = output_of("-c", IMPORT, ICM_LIBRARY=tmp_path)
    assert str(tmp_path) in message and "make install" in message and "ICM_LIBRARY" in message


@pytest.mark.parametrize("variable", ["ICM_LIBRARY", "LD_LIBRARY_PATH"])
def test_an_older_library_is_refused_before_any_function_is_missed(tmp_path, variable):
    shutil.copytree(FOLDER, tmp_path / "icm", ignore=shutil.ignore_patterns("libicm*"))
    old = tmp_path / "libicm.so.0"
    source = 'const char *icm_version(void) { return "0.1.0"; }'
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", old], input=source, text=True, check=True)
    message = output_of("-c", IMPORT, PYTHONPATH=tmp_path, **{variable: tmp_path})
    assert message.startswith(f"{old} has version 0.1.0, but this package needs {icm.__version__} or later")


@pytest.mark.parametrize(
    ("version", "expected"),
    [("0.0.9", f"needs {icm.__version__} or later"), ("0.100.0", "loaded"), ("1000.0.0", "loaded")],
)
def test_the_version_is_checked(tmp_path, version, expected):
    """The library under test, behind one that gives another version."""
    source = f'const char *icm_version(void) {{ return "{version}"; }}'
    linking = ["-Wl,--no-as-needed", f"-L{FOLDER}", "-l:libicm.so.0", f"-Wl,-rpath,{FOLDER}"]
    command = ["cc", "-shared", "-fPIC", "-xc", "-", "-o", tmp_path / "other.so", *linking]
    subprocess.run(command, input=source, text=True, check=True)
    assert expected in output_of("-c", IMPORT, ICM_LIBRARY=tmp_path / "other.so")
