"""Runs the examples of the docstrings, the manual and the README, and compares what they print."""

import doctest
import re
from pathlib import Path

import icm

REPOSITORY = Path(__file__).resolve().parents[3]


def fenced(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", (REPOSITORY / page).read_text(), re.DOTALL | re.MULTILINE
    )


def docstrings():
    sources = "\n".join(path.read_text() for path in sorted(Path(icm.__file__).parent.glob("*.py")))
    return re.findall(r'"""(.*?)"""', sources, re.DOTALL)


def python_examples(text):
    return doctest.DocTestParser().get_examples(text)


def sage_examples(text):
    from sage.repl.preparse import preparse

    paragraphs = "\n\n".join(part for part in text.split("\n\n") if part.lstrip().startswith("sage: "))
    examples = python_examples(paragraphs.replace("sage: ", ">>> ").replace("....: ", "... "))
    for example in examples:
        example.source = preparse(example.source)
    return examples


def sage_session():
    """What a Sage script starts with. Unlike the prompt, it has no x."""
    session = {}
    exec("from sage.all import *", session)
    return session


def check(examples, session):
    assert any(example.want for example in examples), "no example shows a prompt and a result"
    test = doctest.DocTest(examples, session, "examples", None, None, None)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test).failed == 0
