from collections.abc import Callable, Iterable
from typing import Any, Generic, TypeVar, overload

from ..operations import change, insert, put
from ..operations.read import Subject
from ..query.parse_data import parse_insert, parse_members, parse_patch
from ..query.parse_filter import parse_filter
from ..schema.row import Row
from .inputs import Filtering
from .reads import Operations, RefT, RowT, WhereT

OwnT = TypeVar("OwnT")
InputT = TypeVar("InputT")
PatchT = TypeVar("PatchT")
MembersT = TypeVar("MembersT")


class Writes(Operations, Generic[RowT, RefT, WhereT, OwnT, InputT, PatchT, MembersT]):
    def insert(self, data: InputT | OwnT) -> OwnT:
        """Takes a dict or a model. Players are refs. A field with a default may be left out."""
        return self._run(insert.insert(self._subject, parse_insert(self._subject.model, data, "data")))

    def insert_many(self, data: Iterable[InputT | OwnT]) -> list[OwnT]:
        """Inserts all or none, up to 1,000 rows a query."""
        return self._run(insert.insert_many(self._subject, data))

    def put(self, data: InputT | OwnT) -> OwnT:
        """Updates the instance with this key. With no key, finds one that has all the data. Otherwise inserts."""
        return self._run(put.put(self._subject, data, "data"))

    def put_many(self, data: Iterable[InputT | OwnT]) -> list[OwnT]:
        return self._run(put.put_many(self._subject, data))

    @overload
    def update(self, ref: RowT, /) -> RowT: ...
    @overload
    def update(self, ref: RefT, data: PatchT) -> RowT: ...
    def update(self, ref: Any, data: object = None) -> Any:
        """Replaces the given fields. None or an empty list clears one, and a function computes one.

        Given only a row, it writes the row's own fields, as they are now.
        """
        schema, model = self._subject
        reference = self._reference(ref)
        if data is None and isinstance(ref, Row):
            model, data = schema.type_of(ref), ref
        return self._run(change.update(Subject(schema, model), reference, parse_patch(model, data, "data")))

    def add(self, ref: RefT, data: MembersT) -> RowT:
        """Adds values or players to those that the instance has."""
        members = parse_members(self._subject.model, "add", data, "data")
        return self._run(change.update(self._subject, self._reference(ref), members))

    def remove(self, ref: RefT, data: MembersT) -> RowT:
        """Takes values or players from the instance. Those that it does not have are passed over."""
        members = parse_members(self._subject.model, "remove", data, "data")
        return self._run(change.update(self._subject, self._reference(ref), members))

    def update_many(self, *, where: Filtering[WhereT], data: PatchT) -> int:
        model = self._subject.model
        return self._run(
            change.update_many(model, parse_filter([model], where, "where"), parse_patch(model, data, "data"))
        )

    def update_each(self, *, where: Filtering[WhereT], data: Callable[[RowT], PatchT]) -> list[RowT]:
        """Reads each match and writes the patch that `data` makes from it, all or none. Gives the changed rows."""
        return self._run(change.update_each(self._subject, parse_filter(self._scope, where, "where"), data))

    def delete(self, ref: RefT) -> None:
        """The instance's relations lose a player, and go when they have none."""
        self._run(change.delete(self._subject.model, self._reference(ref)))

    def delete_many(self, *, where: Filtering[WhereT]) -> int:
        """`where={}` deletes every instance."""
        return self._run(change.delete_many(self._subject.model, parse_filter(self._scope, where, "where")))
