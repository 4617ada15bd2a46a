"""What a bundle's API models are made of."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, TypeVar, cast

from pydantic import BaseModel, ConfigDict, StringConstraints, model_validator
from pydantic_core import CoreSchema

from .errors import ValidationError
from .query.expect import expect_mapping, is_mapping
from .schema.row import Row, label_of_row
from .schema.schema import Schema


class _WithoutNone:
    def __get_pydantic_core_schema__(self, source: Any, handler: Callable[[Any], Any]) -> CoreSchema:
        return handler(source)["schema"]


_Held = TypeVar("_Held")
NotNull = Annotated[_Held | None, _WithoutNone()]
"""None when a body leaves the field out. A body may not give it as null."""

Id = Annotated[str, StringConstraints(pattern="^0x([0-9a-fA-F]{2})+$")]


class Outgoing(BaseModel):
    """What goes out may gain fields, so unknown ones are dropped."""

    model_config = ConfigDict(defer_build=True, protected_namespaces=(), validate_by_name=True, serialize_by_alias=True)


class Incoming(BaseModel):
    """What comes in may have no unknown field: a misspelt one would be lost."""

    model_config = Outgoing.model_config | ConfigDict(extra="forbid")

    __synced__: ClassVar[Sequence[tuple[str, str]]] = ()
    """Where a body has only one field of a pair, the other takes its value before the model checks both."""

    @model_validator(mode="before")
    @classmethod
    def _fill_synced(cls, given: Any) -> Any:
        if not cls.__synced__ or not is_mapping(given):
            return given
        body = dict(expect_mapping(given, ""))
        for pair in cls.__synced__:
            spelled = {name: name if name in body else _json_key(cls, name) for name in pair}
            first, second = spelled[pair[0]], spelled[pair[1]]
            if first in body or second in body:
                body.setdefault(second, body.setdefault(first, body.get(second)))
        return body


def _json_key(model: type[BaseModel], name: str) -> str:
    return model.model_fields[name].serialization_alias or name


def _map_held(held: Any, convert: Callable[[Any], object]) -> object:
    if isinstance(held, list):
        return [convert(item) for item in cast(list[object], held)]
    return None if held is None else convert(held)


@dataclass(frozen=True, kw_only=True)
class Converters:
    """Between the API's models and the client's rows and arguments."""

    schema: Schema
    id_field: str
    type_field: str
    renamed: Mapping[str, str]
    """JSON keys, by the field's name in the client."""
    extras: Sequence[str]
    """The keys of fields that the options added, which no attribute backs."""
    outputs: Mapping[str, type[Outgoing]]

    def to_out(self, row: Row, /, **extras: object) -> Any:
        """The Out model of a row's own type. `extras` fills the fields that the options added."""
        model, fields = self.schema.type_of(row), vars(row)
        if model.label not in self.outputs:
            raise ValidationError("row", f"the API has no Out model of {model.label}")
        body = self._identify(row)
        for name in fields.keys() & {*model.attributes, *model.roles}:
            body[self.renamed.get(name, name)] = (
                _map_held(fields[name], self._identify) if name in model.roles else fields[name]
            )
        return self.outputs[model.label].model_validate(body | extras)

    def to_input(self, body: Incoming) -> Any:
        """A Create or a Patch as the argument of `insert` or `update`: its defaults, and what it was given.

        A field that the type lacks is passed on, so that the client refuses it and it is not lost.
        """
        given: dict[str, Any] = {
            _json_key(type(body), name): value
            for name, value in body
            if value is not None or name in body.model_fields_set
        }
        model = self.schema.type_labelled(given.pop(self.type_field))
        names = {self.renamed.get(name, name): name for name in (*model.attributes, *model.roles)}
        return {
            names.get(key, key): _map_held(value, lambda iid: {"iid": iid}) if names.get(key) in model.roles else value
            for key, value in given.items()
            if key in names or key not in self.extras
        }

    def _identify(self, row: Row) -> dict[str, object]:
        return {self.id_field: row.iid, self.type_field: label_of_row(row)}
