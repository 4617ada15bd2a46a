from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from ..client.plan import Plan, constant
from ..client.session import Session
from ..client.statement import Statement
from ..compile.insert import batch_key, compile_batch, compile_insert, identity_text
from ..decode.row import decode_rows, documents_of
from ..query.expect import child, expect_list
from ..query.nodes import Data
from ..query.parse_data import parse_insert
from ..schema.row import Row
from .read import Subject
from .write_one import only, require_all, write_one

_BATCH_ROWS = 1000
# Keeps a request under the 2 MB that proxies often allow. A character may take four bytes.
_BATCH_CHARACTERS = 400_000
_CHARACTERS_PER_ENTRY = 40


def insert(subject: Subject, data: Data) -> Plan[Row]:
    schema, model = subject
    plan = write_one(
        compile_insert(model, data), data.references(), lambda each: decode_rows(schema, documents_of(each))
    )
    return plan.then(lambda rows: only(rows, f"A player of the {model.label} did not exist when it was inserted"))


def insert_many(subject: Subject, given: object) -> Plan[list[Row]]:
    schema, model = subject
    items = [parse_insert(model, each, child("data", index)) for index, each in enumerate(expect_list(given, "data"))]
    batches = list(_batches(items))

    def statement_of(batch: list[int]) -> Statement:
        if len(batch) == 1:
            return compile_insert(model, items[batch[0]])
        return compile_batch(model, [items[position] for position in batch])

    statements = list(map(statement_of, batches))

    def execute(session: Session) -> list[Row]:
        written: list[list[Row]] = [[] for _ in items]
        for batch, statement in zip(batches, statements, strict=True):
            documents = documents_of(session.run(statement))
            for document, row in zip(documents, decode_rows(schema, documents), strict=True):
                written[batch[int(document.get("index", 0))]].append(row)
        for data, rows in zip(items, written, strict=True):
            if len(rows) != 1:
                require_all(session, data.references())
        return [only(rows, f"A player of data[{position}] does not exist") for position, rows in enumerate(written)]

    return Plan(statements, execute).atomically("write") if items else constant([])


def _batches(items: Sequence[Data]) -> Iterator[list[int]]:
    """The positions of the items that go in each query."""
    alike = defaultdict[Hashable, list[int]](list)
    for position, data in enumerate(items):
        alike[batch_key(data)].append(position)
    for positions in alike.values():
        batch: list[int] = []
        characters = 0
        for position in positions:
            size = _size(items[position])
            if batch and (len(batch) == _BATCH_ROWS or characters + size > _BATCH_CHARACTERS):
                yield batch
                batch, characters = [], 0
            batch.append(position)
            characters += size
        yield batch


def _size(data: Data) -> int:
    texts = [each.value if each.type == "string" else "" for values in data.values.values() for each in values]
    return sum(len(text) + _CHARACTERS_PER_ENTRY for text in (*texts, *map(identity_text, data.references())))
