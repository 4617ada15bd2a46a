from collections.abc import Sequence

from ..query.filters import negate
from ..query.nodes import And, Compare, Filter, Player
from ..query.prune import paths_in
from ..schema.model import RoleField


def keep_apart(filter: Filter, linked: Sequence[RoleField] = ()) -> list[Filter]:
    """The parts of a filter, which must all hold.

    TypeDB may answer two `links` of one relation in one block from an index, and they then never match the same
    player in the same role. So a part that goes through a role which `linked`, or an earlier part, goes through is
    put in a double negation: the same condition, in a block of its own.
    """
    taken = [field.role for field in linked]
    parts: list[Filter] = []
    for part in filter.filters if isinstance(filter, And) else [filter]:
        roles = [field.role for field in _roles_of(part)]
        if any(role.is_a(other) or other.is_a(role) for role in roles for other in taken):
            parts.append(negate(negate(part)))
        else:
            taken += roles
            parts.append(part)
    return parts


def _roles_of(filter: Filter) -> list[RoleField]:
    if isinstance(filter, Compare):
        return [path.via for path in paths_in(filter.left, filter.right) if path.via]
    return [filter.role] if isinstance(filter, Player) else []
