import math
from collections.abc import Mapping, Sequence

from ..errors import ValidationError
from .definition import Card, Owns, Rules
from .model import AttributeField, AttributeModel, Member, Model, Role, RoleField, most_general

_DEFAULT_CARD: Card = (0, 1)


def _cardinality(
    target: Member, limits: Sequence[tuple[Member, Card]], concrete: Sequence[Member]
) -> tuple[int, float]:
    """Each limit counts its subject and the subject's subtypes together.

    A minimum binds a field only when no other field can meet it: `owns id @key` makes `username` required if that
    is the only concrete kind of `id` owned.
    """
    least, most = 0, math.inf
    for subject, (low, high) in limits:
        if not target.is_a(subject):
            continue
        most = most if high is None else min(most, high)
        if low > least:
            is_alone = all(other is target or not other.is_a(subject) for other in concrete)
            least = low if (is_alone if target in concrete else subject is target) else least
    return least, most


def _ownerships(model: Model, attributes: Mapping[str, AttributeModel]) -> list[tuple[AttributeModel, Owns]]:
    found: list[tuple[AttributeModel, Owns]] = []
    for owner in reversed(model.lineage()):
        for name, owns in owner.definition.owns.items():
            if name not in attributes:
                raise ValidationError(f"{owner.name}.owns", f'there is no attribute named "{name}"')
            if not owns.list:
                found.append((attributes[name], owns))
    return found


def attribute_fields(model: Model, attributes: Mapping[str, AttributeModel]) -> dict[str, AttributeField]:
    ownerships = _ownerships(model, attributes)
    limits = [
        (each, (1, 1) if owns.key or owns.implicit_key else owns.card or _DEFAULT_CARD) for each, owns in ownerships
    ]
    nearest = dict(ownerships)
    concrete = [attribute for attribute in nearest if not attribute.abstract]
    fields: dict[str, AttributeField] = {}
    for attribute, declared in nearest.items():
        if attribute.value_type is None:
            continue
        applying = [owns for target, owns in reversed(ownerships) if attribute.is_a(target)]
        sources = [*applying, *(each.definition for each in attribute.lineage())]
        enforced = any(owns.key or owns.unique for owns in applying)
        key = any(owns.key or owns.implicit_key for owns in applying)
        least, most = _cardinality(attribute, limits, concrete)
        fields[attribute.name] = AttributeField(
            name=attribute.name,
            label=attribute.label,
            doc=declared.description or attribute.doc,
            abstract=attribute.abstract,
            min=least,
            max=most,
            attribute=attribute,
            value_type=attribute.value_type,
            key=key,
            unique=key or enforced,
            implicit_key=key and not enforced,
            default=next((source.default for source in sources if source.default is not None), None),
            rules=tuple(filter(_has_rules, sources)),
        )
    return fields


def _has_rules(source: Rules) -> bool:
    return (source.regex, source.range, source.values) != (None, None, None)


def role_fields(relation: Model, roles: Sequence[Role]) -> dict[str, RoleField]:
    """`roles` are those that the relation declares or inherits."""
    usable = [role for role in roles if not role.definition.list]
    specialised = {role.supertype for role in usable}
    concrete = [role for role in usable if not role.abstract and role not in specialised]
    limits = [(role, role.definition.card or _DEFAULT_CARD) for role in usable]

    def is_reachable(role: Role) -> bool:
        return role in concrete if relation.is_a(role.relation) else role.relation.is_a(relation)

    fields: dict[str, RoleField] = {}
    for role in usable:
        least, most = _cardinality(role, limits, concrete)
        fields[role.name] = RoleField(
            name=role.name,
            label=role.label,
            doc=role.doc,
            abstract=role not in concrete,
            min=least,
            max=most,
            role=role,
            accepts=most_general(role.players) if role in concrete else (),
            players=most_general(player for other in filter(is_reachable, role.family()) for player in other.players),
        )
    return fields
