from collections.abc import Iterable
from typing import Generic, TypeVar

from ..operations import change, insert, put
from ..query.parse_data import parse_insert, parse_members, parse_patch
from ..query.parse_filter import parse_filter
from .inputs import Filtering
from .reads import Operations, RefT, RowT, WhereT

OwnT = TypeVar("OwnT")
InputT = TypeVar("InputT")
PatchT = TypeVar("PatchT")
MembersT = TypeVar("MembersT")


class Writes(Operations, Generic[RowT, RefT, WhereT, OwnT, InputT, PatchT, MembersT]):
    def insert(self, data: InputT) -> OwnT:
        """Players are refs. A field with a default may be left out."""
        return self._run(insert.insert(self._subject, parse_insert(self._subject.model, data, "data")))

    def insert_many(self, data: Iterable[InputT]) -> list[OwnT]:
        """Inserts all or none, up to 1,000 rows a query."""
        return self._run(insert.insert_many(self._subject, data))

    def put(self, data: InputT) -> OwnT:
        """Updates the instance with this key. With no key, finds one that has all the data. Otherwise inserts."""
        return self._run(put.put(self._subject, data, "data"))

    def put_many(self, data: Iterable[InputT]) -> list[OwnT]:
        return self._run(put.put_many(self._subject, data))

    def update(self, ref: RefT, data: PatchT) -> RowT:
        """Replaces the given fields. None or an empty list clears one, and a function computes one."""
        patch = parse_patch(self._subject.model, data, "data")
        return self._run(change.update(self._subject, self._reference(ref), patch))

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

    def delete(self, ref: RefT) -> None:
        """The instance's relations lose a player, and go when they have none."""
        self._run(change.delete(self._subject.model, self._reference(ref)))

    def delete_many(self, *, where: Filtering[WhereT]) -> int:
        """`where={}` deletes every instance."""
        return self._run(change.delete_many(self._subject.model, parse_filter(self._scope, where, "where")))
