"""Definitions with their references and their inheritance worked out. All of them compare by identity."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, Self

from ..errors import ValidationError
from ..values.value_types import ValueType
from .definition import Attribute, Entity, Relates, Relation, Rules, TypeDefinition

_RESERVED = frozenset({"iid", "type_", "AND", "OR", "NOT"})


def label_of(name: str, label: str | None) -> str:
    """Labels are the only part of the models that goes into queries as it is, so each is checked once, here."""
    label = name if label is None else label
    if name in _RESERVED:
        raise ValidationError(name, f'this name is reserved: write "{name}_" with label="{label}"')
    if label.startswith("-") or not label.replace("-", "_").isidentifier():
        raise ValidationError(name, f"{label!r} is not a TypeQL label")
    return label


class Member:
    """A type or a role, in its hierarchy."""

    def __init__(self, name: str, definition: TypeDefinition | Relates) -> None:
        self.name = name
        self.label = label_of(name, definition.label)
        self.abstract = definition.abstract
        self.doc = definition.description
        self.supertype: Self | None = None
        self.direct_subtypes: list[Self] = []

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.label}>"

    @property
    def supertypes(self) -> list[Self]:
        """Nearest first."""
        return self.lineage()[1:]

    @property
    def subtypes(self) -> list[Self]:
        """Direct or not."""
        return self.family()[1:]

    def lineage(self) -> list[Self]:
        members = [self]
        while parent := members[-1].supertype:
            members.append(parent)
        return members

    def family(self) -> list[Self]:
        members = [self]
        for member in members:
            members.extend(member.direct_subtypes)
        return members

    def concrete_types(self) -> list[Self]:
        return [member for member in self.family() if not member.abstract]

    def is_a(self, ancestor: Member) -> bool:
        return self is ancestor or ancestor in self.lineage()


class AttributeModel(Member):
    def __init__(self, name: str, definition: Attribute) -> None:
        super().__init__(name, definition)
        self.definition = definition

    @property
    def value_type(self) -> ValueType | None:
        return self.definition.value or (self.supertype.value_type if self.supertype else None)


class Role(Member):
    """Its `supertype` is the role that it specialises."""

    def __init__(self, name: str, definition: Relates, relation: Model) -> None:
        super().__init__(name, definition)
        self.definition = definition
        self.relation = relation
        self.players: list[Model] = []


class Model(Member):
    """An entity or relation type. Its fields are keyed by name, with the inherited ones first."""

    def __init__(self, name: str, definition: Entity) -> None:
        super().__init__(name, definition)
        self.definition = definition
        self.kind: Literal["entity", "relation"] = "relation" if isinstance(definition, Relation) else "entity"
        self.attributes: dict[str, AttributeField] = {}
        self.roles: dict[str, RoleField] = {}
        self.links: dict[str, Link] = {}
        """The relations in which this type, or a subtype of it, plays a role."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Field:
    name: str
    label: str
    doc: str | None
    abstract: bool
    """An abstract field holds nothing itself. In a filter it stands for the fields that specialise it."""
    min: int
    max: float
    """Infinite when there is no limit."""

    @property
    def many(self) -> bool:
        return self.max > 1


@dataclass(frozen=True, eq=False, kw_only=True)
class AttributeField(Field):
    attribute: AttributeModel
    value_type: ValueType
    key: bool
    unique: bool
    """One value names at most one instance. True of keys too."""
    implicit_key: bool
    default: Any
    rules: tuple[Rules, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class RoleField(Field):
    role: Role
    accepts: tuple[Model, ...]
    """The most general types that may be linked in exactly this role."""
    players: tuple[Model, ...]
    """As `accepts`, with the players of the roles that specialise it in this relation or a subtype."""


@dataclass(frozen=True, eq=False)
class Link:
    name: str
    relation: Model
    roles: tuple[RoleField, ...]
    """The roles of `relation` that the type can play."""


def most_general(models: Iterable[Model]) -> tuple[Model, ...]:
    """Drops repeats, and types that are subtypes of others among them."""
    distinct = dict.fromkeys(models)
    return tuple(model for model in distinct if not any(other in distinct for other in model.supertypes))
