"""TypeDB refuses a pattern that no type can satisfy, even inside a negation or a subquery, where a caller expects
it to match nothing. So the types that each instance can have are worked out here, and such parts become `NEVER`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..schema.model import AttributeField, Link, Model, RoleField
from ..values.value_types import Typed
from . import nodes
from .filters import NEVER, all_of, any_of, has, negate
from .nodes import Expression, Filter, Path

Types = Sequence[Model]


class Pruned(NamedTuple):
    filter: Filter
    types: Types
    """The concrete types that an instance which passes may have."""


def _keeping(filter: Filter, types: Iterable[Model]) -> Pruned:
    left = list(dict.fromkeys(types))
    return Pruned(filter, left) if left and filter is not NEVER else Pruned(NEVER, [])


def prune(filter: Filter, types: Types) -> Pruned:
    match filter:
        case nodes.Iid() | nodes.IidAfter():
            return _keeping(filter, types)
        case nodes.Isa(model, exact):
            return _keeping(filter, (each for each in types if (each is model if exact else each.is_a(model))))
        case nodes.Has(field):
            return _keeping(filter, (each for each in types if _owns(each, field)))
        case nodes.Compare(_, left, right):
            return _keeping(filter, prune(all_of(map(has, paths_in(left, right))), types).types)
        case nodes.Not(inner):
            return _keeping(negate(prune(inner, types).filter), types)
        case nodes.Or(filters):
            branches = [prune(branch, types) for branch in filters]
            return _keeping(any_of(each.filter for each in branches), (t for each in branches for t in each.types))
        case nodes.And(filters):
            parts = [prune(part, types) for part in filters]
            kept = _keeping(all_of(p.filter for p in parts), (t for t in types if all(t in p.types for p in parts)))
            # What one part rules out may make something inside another impossible.
            return prune(*kept) if 0 < len(kept.types) < len(types) else kept
        case nodes.Player(role, inner):
            players = prune(inner, players_in(types, [role]))
            holders = (each for each in types if _overlap(players_in([each], [role]), players.types))
            return _keeping(nodes.Player(role, players.filter), holders)
        case nodes.Linked(asked, inner):
            link, relations = prune_link(asked, inner, types)
            able = players_in(relations.types, link.roles)
            return _keeping(nodes.Linked(link, relations.filter), (each for each in types if each in able))


def may_have(types: Types, path: Path) -> bool:
    return prune(has(path), types).filter is not NEVER


def prune_link(link: Link, filter: Filter, players: Types) -> tuple[Link, Pruned]:
    """The roles of a link that `players` can take, and the relations that can hold them and pass the filter."""

    def can_join(relations: Types, roles: Sequence[RoleField]) -> bool:
        return _overlap(players_in(relations, roles), players)

    relations = prune(filter, [each for each in link.relation.concrete_types() if can_join([each], link.roles)])
    return replace(link, roles=tuple(role for role in link.roles if can_join(relations.types, [role]))), relations


def players_in(relations: Types, roles: Iterable[RoleField]) -> Types:
    """The concrete types that these relations can hold in these roles, or in roles that specialise them."""
    # TypeQL names a role without its relation, so it is the label that counts.
    labels = {role.label for role in roles}
    fields = (field for relation in relations for field in relation.roles.values())
    held = (field for field in fields if any(role.label in labels for role in field.role.lineage()))
    return list(dict.fromkeys(each for field in held for root in field.accepts for each in root.concrete_types()))


def paths_in(*expressions: Expression) -> list[Path]:
    paths: list[Path] = []
    for expression in expressions:
        match expression:
            case Typed():
                pass
            case Path():
                paths.append(expression)
            case nodes.Operation(_, left, right):
                paths += paths_in(left, right)
            case nodes.Builtin(_, operands):
                paths += paths_in(*operands)
    return paths


def _owns(model: Model, field: AttributeField) -> bool:
    if not field.abstract:
        return field.name in model.attributes
    return any(not own.abstract and own.attribute.is_a(field.attribute) for own in model.attributes.values())


def _overlap(some: Types, others: Types) -> bool:
    return not set(some).isdisjoint(others)
