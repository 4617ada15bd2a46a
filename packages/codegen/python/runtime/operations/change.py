from ..client.plan import Plan, constant, sending
from ..compile.update import compile_delete, compile_update
from ..decode.concept_rows import count_of
from ..decode.row import decode_rows, documents_of
from ..errors import NotFoundError
from ..query.filters import is_referenced
from ..query.nodes import Filter, Reference, Update
from ..query.parse_reference import describe_reference
from ..schema.model import Model
from ..schema.row import Row
from .read import Subject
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


def delete(model: Model, reference: Reference) -> Plan[None]:
    def require_some(count: int) -> None:
        if not count:
            raise NotFoundError(f"There was no {describe_reference(reference)}")

    return write_one(compile_delete(model, is_referenced(reference)), [reference], count_of).then(require_some)


def delete_many(model: Model, filter: Filter) -> Plan[int]:
    return sending(compile_delete(model, filter)).then(count_of) if model.concrete_types() else constant(0)
