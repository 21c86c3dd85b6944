import pytest

import icm
from transcripts import check, docstrings, fenced, python_examples


def test_readme():
    check(python_examples(fenced("README.md", "python")[0]), {})


def test_manual():
    check(python_examples("\n".join(fenced("docs/python.md", "python"))), {})


@pytest.mark.parametrize(
    "text", [text for text in docstrings() if ">>> " in text], ids=lambda text: text[:40]
)
def test_docstring(text):
    check(python_examples(text), {"icm": icm})


def test_description_of_the_wheel():
    check(python_examples(fenced("bindings/sage/README.md", "python")[0]), {})
