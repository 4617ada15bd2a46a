from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from ..client.plan import Plan
from ..client.session import Answer, Session
from ..client.statement import Statement
from ..compile.filter import compile_reference
from ..compile.text import SUBJECT, Variables, stage
from ..decode.concept_rows import concept_rows_of, plain_value
from ..errors import KeyViolationError, NotFoundError
from ..query.nodes import Key, Reference
from ..query.parse_reference import describe_reference

_Result = TypeVar("_Result")


def find_iid(session: Session, reference: Reference) -> str:
    """Raises when there is no such instance, or when an implicit key names several."""
    text = "\n".join([*stage("match", compile_reference(SUBJECT, reference, Variables())), "limit 2;"])
    found = concept_rows_of(session.run(Statement("read", text)))
    if not found:
        raise NotFoundError(f"There is no {describe_reference(reference)}")
    if len(found) > 1:
        raise KeyViolationError(f"There is more than one {describe_reference(reference)}")
    return plain_value(found[0][SUBJECT[1:]])


def require_all(session: Session, references: Iterable[Reference]) -> None:
    for reference in references:
        find_iid(session, reference)


def write_one(
    statement: Statement, references: Sequence[Reference], read: Callable[[Answer], _Result]
) -> Plan[_Result]:
    """A write that does nothing unless all its references match.

    It is one request when they do, and when `read` gives nothing they are looked up to say which is missing.
    """
    implicit = [each for each in references if isinstance(each.identity, Key) and each.identity.field.implicit_key]

    def write(session: Session) -> Answer:
        require_all(session, implicit)
        return session.run(statement)

    writing = Plan([statement], write)

    def execute(session: Session) -> _Result:
        result = read((writing.atomically("write") if implicit else writing).execute(session))
        if not result:
            require_all(session, references)
        return result

    return Plan([statement], execute)


def only(results: Sequence[_Result], otherwise: str) -> _Result:
    if not results:
        raise NotFoundError(otherwise)
    return results[0]
