from ..query.filters import NEVER
from ..query.nodes import Aggregation, GroupKey, Measure, Path
from ..query.prune import Types, may_have, players_in, prune
from ..schema.model import Model, RoleField
from .attributes import Bindings
from .filter import match_once
from .text import SUBJECT, Variables, block, collapse, stage


def key_column(index: int) -> str:
    return f"key{index}"


def compile_aggregate(model: Model, aggregation: Aggregation, measure: Measure | None) -> str:
    """Counts the instances in each group, or with a measure gives its statistics, each in a column of its own name.

    Every measure needs its own query: the values of two attributes in one match would multiply each other.
    """
    variables, filter = Variables(), aggregation.filter
    if measure and not may_have(prune(filter, model.concrete_types()).types, measure.path):
        filter = NEVER
    stages, subject = match_once(model, filter, variables)

    columns: list[str] = []
    grouping: list[str] = []
    for index, key in enumerate(aggregation.keys.values()):
        if _may_be_present(key, subject.types):
            columns.append(f"${key_column(index)}")
            grouping.append(_bind_key(key, columns[-1], variables))
    if columns:
        stages += [*stage("match", grouping), collapse([SUBJECT, *columns], variables)]

    reducers = "$count = count"
    if measure:
        bindings = Bindings(SUBJECT, variables)
        value = bindings.attribute(measure.path)
        stages += stage("match", bindings.statements)
        reducers = ", ".join(f"${name} = {name}({value})" for name in measure.statistics)
    groups = f" groupby {', '.join(columns)}" if columns else ""
    return "\n".join([*stages, f"reduce {reducers}{groups};"])


def _may_be_present(key: GroupKey, types: Types) -> bool:
    if isinstance(key, RoleField):
        return bool(players_in(types, [key]))
    return not isinstance(key, Path) or may_have(types, key)


def _bind_key(key: GroupKey, column: str, variables: Variables) -> str:
    match key:
        case "type_":
            return f"{SUBJECT} isa! {column}"
        case RoleField():
            return "try " + block([f"{SUBJECT} links ({key.label}: {column})"])
        case Path():
            # Grouping by the value puts equal values of different attribute subtypes together.
            bindings = Bindings(SUBJECT, variables)
            attribute = bindings.attribute(key)
            return "try " + block([*bindings.statements, f"let {column} = {attribute}"])
