from collections.abc import Iterator

from ..client.plan import Plan
from ..client.session import Session
from ..query.expect import child, expect_list
from ..query.filters import all_of, has, is_referenced
from ..query.nodes import Data, Filter, Isa, Key, Path, Player, Reference, Selection, Test
from ..query.parse_data import parse_insert, parse_patch
from ..schema.row import Row
from .change import update
from .insert import insert
from .read import Subject, first


def put(subject: Subject, given: object, at: str) -> Plan[Row]:
    model = subject.model
    data = parse_insert(model, given, at)
    # Without the defaults, which are for new instances only.
    patch = parse_patch(model, given, at)
    keys = (Key(field, value) for field, values in data.values.items() if field.key for value in values)
    reference = next((Reference([model], key) for key in keys), None)
    identity = is_referenced(reference) if reference else all_of(_holding(patch.data))

    finding = first(subject, Selection(all_of([Isa(model, exact=True), identity])))
    inserting = insert(subject, data)
    updating = update(subject, reference, patch) if reference else None

    def execute(session: Session) -> Row:
        found = finding.execute(session)
        if found is None:
            return inserting.execute(session)
        return updating.execute(session) if updating else found

    statements = [*finding.statements, *inserting.statements, *(updating.statements if updating else ())]
    return Plan(statements, execute).atomically("write")


def put_many(subject: Subject, given: object) -> Plan[list[Row]]:
    plans = [put(subject, each, child("data", index)) for index, each in enumerate(expect_list(given, "data"))]
    statements = [statement for plan in plans for statement in plan.statements]
    return Plan(statements, lambda session: [plan.execute(session) for plan in plans]).atomically("write")


def _holding(data: Data) -> Iterator[Filter]:
    for field, values in data.values.items():
        yield from (has(Path(field), Test("==", [value])) for value in values)
    for role, reference in data.links():
        yield Player(role, is_referenced(reference))
