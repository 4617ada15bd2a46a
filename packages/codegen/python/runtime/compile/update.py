from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..client.statement import Statement
from ..query.filters import ALWAYS, all_of, any_of
from ..query.nodes import PLAIN, Data, Filter, Isa, Update
from ..query.prune import Types, players_in
from ..schema.model import AttributeField, Model, RoleField
from ..values.literals import literal
from .attributes import Bindings, bind_attribute
from .filter import compile_reference, match_once
from .insert import compile_data
from .select import fetch_row
from .text import SUBJECT, Variables, block, collapse, stage

_COUNT = "reduce $count = count;"


class _Removal(NamedTuple):
    """A pattern that may match something the subject holds, and the statement that deletes it."""

    pattern: list[str]
    deletion: str
    many: bool


def compile_update(model: Model, filter: Filter, update: Update, gives: Literal["rows", "count"]) -> Statement:
    """One pipeline, so the filter is applied once even when the update changes what it tests.

    Whatever can fail to match comes before the first delete.
    """
    variables = Variables()
    stages, subject = match_once(model, all_of([filter, _can_hold(model, update.data)]), variables)

    added = compile_data(Data({}, {}) if update.mode == "remove" else update.data, variables)
    bindings = Bindings(SUBJECT, variables)
    computed = {variables.next("v"): (field, bindings.expression(each)) for field, each in update.computed}
    stages += added.stages
    stages += stage("match", [*bindings.statements, *(f"let {name} = {text}" for name, (_, text) in computed.items())])

    for pattern, deletion, many in _removals(update, subject.types, variables):
        stages += stage("match", [f"try {block(pattern)}"]) + stage("delete", [f"try {block([deletion])}"])
        if many:
            stages.append(collapse([SUBJECT, *added.players, *computed], variables))

    assigned = [f"{SUBJECT} has {field.label} == {name}" for name, (field, _) in computed.items()]
    stages += stage("insert", added.statements + assigned)
    stages += fetch_row(subject, PLAIN, variables) if gives == "rows" else [_COUNT]
    return Statement("write", "\n".join(stages))


def compile_delete(model: Model, filter: Filter) -> Statement:
    stages, _ = match_once(model, filter, Variables())
    return Statement("write", "\n".join([*stages, *stage("delete", [SUBJECT]), _COUNT]))


def _can_hold(model: Model, data: Data) -> Filter:
    """Leaves out the subtypes that have specialised a role which the update writes."""
    types = model.concrete_types()
    able = [each for each in types if not any(each.roles[role.name].abstract for role in data.players)]
    return ALWAYS if able == types else any_of(Isa(each, exact=True) for each in able)


def _removals(update: Update, types: Types, variables: Variables) -> Iterator[_Removal]:
    data = update.data
    if update.mode == "set":
        roles = [role for role in data.players if players_in(types, [role])]
        for field in (*data.values, *roles, *(field for field, _ in update.computed)):
            yield _removal(field, variables.next("old"), [])
    elif update.mode == "remove":
        for field, value in ((field, value) for field, values in data.values.items() for value in values):
            old = variables.next("old")
            yield _removal(field, old, [f"{old} == {literal(value)}"])
        for role, reference in data.links():
            old = variables.next("old")
            yield _removal(role, old, compile_reference(old, reference, variables))


def _removal(field: AttributeField | RoleField, variable: str, narrowing: list[str]) -> _Removal:
    many = field.many and not narrowing
    if isinstance(field, RoleField):
        links = f"links ({field.label}: {variable})"
        return _Removal([f"{SUBJECT} {links}", *narrowing], f"{links} of {SUBJECT}", many)
    return _Removal(bind_attribute(SUBJECT, field, variable) + narrowing, f"has {variable} of {SUBJECT}", many)
