from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from ..client.statement import GivenRow, Statement
from ..query.nodes import PLAIN, Data, Iid, Key, Reference
from ..schema.model import Model
from ..values.literals import given_text, literal
from .attributes import bind_attribute
from .filter import Bound, compile_reference
from .select import fetch_row
from .text import SUBJECT, Variables, block, stage


class Written(NamedTuple):
    stages: list[str]
    """Those that find the players."""
    players: list[str]
    statements: list[str]


def compile_data(data: Data, variables: Variables) -> Written:
    values = [f"{SUBJECT} has {field.label} {literal(value)}" for field, held in data.values.items() for value in held]
    written = Written([], [], values)
    for role, reference in data.links():
        player = variables.next("p")
        # A stage for each, since the time to plan one match grows steeply with its variables.
        written.stages.extend(stage("match", compile_reference(player, reference, variables)))
        written.players.append(player)
        written.statements.append(f"{SUBJECT} links ({role.label}: {player})")
    return written


def compile_insert(model: Model, data: Data) -> Statement:
    variables = Variables()
    written = compile_data(data, variables)
    insert = stage("insert", [f"{SUBJECT} isa {model.label}", *written.statements])
    fetch = fetch_row(Bound(SUBJECT, [model]), PLAIN, variables)
    return Statement("write", "\n".join(written.stages + insert + fetch))


def batch_key(data: Data) -> Hashable:
    """Instances whose players are found in the same way can share a query. `given` needs one type for each player."""
    if any(len(reference.scope) > 1 for reference in data.references()):
        return object()
    return tuple(
        (role, each.scope[0], each.identity.field if isinstance(each.identity, Key) else None)
        for role, each in data.links()
    )


def compile_batch(model: Model, batch: Sequence[Data]) -> Statement:
    """One query, planned once, for instances with the same `batch_key`. Each answer has its row's number as `index`."""
    variables = Variables()
    parameters, inserted = ["$index: integer"], [f"{SUBJECT} isa {model.label}"]
    stages: list[str] = []
    rows: list[GivenRow] = [{"index": index} for index in range(len(batch))]

    def declare(hint: str, type_name: str, entries: Iterable[str | None]) -> str:
        variable = variables.next(hint)
        parameters.append(f"{variable}: {type_name}")
        for row, entry in zip(rows, entries, strict=True):
            row[variable[1:]] = entry
        return variable

    columns = zip(*(data.references() for data in batch), strict=True)
    for (role, first), column in zip(batch[0].links(), columns, strict=True):
        label = first.scope[0].label
        if isinstance(first.identity, Iid):
            player = declare("p", label, map(identity_text, column))
            # `given` takes an abstract type to be one of the variable's own, which `insert` then refuses.
            stages += stage("match", [f"{player} isa {label}"])
        else:
            field, player, attribute = first.identity.field, variables.next("p"), variables.next("a")
            key = declare("k", field.value_type, map(identity_text, column))
            lookup = [f"{player} isa {label}", *bind_attribute(player, field, attribute), f"{attribute} == {key}"]
            stages += stage("match", lookup)
        inserted.append(f"{SUBJECT} links ({role.label}: {player})")

    for field in model.attributes.values():
        held = [data.values.get(field, []) for data in batch]
        for position in range(max(map(len, held))):
            entries = [given_text(values[position]) if position < len(values) else None for values in held]
            optional = None in entries
            value = declare("v", f"{field.value_type}?" if optional else field.value_type, entries)
            has = f"{SUBJECT} has {field.label} == {value}"
            inserted.append(f"try {block([has])}" if optional else has)

    stages += stage("insert", inserted) + fetch_row(Bound(SUBJECT, [model]), PLAIN, variables, {"index": "$index"})
    return Statement("write", "\n".join([f"given {', '.join(parameters)};", *stages]), rows)


def identity_text(reference: Reference) -> str:
    identity = reference.identity
    return identity.iid if isinstance(identity, Iid) else given_text(identity.value)
