import pytest
from sage.all import var

import icm
from transcripts import check, docstrings, fenced, sage_examples, sage_session


def test_readme():
    check(sage_examples(fenced("README.md", "sage")[0]), sage_session())


def test_manual():
    check(sage_examples("\n".join(fenced("docs/python.md", "sage"))), sage_session())


@pytest.mark.parametrize(
    "text", [text for text in docstrings() if "sage: " in text], ids=lambda text: text[:40]
)
def test_docstring(text):
    check(sage_examples(text), sage_session() | {"icm": icm, "x": var("x")})


def test_description_of_the_wheel():
    check(sage_examples(fenced("bindings/sage/README.md", "sage")[0]), sage_session())
