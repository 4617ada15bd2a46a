"""The parts of the generated argument types that are the same for every schema."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Generic, Literal, TypedDict, TypeVar

from ..query.operand import Condition, Operand, Operands

_Value = TypeVar("_Value")
_Where = TypeVar("_Where")

Direction = Literal["asc", "desc"]
ResultOrder = Mapping[int, Direction] | Sequence[Mapping[int, Direction]]
"""A function's results by their position in the answer, from 0: `{1: "desc"}`."""
Computed = Callable[[Operands], Operand]
Filtering = _Where | Callable[[Operands], Condition]


class _Equality(TypedDict, Generic[_Value], total=False):
    equals: _Value
    in_: Iterable[_Value]
    not_: _Value
    not_in: Iterable[_Value]
    exists: bool


class _Ordering(_Equality[_Value], total=False):
    lt: _Value
    lte: _Value
    gt: _Value
    gte: _Value


class _Text(_Ordering[_Value], total=False):
    contains: str
    starts_with: str
    ends_with: str
    like: str


EqualityFilter = _Value | _Equality[_Value] | None
OrderedFilter = _Value | _Ordering[_Value] | None
TextFilter = _Value | _Text[_Value] | None
