"""The declarative API.

Each key of a mapping is a name in code, and is also the TypeQL label unless `label` says otherwise.
One definition refers to another by its name.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

from ..values.duration import Duration
from ..values.value_types import ValueType

Literal = str | int | float | Decimal | date | timedelta | Duration
"""Decimals, dates, times and durations may be written as text too."""

Card = tuple[int, int | None]
"""Inclusive. `(1, None)` is `@card(1..)`."""


@dataclass(frozen=True, kw_only=True)
class Described:
    comment: str | None = None
    """The `#` comment above the declaration."""
    tags: Mapping[str, str | None] | None = None
    """Comments of the form `# @name(arguments)`, with None where there are no parentheses."""
    doc: str | None = None
    meta: Mapping[str, str] | None = None

    @property
    def description(self) -> str | None:
        return self.comment or self.doc


@dataclass(frozen=True, kw_only=True)
class Rules:
    regex: str | None = None
    range: tuple[Literal | None, Literal | None] | None = None
    values: Sequence[Literal] | None = None


@dataclass(frozen=True, kw_only=True)
class TypeDefinition(Described):
    label: str | None = None
    sub: str | None = None
    abstract: bool = False
    sub_annotations: Described | None = None


@dataclass(frozen=True, kw_only=True)
class Attribute(TypeDefinition, Rules):
    value: ValueType | None = None
    struct: str | None = None
    """The label of a struct, in place of `value`. TypeDB holds no data for such an attribute."""
    independent: bool = False
    default: Literal | None = None
    """Written by `insert` when the value is left out."""


@dataclass(frozen=True, kw_only=True)
class Plays(Described):
    card: Card | None = None


@dataclass(frozen=True, kw_only=True)
class Owns(Described, Rules):
    card: Card | None = None
    key: bool = False
    implicit_key: bool = False
    """A key to the client only: the database does not enforce it."""
    unique: bool = False
    list: bool = False
    """`owns name[]`. TypeDB holds no data for a list."""
    distinct: bool = False
    default: Literal | None = None


@dataclass(frozen=True, kw_only=True)
class Relates(Described):
    label: str | None = None
    card: Card | None = None
    specialises: str | None = None
    """The name of the inherited role that this one takes the place of."""
    abstract: bool = False
    list: bool = False
    distinct: bool = False


@dataclass(frozen=True, kw_only=True)
class Entity(TypeDefinition):
    owns: Mapping[str, Owns] = field(default_factory=dict[str, Owns])
    plays: Mapping[str, Plays] = field(default_factory=dict[str, Plays])
    """By `relation:role`."""


@dataclass(frozen=True, kw_only=True)
class Relation(Entity):
    relates: Mapping[str, Relates] = field(default_factory=dict[str, Relates])


@dataclass(frozen=True, kw_only=True)
class Function(Described):
    """A type in its signature is a value type or the name of a type, followed by `?` when it may be absent."""

    text: str
    """The whole TypeQL definition, from `fun` on."""
    label: str | None = None
    parameters: Mapping[str, str] = field(default_factory=dict[str, str])
    returns: Sequence[str] = ()
    """Empty for a function that the client cannot call."""
    stream: bool = False


DocumentShape = str | list["DocumentShape"] | dict[str, "DocumentShape"]
"""How to decode what a `fetch` gives: a value type, `attributes` for `{ $x.* }`, or `json` to leave it as it comes."""


@dataclass(frozen=True, kw_only=True)
class Query:
    text: str
    writes: bool = False
    parameters: Mapping[str, tuple[str, str]] = field(default_factory=dict[str, tuple[str, str]])
    """The variable and the type of each entry of the query's `given` stage."""
    columns: Mapping[str, str] | None = None
    """The variable behind each key of an answer, for a query with no `fetch`."""
    document: DocumentShape | None = None
