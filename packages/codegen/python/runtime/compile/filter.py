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
    if len(tests) == 1 and len(tests[0].values) == 1 and not is_exact(field):
        return [f"{subject} has {field.label} {tests[0].comparator} {literal(tests[0].values[0])}"]
    attribute = variables.next("a")
    statements = bind_attribute(subject, field, attribute)
    for test in tests:
        statements += disjunction([[f"{attribute} {test.comparator} {literal(value)}"] for value in test.values])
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
