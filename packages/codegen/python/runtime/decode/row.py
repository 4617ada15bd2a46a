from collections.abc import Sequence
from functools import cache
from typing import Any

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

_set = object.__setattr__


def documents_of(answer: Answer) -> list[Document]:
    return answer.get("answers") or []


def decode_rows(schema: Schema, documents: Sequence[Document], projection: Projection = PLAIN) -> list[Row]:
    return [_reader(schema, document["type"]["label"]).row(document, projection) for document in documents]


def role_field(relation: Model, document: Document) -> RoleField | None:
    """The role, which TypeDB calls `relation:role`, that the document was reached through."""
    label = document["role"]["label"].rpartition(":")[2]
    return next((field for field in relation.roles.values() if field.label == label), None)


_BARE = Projection(players=False)


class _Reader:
    """Makes the rows of one type. The database has checked their values already, so Pydantic does not."""

    def __init__(self, schema: Schema, label: str) -> None:
        self._schema = schema
        self._model = schema.type_labelled(label)
        self._class = schema.row_class(self._model)
        self._class.model_rebuild(_parent_namespace_depth=0)
        stored = [field for field in self._model.attributes.values() if not field.abstract]
        self._attributes = [(field.name, field.label, field.many, DECODERS[field.value_type]) for field in stored]

    def row(self, document: Document, projection: Projection) -> Row:
        fields = self._decode_attributes(document)
        extras: dict[str, object] = {}
        if projection.players and self._model.roles:
            for role, players in self._players(document).items():
                (extras if role.abstract else fields)[role.name] = _held(role, players)
        for role, inner in projection.roles:
            own = self._model.roles.get(role.name)
            players = decode_rows(self._schema, document.get(included_entry(role.name), ()), inner)
            (fields if own and not own.abstract else extras)[role.name] = _held(own or role, players)
        for link, selection in projection.links:
            found = document.get(included_entry(link.name), ())
            extras[link.name] = decode_rows(self._schema, found, selection.projection)

        # What `model_construct` does, less its search for aliases and defaults, which is most of its time.
        row = self._class.__new__(self._class)
        _set(row, "__dict__", fields)
        _set(row, "__pydantic_fields_set__", set(fields))
        _set(row, "__pydantic_extra__", extras)
        _set(row, "__pydantic_private__", None)
        return row

    def _decode_attributes(self, document: Document) -> dict[str, object]:
        fields: dict[str, object] = {"iid": document["iid"], "type_": self._model.label}
        attributes: Document = document["attributes"]
        for name, label, many, decode in self._attributes:
            wire: Any = attributes.get(label)
            is_list = isinstance(attributes.get(label), list)
            if wire is None:
                fields[name] = [] if many else None
            elif many:
                fields[name] = list(map(decode, wire)) if is_list else [decode(wire)]
            elif not is_list:
                fields[name] = decode(wire)
            elif len(wire) <= 1:
                fields[name] = decode(wire[0]) if wire else None
            else:
                owner = f"{self._model.label} {document['iid']}"
                raise SchemaMismatchError(f"{owner} has several of {label}, and the models allow one")
        return fields

    def _players(self, document: Document) -> dict[RoleField, list[Row]]:
        """A player in a specialised role is under the general role's name too."""
        held: dict[RoleField, list[Row]] = {field: [] for field in self._model.roles.values()}
        documents = document.get("players", ())
        for each, player in zip(documents, decode_rows(self._schema, documents, _BARE), strict=True):
            field = role_field(self._model, each)
            for role in field.role.lineage() if field else ():
                held[self._model.roles[role.name]].append(player)
        return held


_reader = cache(_Reader)


def _held(role: RoleField, players: list[Row]) -> list[Row] | Row | None:
    return players if role.many else next(iter(players), None)
