import re

import icm
from support import EXAMPLE_7_1, EXAMPLE_7_2


def test_the_diagram_numbers_overorders_by_position():
    weak = icm.weak_classes(EXAMPLE_7_2)
    lattice = weak.overorders()
    diagram = lattice.graphviz_string()

    def found(pattern):
        return {tuple(map(int, match)) for match in re.findall(pattern, diagram)}

    assert found(r'S(\d+) -> S(\d+) \[label="(\d+)"') == {
        (below, above, order.index() // lattice[above].index())
        for below, order in enumerate(lattice)
        for above in lattice.upper_covers(below)
    }
    assert found(r"\(S(\d+), (\d+)\)") == {
        (position, len(list(weak.with_ring(order)))) for position, order in enumerate(lattice)
    }


def test_a_picture_with_graphviz():
    assert icm.overorders(EXAMPLE_7_1)._repr_mimebundle_()["image/svg+xml"].count('class="node"') == 15


def test_a_table_without_graphviz(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    table = icm.overorders(EXAMPLE_7_1)._repr_mimebundle_()["text/html"]
    assert table.count("<tr>") == 16
    assert "<td>S0</td><td>1, x, x^2</td><td>512</td>" in table


def test_a_large_lattice_shows_its_start():
    table = icm.overorders("x^2 + 30030^4")._repr_mimebundle_()["text/html"]
    assert "729 overorders" in table and table.count("<tr>") == 52


def test_a_volcano_shows_itself_or_else_its_counts(monkeypatch, tmp_path):
    graph = icm.isogeny_class("x^2 - 6x + 101").isogeny_graph(2)
    assert graph.graphviz_string().count("rank=same") == 3
    assert graph._repr_mimebundle_()["image/svg+xml"].count('class="edge"') == 24
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "<td>12</td><td>24</td><td>24</td><td>1</td>" in graph._repr_mimebundle_()["text/html"]
