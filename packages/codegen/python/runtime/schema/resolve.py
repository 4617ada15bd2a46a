from collections.abc import Mapping, Sequence
from typing import TypeVar

from ..errors import ValidationError
from .definition import Attribute, Entity, Relation
from .fields import attribute_fields, role_fields
from .model import AttributeModel, Link, Member, Model, Role

_Type = TypeVar("_Type", AttributeModel, Model)


def resolve(
    attributes: Mapping[str, Attribute], entities: Mapping[str, Entity], relations: Mapping[str, Relation]
) -> tuple[dict[str, AttributeModel], dict[str, Model]]:
    """Raises a ValidationError when a name leads nowhere. All other rules of a schema are left to TypeDB."""
    if shared := entities.keys() & relations.keys():
        raise ValidationError(min(shared), "names an entity and a relation")
    attribute_models = _connect({name: AttributeModel(name, each) for name, each in attributes.items()})
    relation_models = _connect({name: Model(name, each) for name, each in relations.items()})
    types = _connect({name: Model(name, each) for name, each in entities.items()}) | relation_models

    roles: dict[str, list[Role]] = {}
    for relation in sorted(relation_models.values(), key=lambda each: len(each.lineage())):
        inherited = roles[relation.supertype.name] if relation.supertype else []
        roles[relation.name] = inherited + _declared_roles(relation, relations[relation.name], inherited)
    for model in types.values():
        model.attributes = attribute_fields(model, attribute_models)
        for scoped in model.definition.plays:
            relation_name, _, name = scoped.partition(":")
            _role_named(roles.get(relation_name, []), name, f"{model.name}.plays").players.append(model)
    for relation in relation_models.values():
        relation.roles = role_fields(relation, roles[relation.name])
        _add_links(relation)
    for relation in relation_models.values():
        if taken := relation.roles.keys() & {*relation.attributes, *relation.links}:
            message = "an attribute or a relation has this name: give the role another"
            raise ValidationError(f"{relation.name}.relates.{min(taken)}", message)
    return attribute_models, types


def _connect(members: dict[str, _Type]) -> dict[str, _Type]:
    for child in members.values():
        sub = child.definition.sub
        if sub is None:
            continue
        parent = members.get(sub)
        if parent is None:
            raise ValidationError(f"{child.name}.sub", f'there is no type of the same kind named "{sub}"')
        if parent.is_a(child):
            raise ValidationError(f"{child.name}.sub", "a type cannot be its own supertype")
        _adopt(parent, child)
    return members


def _adopt(parent: Member, child: Member) -> None:
    child.supertype = parent
    parent.direct_subtypes.append(child)


def _role_named(roles: Sequence[Role], name: str, at: str) -> Role:
    for role in roles:
        if role.name == name:
            return role
    raise ValidationError(at, f'there is no role "{name}"')


def _declared_roles(relation: Model, definition: Relation, inherited: Sequence[Role]) -> list[Role]:
    roles = [Role(name, relates, relation) for name, relates in definition.relates.items()]
    for role in roles:
        if (name := role.definition.specialises) is not None:
            _adopt(_role_named(inherited, name, f"{relation.name}.relates.{role.name}.specialises"), role)
    return roles


def _add_links(relation: Model) -> None:
    for field in relation.roles.values():
        for player in {each for root in field.players for each in (*root.lineage(), *root.family())}:
            known = player.links.get(relation.name)
            player.links[relation.name] = Link(relation.name, relation, (*(known.roles if known else ()), field))
