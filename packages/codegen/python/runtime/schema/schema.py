from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import create_model

from ..errors import SchemaMismatchError, ValidationError
from .definition import Attribute, Entity, Function, Query, Relation
from .model import Model
from .printing import print_schema
from .resolve import resolve
from .row import Row, label_of_row


class Schema:
    """A set of models: their description at run time, and their TypeQL."""

    def __init__(
        self,
        *,
        attributes: Mapping[str, Attribute] | None = None,
        entities: Mapping[str, Entity] | None = None,
        relations: Mapping[str, Relation] | None = None,
        structs: Sequence[str] = (),
        functions: Mapping[str, Function] | None = None,
        queries: Mapping[str, Query] | None = None,
        rows: Mapping[str, type[Row]] | None = None,
    ) -> None:
        """`rows` has the Pydantic model of each concrete type, by name. One that is left out is made when needed."""
        self.attributes, self.types = resolve(attributes or {}, entities or {}, relations or {})
        self.attributes_by_label = {each.label: each for each in self.attributes.values()}
        self.types_by_label = {each.label: each for each in self.types.values()}
        self.structs = structs
        self.functions = functions or {}
        self.queries = queries or {}
        self._rows = dict(rows or {})

    def type_named(self, name: str) -> Model:
        """A type, with its attributes, roles, links, supertypes and subtypes."""
        if name not in self.types:
            raise ValidationError("", f"there is no type named {name!r}")
        return self.types[name]

    def type_labelled(self, label: str) -> Model:
        if label not in self.types_by_label:
            raise SchemaMismatchError(f"The database has a type, {label}, that these models lack: generate them again")
        return self.types_by_label[label]

    def type_of(self, row: Row) -> Model:
        return self.type_labelled(label_of_row(row))

    def row_class(self, model: Model) -> type[Row]:
        if model.name not in self._rows:
            names = [field.name for field in (*model.attributes.values(), *model.roles.values()) if not field.abstract]
            fields: dict[str, Any] = dict.fromkeys(["type_", *names], (Any, ...))
            self._rows[model.name] = create_model(model.name, __base__=Row, **fields)
        return self._rows[model.name]

    def to_typeql(self) -> str:
        """The models as one `define` query."""
        return print_schema(self)
