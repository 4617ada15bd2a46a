from dataclasses import dataclass, field
from typing import Any

from ..client.plan import Plan
from ..client.session import Session
from ..compile.aggregate import compile_aggregate, key_column
from ..decode.concept_rows import ConceptRow, concept_decoder, plain_value
from ..query.nodes import Aggregation, Measure
from ..schema.model import Model, RoleField
from ..values.duration import Duration
from ..values.wire import DECODERS
from .read import Subject, answers


@dataclass(frozen=True)
class Group:
    """The instances that share a key. Each statistic has its results by field."""

    key: dict[str, Any]
    count: int
    sum: dict[str, Any] = field(default_factory=dict[str, Any])
    mean: dict[str, Any] = field(default_factory=dict[str, Any])
    median: dict[str, Any] = field(default_factory=dict[str, Any])
    std: dict[str, Any] = field(default_factory=dict[str, Any])
    min: dict[str, Any] = field(default_factory=dict[str, Any])
    max: dict[str, Any] = field(default_factory=dict[str, Any])


def _reduce(model: Model, aggregation: Aggregation, measure: Measure | None) -> Plan[list[ConceptRow]]:
    return answers(model, compile_aggregate(model, aggregation, measure)).then(lambda rows: [r["data"] for r in rows])


def _statistic_of(row: ConceptRow, name: str, measure: Measure) -> Any:
    value = plain_value(row.get(name))
    return DECODERS[measure.path.field.value_type](0) if value is None and name == "sum" else value


def statistic(model: Model, aggregation: Aggregation) -> Plan[Any]:
    """The one statistic of an aggregation that has no keys."""
    (measure,) = aggregation.measures
    plan = _reduce(model, aggregation, measure)
    return plan.then(lambda rows: _statistic_of(rows[0] if rows else {}, measure.statistics[0], measure))


def groups(subject: Subject, aggregation: Aggregation) -> Plan[list[Group]]:
    """The groups in the order of their keys. With no keys there is one group, even of no instances."""
    columns = {name: key_column(index) for index, name in enumerate(aggregation.keys)}
    counting = _reduce(subject.model, aggregation, None)
    measuring = [(measure, _reduce(subject.model, aggregation, measure)) for measure in aggregation.measures]

    def rank(row: ConceptRow) -> tuple[object, ...]:
        values = (plain_value(row.get(column)) for column in columns.values())
        return tuple((value is not None, str(value) if isinstance(value, Duration) else value) for value in values)

    def execute(session: Session) -> list[Group]:
        rows: list[ConceptRow] = counting.execute(session) or ([] if columns else [{}])
        measured = [(measure, {rank(row): row for row in plan.execute(session)}) for measure, plan in measuring]
        decode = concept_decoder(session, subject.schema, rows)
        found: list[Group] = []
        for row in sorted(rows, key=rank):
            key = {name: decode(row.get(column)) for name, column in columns.items()}
            found.append(Group(key, plain_value(row.get("count")) or 0))
            for measure, by_rank in measured:
                for name in measure.statistics:
                    getattr(found[-1], name)[measure.name] = _statistic_of(by_rank.get(rank(row), {}), name, measure)
        return found

    plan = Plan([*counting.statements, *(each for _, part in measuring for each in part.statements)], execute)
    is_one_query = not measuring and not any(isinstance(key, RoleField) for key in aggregation.keys.values())
    return plan if is_one_query else plan.atomically("read")
