from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from .session import Answer, Session
from .statement import Access, Statement

_Result = TypeVar("_Result", covariant=True)
_Next = TypeVar("_Next")


@dataclass(frozen=True)
class Plan(Generic[_Result]):
    statements: Sequence[Statement]
    """What `execute` may send."""
    execute: Callable[[Session], _Result]

    def then(self, convert: Callable[[_Result], _Next]) -> Plan[_Next]:
        return Plan(self.statements, lambda session: convert(self.execute(session)))

    def atomically(self, access: Access) -> Plan[_Result]:
        def execute(outer: Session) -> _Result:
            with outer.atomic(access) as session:
                return self.execute(session)

        return Plan(self.statements, execute)

    def to_typeql(self) -> str:
        texts = [statement.text for statement in self.statements]
        return texts[0] if len(texts) == 1 else "\n\n".join(f"{text}\nend;" for text in texts)


def sending(statement: Statement) -> Plan[Answer]:
    return Plan([statement], lambda session: session.run(statement))


def constant(result: _Next) -> Plan[_Next]:
    return Plan([], lambda _: result)


class Runner(Protocol):
    def __call__(self, plan: Plan[Any], /) -> Any: ...
