from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from ..schema.model import AttributeField, AttributeModel, Link, Model, RoleField
from ..values.value_types import Typed

Scope = Sequence[Model]
"""The most general types that an instance may be. There are several for the players of a role."""


@dataclass(frozen=True)
class Path:
    """An attribute of the instance, or of its players in the role `via`."""

    field: AttributeField
    via: RoleField | None = None


@dataclass(frozen=True)
class Operation:
    operator: str
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Builtin:
    name: str
    operands: Sequence[Expression]


Expression = Typed | Path | Operation | Builtin


@dataclass(frozen=True)
class Test:
    """Holds when the comparison holds with any one of `values`."""

    comparator: str
    values: Sequence[Typed]


@dataclass(frozen=True)
class And:
    filters: Sequence[Filter]


@dataclass(frozen=True)
class Or:
    filters: Sequence[Filter]


@dataclass(frozen=True)
class Not:
    filter: Filter


@dataclass(frozen=True)
class Iid:
    iid: str


@dataclass(frozen=True)
class IidAfter:
    iid: str


@dataclass(frozen=True)
class Isa:
    model: Model
    exact: bool = False


@dataclass(frozen=True)
class Has:
    """One value of the attribute passes all the tests."""

    field: AttributeField
    tests: Sequence[Test]


@dataclass(frozen=True)
class Player:
    role: RoleField
    filter: Filter


@dataclass(frozen=True)
class Linked:
    link: Link
    filter: Filter


@dataclass(frozen=True)
class Compare:
    comparator: str
    left: Expression
    right: Expression


Filter = And | Or | Not | Iid | IidAfter | Isa | Has | Player | Linked | Compare


@dataclass(frozen=True)
class SortKey:
    path: Path
    descending: bool


@dataclass(frozen=True)
class Projection:
    """What to read of each instance beyond its attributes."""

    players: bool = True
    roles: Sequence[tuple[RoleField, Projection]] = ()
    links: Sequence[tuple[Link, Selection]] = ()


PLAIN = Projection()


@dataclass(frozen=True)
class Selection:
    filter: Filter
    order: Sequence[SortKey] = ()
    offset: int | None = None
    limit: int | None = None
    projection: Projection = PLAIN


@dataclass(frozen=True)
class Key:
    field: AttributeField
    value: Typed


@dataclass(frozen=True)
class Reference:
    """One instance, which is of one of the types in `scope` or of a subtype."""

    scope: Scope
    identity: Iid | Key


@dataclass(frozen=True)
class Data:
    """What a write gives for each field. An empty sequence clears one."""

    values: dict[AttributeField, list[Typed]]
    players: dict[RoleField, list[Reference]]

    def links(self) -> list[tuple[RoleField, Reference]]:
        return [(role, reference) for role, references in self.players.items() for reference in references]

    def references(self) -> list[Reference]:
        return [reference for _, reference in self.links()]


@dataclass(frozen=True)
class Update:
    mode: Literal["set", "add", "remove"]
    data: Data
    computed: Sequence[tuple[AttributeField, Expression]] = ()


GroupKey = Path | RoleField | Literal["type_"]


@dataclass(frozen=True)
class Measure:
    name: str
    path: Path
    statistics: Sequence[str]


@dataclass(frozen=True)
class Aggregation:
    filter: Filter
    keys: dict[str, GroupKey]
    measures: Sequence[Measure]


@dataclass(frozen=True)
class AttributeArgument:
    attribute: AttributeModel
    value: Typed


Argument = Typed | AttributeArgument | Reference


@dataclass(frozen=True)
class Result:
    optional: bool
    order: Literal["by-value", "by-iid", "none"]


@dataclass(frozen=True)
class Call:
    label: str
    arguments: Sequence[Argument]
    stream: bool
    results: Sequence[Result]
    sorts: Mapping[int, bool]
    """The positions of the results to sort by first, and whether each descends."""
    offset: int | None
    limit: int | None
