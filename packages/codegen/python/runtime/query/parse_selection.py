from collections.abc import Iterator

from ..errors import ValidationError
from ..schema.model import Link, RoleField
from .expect import Options, child, expect_descending, expect_mapping, expect_options, one_or_many, optional_count
from .nodes import PLAIN, Path, Projection, Scope, Selection, SortKey
from .parse_filter import optional_filter
from .scope import attribute_in, link_in, playing, role_in, unknown_field

_LINK_OPTIONS = ("role", "where", "order_by", "offset", "limit", "include")


def parse_selection(scope: Scope, options: Options, at: str = "") -> Selection:
    order = one_or_many(options.get("order_by") or [])
    return Selection(
        filter=optional_filter(scope, options.get("where"), child(at, "where")),
        order=[key for item in order for key in _order(scope, item, child(at, "order_by"))],
        offset=optional_count(options.get("offset"), child(at, "offset")),
        limit=optional_count(options.get("limit"), child(at, "limit")),
        projection=parse_projection(scope, options.get("include"), child(at, "include")),
    )


def _order(scope: Scope, given: object, at: str, via: RoleField | None = None) -> Iterator[SortKey]:
    for name, direction in expect_mapping(given, at).items():
        here = child(at, name)
        role = None if via else role_in(scope, name)
        if any(held.many for model in scope if (held := model.attributes.get(name, role))):
            raise ValidationError(here, "cannot order by a field that holds several values")
        if role:
            yield from _order(role.players, direction, here, role)
            continue
        field = attribute_in(scope, name)
        if not field:
            raise unknown_field(scope, here)
        if field.value_type == "duration":
            raise ValidationError(here, "durations have no order")
        yield SortKey(Path(field, via), descending=expect_descending(direction, here))


def parse_projection(scope: Scope, include: object, at: str) -> Projection:
    if include is None:
        return PLAIN
    roles: list[tuple[RoleField, Projection]] = []
    links: list[tuple[Link, Selection]] = []
    for name, wanted in expect_mapping(include, at).items():
        if wanted is False:
            continue
        here = child(at, name)
        given: object = {} if wanted is True else wanted
        if role := role_in(scope, name):
            inner = expect_options(given, ["include"], here).get("include")
            roles.append((role, parse_projection(role.players, inner, child(here, "include"))))
        elif link := link_in(scope, name):
            options = expect_options(given, _LINK_OPTIONS, here)
            narrowed = playing(link, options.get("role"), child(here, "role"))
            links.append((narrowed, parse_selection([link.relation], options, here)))
        else:
            raise unknown_field(scope, here)
    return Projection(roles=roles, links=links)
