"""Groups as text, and pictures and tables for notebooks."""

import html
import subprocess
from collections.abc import Callable, Iterable

from ._errors import LimitError
from ._numbers import digits
from ._options import Options

# Showing a value should never keep a notebook waiting, nor flood it.
LARGEST_PICTURE = 200
LONGEST_TABLE = 50
SECONDS = 20


def cyclic_factors(invariants: Iterable[int]) -> str:
    return " x ".join(f"Z/{digits(invariant)}" for invariant in invariants)


def svg(diagram: Callable[[Options], str], options: Options) -> str | None:
    """Graphviz's picture of a DOT text, or None if the text reaches a limit or `dot` is missing or fails."""
    try:
        return subprocess.run(
            ["dot", "-Tsvg"],
            input=diagram(options | {"time_limit": SECONDS}),
            capture_output=True,
            encoding="utf-8",
            check=True,
            timeout=SECONDS,
        ).stdout
    except (LimitError, OSError, subprocess.SubprocessError):
        return None


def table(caption: str, header: Iterable[str], rows: Iterable[Iterable[object]], complete: bool) -> str:
    def line(tag: str, cells: Iterable[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(str(cell))}</{tag}>" for cell in cells) + "</tr>"

    lines = [line("th", header), *(line("td", row) for row in rows), "" if complete else line("td", "…")]
    return f"<table><caption>{html.escape(caption)}</caption>{''.join(lines)}</table>"
