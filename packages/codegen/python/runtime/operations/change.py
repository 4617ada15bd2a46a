from collections.abc import Callable
from typing import Any

from ..client.plan import Plan, constant, sending
from ..client.session import Session
from ..compile.update import compile_delete, compile_update
from ..decode.concept_rows import count_of
from ..decode.row import decode_rows, documents_of
from ..errors import NotFoundError, ValidationError
from ..query.filters import is_referenced
from ..query.nodes import Filter, Reference, Selection, Update
from ..query.parse_data import parse_patch
from ..query.parse_reference import describe_reference, parse_reference
from ..schema.model import Model
from ..schema.row import Row
from .read import Subject, select
from .write_one import only, write_one


def _players_needed(change: Update) -> list[Reference]:
    return [] if change.mode == "remove" else change.data.references()


def update(subject: Subject, reference: Reference, change: Update) -> Plan[Row]:
    statement = compile_update(subject.model, is_referenced(reference), change, "rows")
    references = [reference, *_players_needed(change)]
    plan = write_one(statement, references, lambda answer: decode_rows(subject.schema, documents_of(answer)))
    reason = "the attributes that the update reads" if change.computed else "the roles that it writes"
    return plan.then(lambda rows: only(rows, f"There is no {describe_reference(reference)} that has {reason}"))


def update_many(model: Model, filter: Filter, change: Update) -> Plan[int]:
    if not model.concrete_types():
        return constant(0)
    return write_one(compile_update(model, filter, change, "count"), _players_needed(change), count_of)


def update_each(subject: Subject, filter: Filter, patch_of: Callable[[Any], object]) -> Plan[list[Row]]:
    """The updates depend on what is read, so the plan shows only the read."""
    if not callable(patch_of):
        raise ValidationError("data", "expected a function from a row to its patch")
    model = subject.model
    finding = select(subject, Selection(filter))

    def execute(session: Session) -> list[Row]:
        # Every patch is made first, so that a wrong one writes nothing even inside a caller's transaction.
        plans = [
            update(subject, parse_reference([model], row, "row"), parse_patch(model, patch_of(row), "data"))
            for row in finding.execute(session)
        ]
        return [plan.execute(session) for plan in plans]

    return Plan(finding.statements, execute).atomically("write")


def delete(model: Model, reference: Reference) -> Plan[None]:
    def require_some(count: int) -> None:
        if not count:
            raise NotFoundError(f"There was no {describe_reference(reference)}")

    return write_one(compile_delete(model, is_referenced(reference)), [reference], count_of).then(require_some)


def delete_many(model: Model, filter: Filter) -> Plan[int]:
    return sending(compile_delete(model, filter)).then(count_of) if model.concrete_types() else constant(0)
