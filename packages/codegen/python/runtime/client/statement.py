from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Access = Literal["read", "write"]
GivenRow = dict[str, str | int | None]


@dataclass(frozen=True)
class Statement:
    access: Access
    text: str
    rows: Sequence[GivenRow] | None = None
    """The input of the query's `given` stage."""
