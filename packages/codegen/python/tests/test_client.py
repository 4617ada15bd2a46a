import pickle
import socket
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from uuid import uuid4

import pytest
from setting import CASES, SERVER

import awkward_client
import studio_client
from studio_client import (
    AuthenticationError,
    KeyViolationError,
    TransactionError,
    UnreachableError,
    ValidationError,
    models,
)
from studio_client.runtime import Attribute, Client, Entity, Owns, Plays, Relates, Relation, Schema


def test_changing_a_row_leaves_the_others_alone(shared_studio):
    changed, other = (shared_studio.party.get({"handle": "ada"}) for _ in range(2))
    changed.remark = "new"
    assert changed.model_fields_set - other.model_fields_set == {"remark"}
    assert other.model_fields_set == set(vars(other))


def test_rows_are_pydantic_models(shared_studio):
    ada = shared_studio.party.get({"handle": "ada"}, include={"employment": True})
    assert isinstance(ada, models.Person)
    assert isinstance(ada, models.Party)
    assert ada.model_dump(mode="json")["employment"][0]["salary"] == "100.1"
    assert pickle.loads(pickle.dumps(ada)) == ada
    assert [each.label for each in shared_studio.schema.type_of(ada).supertypes] == ["party"]
    with pytest.raises(AttributeError, match="include"):
        _ = ada.friendship


def test_models_are_written_as_they_are(studio):
    eve = models.Person(handle="eve", age=30)
    eve.tag.append("new")
    saved = studio.person.insert(eve)
    assert (eve.iid, saved.age, saved.tag) == ("", 30, ["new"])
    assert models.Film(title="Noon").status == "draft"
    assert studio.film.put(models.Film(title="Dawn")).status == "released"
    job = studio.employment.insert(models.Employment(employer=studio.company.get({"vat": "GB2"}), employee=eve))
    assert job.employee == saved

    found = studio.party.get(eve, include={"credit": True})
    found.age, found.tag = 31, []
    changed = studio.party.update(found)
    assert (changed.iid, changed.age, changed.tag) == (saved.iid, 31, [])
    with pytest.raises(ValidationError, match=r"data\.agee"):
        studio.person.insert(models.Person(handle="fay", agee=1))
    with pytest.raises(ValidationError, match="expected a kind of film"):
        studio.film.insert(eve)


def test_update_each_writes_what_a_function_makes_of_each_row_all_or_none(studio):
    rows = studio.person.update_each(where={"age": 36}, data=lambda person: {"name": person.name.upper()})
    assert sorted(row.name for row in rows) == ["ADA", "CY"]
    with pytest.raises(KeyViolationError):
        studio.person.update_each(where={"age": 36}, data=lambda _: {"handle": "same"})
    assert studio.person.count(where={"handle": "same"}) == 0


def test_carries_its_schema():
    assert studio_client.schema_text() == (CASES / "project/schema/studio.tql").read_text("utf8")


def test_shows_typeql_without_sending_it():
    db = studio_client.connect(url=SERVER["url"], database="none", on_query=pytest.fail)
    assert "$x has age > 30;" in db.to_typeql(lambda db: db.person.delete_many(where={"age": {"gt": 30}}))
    assert "headcount()" in db.to_typeql(lambda db: db.functions.headcount())


def test_a_condition_cannot_be_used_as_a_bool(shared_studio):
    with pytest.raises(ValidationError, match="chained"):
        shared_studio.person.count(where=lambda person: 1 < person.age < 30)


def test_own_typeql_takes_values_and_rows(shared_studio):
    text = "match $p isa person, has name == $name;"
    (found,) = shared_studio.read(text, name="Ada")
    assert shared_studio.read(text, name='"; delete $p; #') == []
    assert shared_studio.read('match $p has age $a; fetch { "age": $a };', p=found["p"]) == [{"age": 36}]


def test_a_transaction_is_bound_by_its_type_and_its_block(shared_studio):
    with shared_studio.transaction(read_only=True) as tx, pytest.raises(TransactionError, match="cannot write"):
        tx.film.insert({"title": "Noon"})
    with pytest.raises(TransactionError, match="has ended"):
        tx.film.count()


def test_threads_share_a_client(shared_studio):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda age: shared_studio.person.count(where={"age": age}), [20, 36] * 4)) == [1, 2] * 4


def test_inserts_in_batches_and_reads_past_the_servers_limit(new_database):
    sent = []
    db = new_database(studio_client.connect, on_query=sent.append)
    db.sample.insert_many({"amount": number} for number in range(10_001))
    assert len(sent) == 11
    assert len(db.sample.find_many()) == 10_001


def test_names_the_cause_of_a_failed_connection():
    with pytest.raises(AuthenticationError):
        studio_client.connect(**{**SERVER, "password": "wrong"}, database="none").film.count()
    with pytest.raises(ValidationError, match="url"):
        studio_client.connect(url="localhost", database="none")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        db = studio_client.connect(url=f"http://127.0.0.1:{silent.getsockname()[1]}", database="none", timeout=0.05)
        with pytest.raises(UnreachableError, match="did not answer"):
            db.film.count()


def test_reports_how_the_live_schema_has_moved(new_database, admin):
    name = f"python-test-{uuid4()}"
    db = new_database(studio_client.connect, name=name)
    for query in (
        "define entity drone, sub robot; entity unrelated; sample owns title @card(1); person owns note;",
        "undefine owns rating from person; fun headcount;",
        'redefine attribute status, value string @values("draft");',
    ):
        admin.request(
            "POST", "/query", {"databaseName": name, "transactionType": "schema", "query": query, "commit": True}
        )
    expected = {"robot", "sample owns title", "person owns rating", "fun headcount", "film owns status"}
    assert {each.subject for each in db.check_schema()} == expected | {"employment relates employee"}


def test_models_written_by_hand(new_database):
    schema = Schema(
        attributes={"name": Attribute(value="string")},
        entities={"read": Entity(owns={"name": Owns(key=True)}, plays={"pair:half": Plays()})},
        relations={"pair": Relation(relates={"half": Relates(card=(2, 2))})},
    )
    assert "entity read,\n  owns name @key,\n  plays pair:half;" in schema.to_typeql()
    db = new_database(partial(Client, schema))
    pair = db.pair.insert({"half": db.read_.insert_many([{"name": "a"}, {"name": "b"}])})
    assert sorted(half.name for half in pair.half) == ["a", "b"]
    with pytest.raises(ValidationError, match="no attribute"):
        Schema(entities={"person": Entity(owns={"name": Owns()})})


def test_awkward_labels_get_valid_names_and_comments_stay_text():
    promise = awkward_client.schema.type_named("promise")
    assert {"user_id", "userId", "class_", "x__proto__", "type", "OR_", "größe"} <= promise.attributes.keys()
    assert '"""' in awkward_client.schema.row_class(promise).__doc__
    assert not hasattr(awkward_client.models, "escaped")
