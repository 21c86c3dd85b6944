"""Sage's command, its symbolic ring and its notebook kernel."""

import json
import subprocess
import sys

import pytest
from jupyter_client.manager import KernelManager
from sage.all import RR, ZZ, pi, var

import icm
from support import PATIENCE


def test_a_script_of_the_sage_command(tmp_path):
    script = tmp_path / "script.sage"
    script.write_text(
        "import icm\nx = polygen(ZZ)\n"
        "print(icm.ideal_class_monoid(x^3 + 31*x^2 + 43*x + 77).cardinality().is_prime())\n"
    )
    assert subprocess.check_output(["sage", script], text=True, timeout=PATIENCE) == "True\n"


def test_symbolic_polynomials():
    t, u = var("t u")
    assert icm.Order((t - 1) * (t + 1)).polynomial() == ZZ["t"]("t^2 - 1")
    for expression in t**2 + pi, t**2 + u, t**2 + 0.5, t**2 + RR(5.000000000000001), pi**2 + 1:
        with pytest.raises((icm.InputError, TypeError)):
            icm.Order(expression)


@pytest.fixture
def notebook(tmp_path, monkeypatch):
    """A client of Sage's Jupyter kernel, over Unix sockets."""
    specification = tmp_path / "kernels" / "under-test" / "kernel.json"
    specification.parent.mkdir(parents=True)
    command = [sys.executable, "-m", "sage.repl.ipython_kernel", "-f", "{connection_file}"]
    specification.write_text(json.dumps({"argv": command, "display_name": "Sage", "language": "sage"}))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    manager = KernelManager(kernel_name="under-test", transport="ipc", ip=str(tmp_path / "socket"))
    manager.start_kernel()
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(PATIENCE)
        yield client
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def test_a_notebook_shows_the_lattice_as_a_picture(notebook):
    messages = []
    cell = "import icm\nicm.overorders(x^3 + 31*x^2 + 43*x + 77)"
    notebook.execute_interactive(cell, output_hook=messages.append, timeout=PATIENCE)
    [shown] = [message["content"]["data"] for message in messages if message["msg_type"] == "execute_result"]
    assert shown["image/svg+xml"].count('class="node"') == 15
    assert shown["text/plain"].startswith("15 overorders")
