import copy
import pickle

import pytest

import icm
import stored_values
from support import EXAMPLE_7_1, Integer


def assert_same(restored, values):
    for first, second in zip(restored, values, strict=True):
        assert type(first) is type(second)
        # Representatives and the wording of reasons may change with the version.
        assert isinstance(first, icm.IdealClass | icm.Conjugacy | icm.Isomorphism) or repr(first) == repr(
            second
        )
        assert isinstance(first, Exception) or first == second


@pytest.mark.parametrize("name", ["lattices", "structures", "arithmetic", "isogenies"])
def test_stored_and_new_pickles_load(name):
    values = getattr(stored_values, name)()
    assert_same(pickle.loads(stored_values.path(name).read_bytes()), values)
    assert_same([pickle.loads(pickle.dumps(value)) for value in values], values)


def test_what_the_release_stored_still_computes():
    order, ring, *_, isomorphism, _, conjugacy, _, _ = pickle.loads(
        stored_values.path("lattices").read_bytes()
    )
    assert not icm.unit_group(order).assumes_grh()
    assert isomorphism.multiplier() * ring.ideal("2, x + 1") == ring.ideal("3, x + 1")
    assert [list(map(abs, row)) for row in conjugacy.conjugator()] == [[1, 1], [0, 1]]


def test_a_no_keeps_its_group_and_its_reason():
    answer = icm.is_conjugate([[0, -1], [1, 0]], [[0, 1], [-1, 0]], group="sl")
    assert repr(pickle.loads(pickle.dumps(answer))) == repr(answer)


def test_an_answer_at_primes_keeps_its_evidence():
    a, b = [[0, 1], [0, 0]], [[0, 6], [0, 0]]
    answers = [icm.is_conjugate(a, b, prime=prime) for prime in (None, 3, 5, "all")]
    answers += [icm.is_conjugate(a, a, prime="all"), icm.is_simultaneously_conjugate([a, a], [b, b])]
    for answer, loaded in zip(answers, pickle.loads(pickle.dumps(answers)), strict=True):
        assert (repr(loaded), loaded.witness()) == (repr(answer), answer.witness())


def test_a_no_from_a_release_has_no_matrices_for_a_witness():
    stored = pickle.loads(stored_values.path("lattices").read_bytes())
    no = next(value for value in stored if isinstance(value, icm.Conjugacy) and not value)
    assert no.grh_reason() is None
    with pytest.raises(icm.InputError, match="again"):
        no.witness()


def test_classes_come_back_in_one_monoid_that_keeps_its_options():
    monoid = icm.ideal_class_monoid("x^3 - 1001", certify=True)
    first, second = pickle.loads(pickle.dumps([monoid[9], monoid[20]]))
    assert first.parent() is second.parent() and not first.parent().assumes_grh()
    assert {first * second} == {monoid[9] * monoid[20]}
    assert copy.deepcopy([monoid])[0] is monoid


def test_a_class_is_stored_as_an_ideal():
    monoid = icm.ideal_class_monoid(EXAMPLE_7_1)
    assert monoid[9].__reduce__()[1] == (monoid, monoid[9].ideal())


def test_an_isogeny_class_from_the_address_of_its_page():
    found = icm.isogeny_class("Variety/Abelian/Fq/2/5/a_g")
    assert type(found.q()) is Integer
    assert pickle.loads(pickle.dumps(found[3].ideal())) == icm.isogeny_class("2.5.a_g")[3].ideal()
