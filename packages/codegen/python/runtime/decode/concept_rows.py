from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from ..client.session import Answer, Session
from ..client.statement import GivenRow, Statement
from ..compile.filter import Bound
from ..compile.select import fetch_row
from ..compile.text import SUBJECT, Variables
from ..query.nodes import PLAIN
from ..schema.row import Row
from ..schema.schema import Schema
from ..values.wire import DECODERS
from .row import decode_rows, documents_of

Concept = dict[str, Any]
ConceptRow = dict[str, Concept | None]

# Keeps each request small, however many instances an answer mentions.
_BATCH_IIDS = 10_000


def concept_rows_of(answer: Answer) -> list[ConceptRow]:
    return [each["data"] for each in documents_of(answer)]


def count_of(answer: Answer) -> int:
    return sum(plain_value(row["count"]) for row in concept_rows_of(answer))


def plain_value(concept: Concept | None) -> Any:
    """A value or an attribute as its value, a type as its label, and an instance as its iid."""
    if concept is None:
        return None
    if "value" in concept:
        return DECODERS[concept["valueType"]](concept["value"])
    return concept.get("label") or concept["iid"]


def concept_decoder(session: Session, schema: Schema, rows: Sequence[ConceptRow]) -> Callable[[Concept | None], Any]:
    """Reads the entities and relations that `rows` mention, and gives a decoder that has them as whole rows."""
    wanted = defaultdict[str, set[str]](set)
    for concept in (concept for row in rows for concept in row.values()):
        if concept and _is_object(concept):
            wanted[concept["type"]["label"]].add(concept["iid"])
    instances: dict[str, Row] = {}
    for label, iids in wanted.items():
        model = schema.type_labelled(label)
        text = "\n".join([f"given {SUBJECT}: {model.label};", *fetch_row(Bound(SUBJECT, [model]), PLAIN, Variables())])
        given: list[GivenRow] = [{SUBJECT[1:]: iid} for iid in sorted(iids)]
        for start in range(0, len(given), _BATCH_IIDS):
            answer = session.run(Statement("read", text, given[start : start + _BATCH_IIDS]))
            instances.update((row.iid, row) for row in decode_rows(schema, documents_of(answer)))
    return lambda concept: instances.get(concept["iid"]) if concept and _is_object(concept) else plain_value(concept)


def _is_object(concept: Concept) -> bool:
    return concept["kind"] in ("entity", "relation")
