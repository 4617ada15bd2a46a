# pyright: reportOverlappingOverload=false
# The field names of one type never overlap, although type variables in general may.

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Generic, TypeVar, overload

from ..operations import aggregate
from ..operations.aggregate import Group
from ..query.parse_aggregation import parse_aggregation
from .inputs import Filtering
from .reads import Operations, WhereT

IntegerT = TypeVar("IntegerT", bound=str)
DoubleT = TypeVar("DoubleT", bound=str)
DecimalT = TypeVar("DecimalT", bound=str)
OrderedT = TypeVar("OrderedT", bound=str)


class Aggregates(Operations, Generic[WhereT, IntegerT, DoubleT, DecimalT, OrderedT]):
    """A field is an attribute, or `role.attribute` for a player's. A sum of nothing is zero, and the rest are None."""

    def count(self, *, where: Filtering[WhereT] | None = None) -> int:
        return self.aggregate(where=where).count

    @overload
    def sum(self, field: IntegerT, *, where: Filtering[WhereT] | None = None) -> int: ...
    @overload
    def sum(self, field: DoubleT, *, where: Filtering[WhereT] | None = None) -> float: ...
    @overload
    def sum(self, field: DecimalT, *, where: Filtering[WhereT] | None = None) -> Decimal: ...
    def sum(self, field: str, *, where: object = None) -> Any:
        return self._statistic("sum", field, where)

    @overload
    def mean(self, field: IntegerT | DoubleT, *, where: Filtering[WhereT] | None = None) -> float | None: ...
    @overload
    def mean(self, field: DecimalT, *, where: Filtering[WhereT] | None = None) -> Decimal | None: ...
    def mean(self, field: str, *, where: object = None) -> Any:
        return self._statistic("mean", field, where)

    @overload
    def median(self, field: IntegerT | DoubleT, *, where: Filtering[WhereT] | None = None) -> float | None: ...
    @overload
    def median(self, field: DecimalT, *, where: Filtering[WhereT] | None = None) -> Decimal | None: ...
    def median(self, field: str, *, where: object = None) -> Any:
        return self._statistic("median", field, where)

    def std(self, field: IntegerT | DoubleT | DecimalT, *, where: Filtering[WhereT] | None = None) -> float | None:
        deviation = self._statistic("std", field, where)
        return None if deviation is None else float(deviation)

    def min(self, field: IntegerT | DoubleT | DecimalT | OrderedT, *, where: Filtering[WhereT] | None = None) -> Any:
        return self._statistic("min", field, where)

    def max(self, field: IntegerT | DoubleT | DecimalT | OrderedT, *, where: Filtering[WhereT] | None = None) -> Any:
        return self._statistic("max", field, where)

    def aggregate(
        self,
        *,
        where: Filtering[WhereT] | None = None,
        sum: Sequence[IntegerT | DoubleT | DecimalT] = (),
        mean: Sequence[IntegerT | DoubleT | DecimalT] = (),
        median: Sequence[IntegerT | DoubleT | DecimalT] = (),
        std: Sequence[IntegerT | DoubleT | DecimalT] = (),
        min: Sequence[IntegerT | DoubleT | DecimalT | OrderedT] = (),
        max: Sequence[IntegerT | DoubleT | DecimalT | OrderedT] = (),
    ) -> Group:
        """Several statistics from one snapshot."""
        return self.group_by(by=(), where=where, sum=sum, mean=mean, median=median, std=std, min=min, max=max)[0]

    def group_by(
        self,
        *,
        by: Sequence[str],
        where: Filtering[WhereT] | None = None,
        sum: Sequence[IntegerT | DoubleT | DecimalT] = (),
        mean: Sequence[IntegerT | DoubleT | DecimalT] = (),
        median: Sequence[IntegerT | DoubleT | DecimalT] = (),
        std: Sequence[IntegerT | DoubleT | DecimalT] = (),
        min: Sequence[IntegerT | DoubleT | DecimalT | OrderedT] = (),
        max: Sequence[IntegerT | DoubleT | DecimalT | OrderedT] = (),
    ) -> list[Group]:
        """`by` takes fields, roles and `type_`. An instance is in one group for each of its values."""
        statistics = {"sum": sum, "mean": mean, "median": median, "std": std, "min": min, "max": max}
        return self._run(aggregate.groups(self._subject, parse_aggregation(self._scope, where, by, statistics)))

    def _statistic(self, name: str, field: str, where: object) -> Any:
        aggregation = parse_aggregation(self._scope, where, (), {name: [field]})
        return self._run(aggregate.statistic(self._subject.model, aggregation))
