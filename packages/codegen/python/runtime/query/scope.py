from dataclasses import replace

from ..errors import ValidationError
from ..schema.model import AttributeField, Link, Model, RoleField
from ..values.parse import describe
from .nodes import Path, Scope

_MOST_LISTED = 20


def attribute_in(scope: Scope, name: str) -> AttributeField | None:
    return next((model.attributes[name] for model in scope if name in model.attributes), None)


def role_in(scope: Scope, name: str) -> RoleField | None:
    return next((model.roles[name] for model in scope if name in model.roles), None)


def link_in(scope: Scope, name: str) -> Link | None:
    links = [model.links[name] for model in scope if name in model.links]
    roles = dict.fromkeys(role for link in links for role in link.roles)
    return replace(links[0], roles=tuple(roles)) if links else None


def playing(link: Link, name: object, at: str) -> Link:
    """Narrows a link to the one role that has this name."""
    if name is None:
        return link
    roles = tuple(role for role in link.roles if role.name == name)
    if not roles:
        raise ValidationError(at, f"expected one of {', '.join(role.name for role in link.roles)}")
    return replace(link, roles=roles)


def type_in(scope: Scope, label: object, at: str) -> Model:
    for model in (member for root in scope for member in root.family()):
        if model.label == label:
            return model
    raise ValidationError(at, f"expected a kind of {describe_scope(scope)}, got {describe(label)}")


def path_in(scope: Scope, text: str, at: str) -> Path:
    """Reads `price`, or `item.price` for an attribute of a player."""
    role, dot, name = text.rpartition(".")
    via = role_in(scope, role)
    field = attribute_in(via.players if via else () if dot else scope, name)
    if not field:
        raise ValidationError(at, f"{describe_scope(scope)} has no attribute {describe(text)}")
    return Path(field, via)


def describe_scope(scope: Scope) -> str:
    return " or ".join(model.label for model in scope) or "a role that nothing plays"


def unknown_field(scope: Scope, at: str) -> ValidationError:
    names = list(dict.fromkeys(name for model in scope for name in (*model.attributes, *model.roles, *model.links)))
    listed = ", ".join(names[:_MOST_LISTED]) + (", ..." if len(names) > _MOST_LISTED else "")
    return ValidationError(at, f"{describe_scope(scope)} has no such field{listed and f'; it has {listed}'}")
