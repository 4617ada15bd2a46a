from ..query.filters import ALWAYS, NEVER
from ..query.nodes import PLAIN, Filter, Projection, Selection
from ..query.prune import Types, may_have, players_in, prune_link
from ..schema.model import Model
from ..values.literals import quote
from .attributes import Bindings
from .filter import Bound, compile_filter, compile_link, match_once
from .text import SUBJECT, Variables, block, collapse, indent, stage, window

Entries = dict[str, str]


def included_entry(name: str) -> str:
    return f"include {name}"


def sort_entry(index: int) -> str:
    return f"sort {index}"


def compile_select(model: Model, selection: Selection) -> str:
    variables = Variables()
    stages, subject = match_once(model, selection.filter, variables)
    return "\n".join(stages + _order_and_fetch(subject, selection, variables))


def compile_owners(filter: Filter, types: Types) -> str:
    """Every instance that passes a filter on an attribute which these types own."""
    variables = Variables()
    stages = [*stage("match", compile_filter(SUBJECT, filter, variables)), collapse([SUBJECT], variables)]
    return "\n".join(stages + _fetch_in_order(Bound(SUBJECT, types), PLAIN, variables, [], {}))


def compile_connections(model: Model, filter: Filter) -> str | None:
    """Every relation that the matching instance plays in, with the role. None when there can be none."""
    variables = Variables()
    stages, subject = match_once(model, filter, variables)
    types = [each for link in model.links.values() for each in prune_link(link, ALWAYS, subject.types)[1].types]
    if not types:
        return None
    relation, role = variables.next("r"), variables.next("role")
    links = [f"{relation} links ({role}: {SUBJECT})"]
    return "\n".join(stages + _fetch_in_order(Bound(relation, types), PLAIN, variables, links, {"role": role}))


def fetch_row(subject: Bound, projection: Projection, variables: Variables, extra: Entries | None = None) -> list[str]:
    """The last stages of a query, which turn each `subject` into a document. `extra` may bind its `iid` already."""
    variable, entries = subject.variable, dict(extra or {})
    entries["type"] = variables.next("t")
    statements = [f"{variable} isa! {entries['type']}"]
    if "iid" not in entries:
        entries["iid"] = variables.next("i")
        statements.append(f"let {entries['iid']} = iid({variable})")
    entries["attributes"] = f"{{ {variable}.* }}"
    if projection.players:
        entries |= _players(subject, variables)
    entries |= _included(subject, projection, variables)
    body = ",\n".join(f"{quote(key)}: {value}" for key, value in entries.items())
    return [*stage("match", statements), f"fetch {{\n{indent(body)}\n}};"]


def _order_and_fetch(subject: Bound, selection: Selection, variables: Variables) -> list[str]:
    iid = variables.next("i")
    statements, entries = [f"let {iid} = iid({subject.variable})"], {"iid": iid}
    sorts: list[str] = []
    for index, key in enumerate(selection.order):
        if not may_have(subject.types, key.path):
            continue
        bindings = Bindings(subject.variable, variables)
        variable = entries[sort_entry(index)] = bindings.attribute(key.path)
        is_required = key.path.field.min > 0 and not key.path.via
        statements += bindings.statements if is_required else [f"try {block(bindings.statements)}"]
        sorts.append(f"{variable} desc" if key.descending else variable)
    return [
        *stage("match", statements),
        f"sort {', '.join([*sorts, iid])};",
        *window(selection.offset, selection.limit),
        *fetch_row(subject, selection.projection, variables, entries),
    ]


def _fetch_in_order(
    subject: Bound, projection: Projection, variables: Variables, statements: list[str], extra: Entries
) -> list[str]:
    iid = variables.next("i")
    return [
        *stage("match", [*statements, f"let {iid} = iid({subject.variable})"]),
        f"sort {iid};",
        *fetch_row(subject, projection, variables, {"iid": iid, **extra}),
    ]


def _subquery(stages: list[str]) -> str:
    return "[\n" + indent("\n".join(stages)) + "\n]"


def _players(subject: Bound, variables: Variables) -> Entries:
    types = [player for each in subject.types for player in players_in([each], each.roles.values())]
    if not types:
        return {}
    role, player = variables.next("role"), variables.next("p")
    links = [f"{subject.variable} links ({role}: {player})"]
    stages = _fetch_in_order(Bound(player, types), Projection(players=False), variables, links, {"role": role})
    return {"players": _subquery(stages)}


def _included(subject: Bound, projection: Projection, variables: Variables) -> Entries:
    """What cannot match gets no entry, and is decoded as empty."""
    entries: Entries = {}
    for role, inner in projection.roles:
        player = Bound(variables.next("p"), players_in(subject.types, [role]))
        if player.types:
            links = [f"{subject.variable} links ({role.label}: {player.variable})"]
            entries[included_entry(role.name)] = _subquery(_fetch_in_order(player, inner, variables, links, {}))
    for asked, selection in projection.links:
        link, relations = prune_link(asked, selection.filter, subject.types)
        if relations.filter is NEVER:
            continue
        relation = Bound(variables.next("r"), relations.types)
        stages = [
            *stage("match", compile_link(relation.variable, link, subject.variable, relations.filter, variables)),
            collapse([relation.variable], variables),
            *_order_and_fetch(relation, selection, variables),
        ]
        entries[included_entry(link.name)] = _subquery(stages)
    return entries
