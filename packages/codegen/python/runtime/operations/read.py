from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Generic, NamedTuple, TypeVar

from ..client.plan import Plan, constant, sending
from ..client.statement import Statement
from ..compile.select import compile_connections, compile_select, sort_entry
from ..decode.row import Document, decode_rows, documents_of, drain_rows, role_field
from ..query.cursor import encode_cursor, rows_after
from ..query.expect import expect_count
from ..query.filters import all_of, is_referenced
from ..query.nodes import Reference, Selection
from ..schema.model import Model
from ..schema.row import Row
from ..schema.schema import Schema
from ..values.wire import DECODERS

_Row = TypeVar("_Row")


class Subject(NamedTuple):
    """The type that an operation is on, among its fellows."""

    schema: Schema
    model: Model


@dataclass(frozen=True)
class Page(Generic[_Row]):
    items: list[_Row]
    next: str | None
    """The cursor of the page that follows, if one does."""


@dataclass(frozen=True)
class Connection:
    role: str
    relation: Row


def answers(model: Model, text: str) -> Plan[list[Document]]:
    """TypeDB refuses to match a type that can have no instances, where a caller expects no answers."""
    plan = sending(Statement("read", text)).then(documents_of)
    return plan if model.concrete_types() else Plan(plan.statements, lambda _: [])


def select(subject: Subject, selection: Selection) -> Plan[list[Row]]:
    found = answers(subject.model, compile_select(subject.model, selection))
    return found.then(lambda documents: drain_rows(subject.schema, documents, selection.projection))


def first(subject: Subject, selection: Selection) -> Plan[Row | None]:
    return select(subject, replace(selection, limit=1)).then(lambda rows: next(iter(rows), None))


def page(subject: Subject, selection: Selection, size: int, after: str | None) -> Plan[Page[Row]]:
    order = selection.order
    filter = selection.filter if after is None else all_of([selection.filter, rows_after(order, after)])
    # One row more than the page holds says whether there is another page.
    text = compile_select(subject.model, replace(selection, filter=filter, limit=expect_count(size, "size", 1) + 1))

    def sort_values(document: Document) -> Iterator[object]:
        for index, key in enumerate(order):
            wire = document.get(sort_entry(index))
            yield None if wire is None else DECODERS[key.path.field.value_type](wire)

    def to_page(documents: list[Document]) -> Page[Row]:
        items = decode_rows(subject.schema, documents[:size], selection.projection)
        if len(documents) <= size:
            return Page(items, None)
        return Page(items, encode_cursor(order, list(sort_values(documents[size - 1])), items[-1].iid))

    return answers(subject.model, text).then(to_page)


def connections(subject: Subject, reference: Reference) -> Plan[list[Connection]]:
    def connection(document: Document) -> Connection:
        (relation,) = decode_rows(subject.schema, [document])
        role = role_field(subject.schema.type_of(relation), document)
        return Connection(role.name if role else document["role"]["label"], relation)

    text = compile_connections(subject.model, is_referenced(reference))
    return answers(subject.model, text).then(lambda found: list(map(connection, found))) if text else constant([])
