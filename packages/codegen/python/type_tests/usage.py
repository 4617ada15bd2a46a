"""Never run. Each `pyright: ignore` marks a call that must be refused: an unneeded one is an error."""

from datetime import date
from decimal import Decimal
from typing import Literal, assert_type

from studio_client import Client, DateTime, Duration
from studio_client.models import Company, Employment, Film, Person, Robot
from tasks_client.api import BaseArtifactOut, TaskOut, TaskPatch


def results(db: Client) -> None:
    ada = db.person.get_or_raise({"handle": "ada"}, include={"employment": {"order_by": {"salary": "desc"}}})
    assert_type(ada.age, int | None)
    assert_type(ada.employment, list[Employment])
    assert_type(ada.employment[0].employee, Person | Robot)
    assert_type(db.party.find_many(where={"name": {"contains": "a"}, "OR": [{"tag": None}]}), list[Person | Company])
    assert_type(db.person.first(where=lambda person: person.age * 2 > 60), Person | None)
    assert_type(db.film.insert({"title": "Noon"}).status, Literal["draft", "released"])
    assert_type(db.sample.insert({"moment": "2024-01-01T00:00"}).moment, DateTime | None)
    assert_type(db.employment.insert({"employer": {"vat": "GB1"}, "employee": ada}), Employment)
    assert_type(db.person.update(ada, {"age": lambda person: person.age + 1, "name": None}), Person)
    assert_type(db.employment.sum("salary"), Decimal)
    assert_type(db.employment.sum("employee.age", where={"employer": {"name": "Acme"}}), int)
    assert_type(db.functions.eldest(below=30), tuple[Person, int] | None)
    assert_type(db.queries.payroll(company={"handle": "acme"})[0]["jobs"][0]["salary"], Decimal)
    db.person.first(
        include={"employment": {"role": "employee", "include": {"employer": {"include": {"credit": True}}}}}
    )
    db.person.count(where={"employment": {"some": {"salary": {"gt": 1, "lt": "5"}, "employer": {"name": "Acme"}}}})
    db.film.count(where={"status": {"in_": ["draft"], "not_": "released"}})
    assert_type(db.person.insert(Person(handle="eve")), Person)
    assert_type(db.film.put(Film(title="Noon")), Film)
    assert_type(db.person.update(ada), Person)
    assert_type(db.person.update_each(where={}, data=lambda person: {"name": person.handle}), list[Person])
    assert_type(db.functions.ages(from_=1, order_by={1: "desc"}), list[tuple[str, int]])
    assert_type(date(2024, 1, 31) + Duration(months=1), date)
    assert_type(DateTime(2024, 1, 31) - Duration(months=1), DateTime)
    with db.transaction() as tx:
        assert_type(tx.film.page(size=2).items, list[Film])


def misuse(db: Client, film: Film) -> None:
    db.person.mean("name")  # pyright: ignore
    db.person.insert({"name": "Eve"})  # pyright: ignore
    db.employment.insert({"employer": {"vat": "GB1"}, "employee": film})  # pyright: ignore
    db.person.insert(film)  # pyright: ignore
    db.person.update({"handle": "ada"})  # pyright: ignore
    db.party.insert({"handle": "eve"})  # pyright: ignore
    db.film.insert({"title": "Noon", "status": "lost"})  # pyright: ignore
    db.person.insert({"handle": "eve", "tag": "one"})  # pyright: ignore
    db.person.get({"name": "Ada"})  # pyright: ignore
    db.person.update({"handle": "ada"}, {"handle": None})  # pyright: ignore
    db.person.find_many(where={"agee": 1})  # pyright: ignore
    db.person.find_many(where={"age": {"contains": "1"}})  # pyright: ignore
    db.person.find_many(order_by={"tag": "asc"})  # pyright: ignore
    db.person.find_many(include={"audit": True})  # pyright: ignore
    db.person.delete_many()  # pyright: ignore
    db.functions.ages(from_="1")  # pyright: ignore
    db.persons.count()  # pyright: ignore


def api(task: TaskOut, patch: TaskPatch) -> BaseArtifactOut:
    assert_type(task.display_id, str)
    print(patch.display_id)  # pyright: ignore
    return task
