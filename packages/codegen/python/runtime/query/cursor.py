import base64
import json
from collections.abc import Sequence

from ..errors import ValidationError
from ..values.value_types import Typed, to_json
from .expect import expect_iid, expect_value
from .filters import NEVER, all_of, any_of, has, negate
from .nodes import Filter, IidAfter, SortKey, Test

_FORMAT = 1


def encode_cursor(order: Sequence[SortKey], values: Sequence[object], iid: str) -> str:
    """A row's place in an order: its sort values, and the iid that breaks ties."""
    place = [_FORMAT, _signature(order), iid, [None if value is None else to_json(value) for value in values]]
    return base64.urlsafe_b64encode(json.dumps(place).encode()).decode().rstrip("=")


def rows_after(order: Sequence[SortKey], cursor: object) -> Filter:
    """Holds for the rows that come after the cursor. An absent value sorts first."""
    values, iid = _decode(order, cursor)
    filter: Filter = IidAfter(iid)
    for key, value in reversed(list(zip(order, values, strict=True))):
        path = key.path
        absent = NEVER if path.field.min > 0 and not path.via else negate(has(path))
        if value is None:
            filter = any_of([NEVER if key.descending else has(path), all_of([absent, filter])])
        else:
            beyond = has(path, Test("<" if key.descending else ">", [value]))
            # One instant in two zones ties in a sort, but `==` may tell the two apart.
            ties = (">=", "<=") if value.type == "datetime-tz" else ("==",)
            tied = all_of([has(path, *(Test(comparator, [value]) for comparator in ties)), filter])
            filter = any_of([beyond, absent if key.descending else NEVER, tied])
    return filter


def _decode(order: Sequence[SortKey], cursor: object) -> tuple[list[Typed | None], str]:
    """Cursors come back from users, so each part is checked like any other argument."""
    try:
        version, made_for, iid, texts = json.loads(base64.urlsafe_b64decode(f"{cursor}=="))
        if (version, made_for) == (_FORMAT, _signature(order)):
            pairs = zip(order, texts, strict=True)
            values = [
                None if text is None else expect_value(key.path.field.value_type, text, "") for key, text in pairs
            ]
            return values, expect_iid(iid, "")
    except (ValueError, TypeError, RecursionError):
        pass
    raise ValidationError("after", "expected the `next` of a page with the same order_by")


def _signature(order: Sequence[SortKey]) -> str:
    return ",".join(
        f"{'-' if key.descending else ''}{key.path.via.label if key.path.via else ''}:{key.path.field.label}"
        for key in order
    )
