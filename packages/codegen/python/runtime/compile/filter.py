from collections.abc import Sequence
from typing import NamedTuple

from ..query import nodes
from ..query.filters import NEVER, all_of, is_referenced
from ..query.nodes import Filter, Reference, Test
from ..query.prune import Types, prune
from ..schema.model import AttributeField, Link, Model
from ..values.literals import literal, quote
from .attributes import Bindings, bind_attribute, is_exact
from .keep_apart import keep_apart
from .text import SUBJECT, Variables, block, collapse, disjunction, stage

# The time to plan an `or` of `has` grows with the square of its branches. One of `let` stays cheap.
_MAX_BRANCHES = 16


class Bound(NamedTuple):
    """A variable that earlier stages have bound, and the concrete types that it may hold."""

    variable: str
    types: Types


def match_once(model: Model, asked: Filter, variables: Variables) -> tuple[list[str], Bound]:
    """The stages that give one row for each instance of `model` that passes the filter."""
    filter, types = prune(asked, model.concrete_types())
    if filter is NEVER:
        return [*stage("match", [f"{SUBJECT} isa {model.label}"]), "limit 0;"], Bound(SUBJECT, model.concrete_types())
    statements = compile_filter(SUBJECT, all_of([nodes.Isa(model), filter]), variables)
    stages = stage("match", list(dict.fromkeys(statements)))
    if _may_repeat(filter):
        stages.append(collapse([SUBJECT], variables))
    return stages, Bound(SUBJECT, types)


def compile_reference(subject: str, reference: Reference, variables: Variables) -> list[str]:
    return compile_filter(subject, is_referenced(reference), variables)


def compile_link(relation: str, link: Link, player: str, filter: Filter, variables: Variables) -> list[str]:
    """Binds `relation` to each relation of the link that `player` is in, and that passes the filter."""
    return [
        f"{relation} isa {link.relation.label}",
        *disjunction([[f"{relation} links ({role.label}: {player})"] for role in link.roles]),
        *compile_filter(relation, all_of(keep_apart(filter, link.roles)), variables),
    ]


def compile_filter(subject: str, filter: Filter, variables: Variables) -> list[str]:
    match filter:
        case nodes.And():
            return [each for part in keep_apart(filter) for each in compile_filter(subject, part, variables)]
        case nodes.Or(filters):
            return disjunction([compile_filter(subject, branch, variables) for branch in filters])
        case nodes.Not(inner):
            return [f"not {block(compile_filter(subject, inner, variables))}"]
        case nodes.Iid(iid):
            return [f"{subject} iid {iid}"]
        case nodes.IidAfter(iid):
            return [f"iid({subject}) > {quote(iid)}"]
        case nodes.Isa(model, exact):
            return [f"{subject} {'isa!' if exact else 'isa'} {model.label}"]
        case nodes.Has(field, tests):
            return _compile_has(subject, field, tests, variables)
        case nodes.Player(role, inner):
            player = variables.next("p")
            return [f"{subject} links ({role.label}: {player})", *compile_filter(player, inner, variables)]
        case nodes.Linked(link, inner):
            return compile_link(variables.next("r"), link, subject, inner, variables)
        case nodes.Compare(comparator, left, right):
            bindings = Bindings(subject, variables)
            comparison = f"{bindings.expression(left)} {comparator} {bindings.expression(right)}"
            return [*bindings.statements, comparison]


def _compile_has(subject: str, field: AttributeField, tests: Sequence[Test], variables: Variables) -> list[str]:
    if field.value_type == "datetime-tz" and any(test.comparator != "==" for test in tests):
        return _compile_instant_tests(subject, field, tests, variables)
    # With a value in each `has`, TypeDB looks the owners up. With a variable, it tries every value on every owner.
    if len(tests) == 1 and len(tests[0].values) <= _MAX_BRANCHES and not is_exact(field):
        has = f"{subject} has {field.label} {tests[0].comparator}"
        return disjunction([[f"{has} {literal(value)}"] for value in tests[0].values])
    attribute = variables.next("a")
    statements = bind_attribute(subject, field, attribute)
    for test in tests:
        operand = literal(test.values[0])
        if len(test.values) > 1:
            operand = variables.next("v")
            statements += disjunction([[f"let {operand} = {literal(value)}"] for value in test.values])
        statements.append(f"{attribute} {test.comparator} {operand}")
    return statements


def _compile_instant_tests(
    subject: str, field: AttributeField, tests: Sequence[Test], variables: Variables
) -> list[str]:
    """TypeDB's index misses an instant at the end of a range when its zone differs. A copy of the value avoids it."""
    attribute, instant = variables.next("a"), variables.next("v")
    statements = [*bind_attribute(subject, field, attribute), f"let {instant} = {attribute}"]
    for test in tests:
        statements += disjunction([[f"{instant} {test.comparator} {literal(value)}"] for value in test.values])
    return statements


def _may_repeat(filter: Filter) -> bool:
    """Whether one instance could match in more than one way."""
    match filter:
        case nodes.And(filters):
            return any(map(_may_repeat, filters))
        case nodes.Has(field, tests):
            return field.many or any(len(test.values) > 1 for test in tests)
        case nodes.Not() | nodes.Iid() | nodes.IidAfter() | nodes.Isa():
            return False
        case nodes.Or() | nodes.Player() | nodes.Linked() | nodes.Compare():
            return True
