from collections.abc import Sequence
from functools import cache
from typing import Any

from pydantic import BaseModel

from ..client.session import Answer
from ..compile.select import included_entry
from ..errors import SchemaMismatchError
from ..query.nodes import PLAIN, Projection
from ..schema.model import Model, RoleField
from ..schema.row import Row
from ..schema.schema import Schema
from ..values.wire import DECODERS

Document = dict[str, Any]
"""What `fetch_row` makes of an instance."""

# Setting Pydantic's slots directly is twice as fast as `object.__setattr__`.
_set_fields, _set_stated, _set_extras, _set_private = (
    vars(BaseModel)[slot].__set__
    for slot in ("__dict__", "__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__")
)


def documents_of(answer: Answer) -> list[Document]:
    return answer.get("answers") or []


def decode_rows(schema: Schema, documents: Sequence[Document], projection: Projection = PLAIN) -> list[Row]:
    return drain_rows(schema, list(documents), projection)


def drain_rows(schema: Schema, documents: list[Document], projection: Projection) -> list[Row]:
    """Empties `documents`. Freeing each as its row is made keeps Python's cycle collector from running meanwhile."""
    documents.reverse()
    rows: list[Row] = []
    while documents:
        document = documents.pop()
        rows.append(_reader(schema, document["type"]["label"]).row(document, projection))
    return rows


def role_field(relation: Model, document: Document) -> RoleField | None:
    """The role, which TypeDB calls `relation:role`, that the document was reached through."""
    label = _role_label(document)
    return next((field for field in relation.roles.values() if field.label == label), None)


def _role_label(document: Document) -> str:
    return document["role"]["label"].rpartition(":")[2]


# These come from JSON as what they are.
_AS_THEY_COME = ("string", "integer", "boolean")


class _Reader:
    """Makes the rows of one type. The database has checked their values already, so Pydantic does not."""

    def __init__(self, schema: Schema, label: str) -> None:
        self._schema = schema
        self._model = model = schema.type_labelled(label)
        self._class = schema.row_class(model)
        self._class.model_rebuild(_parent_namespace_depth=0)
        stored = [field for field in model.attributes.values() if not field.abstract]
        self._blank: dict[str, object] = {"iid": "", "type_": label, **dict.fromkeys(field.name for field in stored)}
        self._lists = [field.name for field in stored if field.many]
        self._attributes = {
            field.label: (
                field.name,
                field.many,
                None if field.value_type in _AS_THEY_COME else DECODERS[field.value_type],
            )
            for field in stored
        }
        self._as_they_come = {
            field.label: field.name for field in stored if field.value_type in _AS_THEY_COME and not field.many
        }
        self._roles = [(field.name, field.abstract, field.many) for field in model.roles.values()]
        # A player in a specialised role is under the general role's name too.
        self._role_names = {field.label: [role.name for role in field.role.lineage()] for field in model.roles.values()}
        # The names of the fields, by their number, in a row with no roles and in one with all. See `Row.__setattr__`.
        complete = {*self._blank, *(name for name, abstract, _ in self._roles if not abstract)}
        self._stated = {len(names): names for names in (set(self._blank), complete)}

    def row(self, document: Document, projection: Projection) -> Row:
        fields = self._decode_attributes(document)
        extras: dict[str, object] = {}
        if projection.players and self._roles:
            held = self._players(document)
            for name, abstract, many in self._roles:
                (extras if abstract else fields)[name] = _held(many, held.get(name) or [])
        for role, inner in projection.roles:
            own = self._model.roles.get(role.name)
            players = decode_rows(self._schema, document.get(included_entry(role.name), ()), inner)
            (fields if own and not own.abstract else extras)[role.name] = _held((own or role).many, players)
        for link, selection in projection.links:
            included = document.get(included_entry(link.name), ())
            extras[link.name] = decode_rows(self._schema, included, selection.projection)
        return self._construct(fields, extras)

    def _construct(self, fields: dict[str, object], extras: dict[str, object]) -> Row:
        """What `model_construct` does, less its search for aliases and defaults, which is most of its time."""
        row = object.__new__(self._class)
        _set_fields(row, fields)
        _set_stated(row, self._stated.get(len(fields)) or set(fields))
        _set_extras(row, extras)
        _set_private(row, None)
        return row

    def _decode_attributes(self, document: Document) -> dict[str, object]:
        fields = self._blank.copy()
        fields["iid"] = document["iid"]
        as_they_come = self._as_they_come
        for name in self._lists:
            fields[name] = []
        for label, wire in document["attributes"].items():
            if label in as_they_come and wire.__class__ is not list:
                fields[as_they_come[label]] = wire
                continue
            attribute = self._attributes.get(label)
            if attribute is None or wire is None:
                continue
            name, many, decode = attribute
            if wire.__class__ is not list:
                value = decode(wire) if decode else wire
                fields[name] = [value] if many else value
            elif many:
                fields[name] = list(map(decode, wire)) if decode else wire
            elif len(wire) > 1:
                owner = f"{self._model.label} {document['iid']}"
                raise SchemaMismatchError(f"{owner} has several of {label}, and the models allow one")
            elif wire:
                fields[name] = decode(wire[0]) if decode else wire[0]
        return fields

    def _players(self, document: Document) -> dict[str, list[Row]]:
        held: dict[str, list[Row]] = {}
        for each in document.get("players", ()):
            reader = _reader(self._schema, each["type"]["label"])
            player = reader._construct(reader._decode_attributes(each), {})
            for name in self._role_names.get(_role_label(each), ()):
                held.setdefault(name, []).append(player)
        return held


_reader = cache(_Reader)


def _held(many: bool, items: Sequence[object]) -> object:
    return items if many else items[0] if items else None
