from collections.abc import Mapping

from ..errors import ValidationError
from ..values.value_types import NUMERIC, UNORDERED
from .expect import expect_list
from .nodes import Aggregation, GroupKey, Measure, Scope
from .parse_filter import optional_filter
from .scope import path_in, role_in


def parse_aggregation(scope: Scope, where: object, by: object, statistics: Mapping[str, object]) -> Aggregation:
    """`statistics` has, for each statistic, the attributes to take it of."""
    measures: dict[str, Measure] = {}
    for statistic, given in statistics.items():
        for name in _names(given, statistic):
            path = path_in(scope, name, statistic)
            value_type = path.field.value_type
            if value_type in UNORDERED or (statistic not in ("min", "max") and value_type not in NUMERIC):
                message = f"there is no {statistic} of {name}, whose values are of type {value_type}"
                raise ValidationError(statistic, message)
            earlier = measures[name].statistics if name in measures else ()
            measures[name] = Measure(name, path, [*earlier, statistic])
    keys: dict[str, GroupKey] = {name: _group_key(scope, name) for name in _names(by, "by")}
    return Aggregation(optional_filter(scope, where), keys, list(measures.values()))


def _names(given: object, at: str) -> list[str]:
    return list(dict.fromkeys(map(str, expect_list(given, at))))


def _group_key(scope: Scope, name: str) -> GroupKey:
    return "type_" if name == "type_" else role_in(scope, name) or path_in(scope, name, "by")
