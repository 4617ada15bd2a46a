from collections.abc import Iterator, Sequence
from typing import Any, Generic, TypeVar

from ..errors import NotFoundError
from ..operations import read
from ..operations.read import Connection, Page, Subject
from ..query.filters import is_referenced
from ..query.nodes import Reference, Selection
from ..query.parse_reference import describe_reference, parse_reference
from ..query.parse_selection import parse_projection, parse_selection
from .inputs import Filtering
from .plan import Runner

RowT = TypeVar("RowT")
RefT = TypeVar("RefT")
WhereT = TypeVar("WhereT")
OrderT = TypeVar("OrderT")
IncludeT = TypeVar("IncludeT")


class Operations:
    """The operations on one type."""

    def __init__(self, subject: Subject, run: Runner) -> None:
        self._subject = subject
        self._scope = [subject.model]
        self._run = run

    def _reference(self, ref: object) -> Reference:
        return parse_reference(self._scope, ref, "ref")


class Reads(Operations, Generic[RowT, RefT, WhereT, OrderT, IncludeT]):
    def find_many(
        self,
        *,
        where: Filtering[WhereT] | None = None,
        order_by: OrderT | Sequence[OrderT] | None = None,
        offset: int | None = None,
        limit: int | None = None,
        include: IncludeT | None = None,
    ) -> list[RowT]:
        """Every match, of this type or a subtype. Ties, and rows with no order, go by iid."""
        selection = self._selection(where=where, order_by=order_by, offset=offset, limit=limit, include=include)
        return self._run(read.select(self._subject, selection))

    def first(
        self,
        *,
        where: Filtering[WhereT] | None = None,
        order_by: OrderT | Sequence[OrderT] | None = None,
        offset: int | None = None,
        include: IncludeT | None = None,
    ) -> RowT | None:
        selection = self._selection(where=where, order_by=order_by, offset=offset, include=include)
        return self._run(read.first(self._subject, selection))

    def get(self, ref: RefT, *, include: IncludeT | None = None) -> RowT | None:
        """`ref` is a row, or a dict with the `iid`, a key or a unique attribute."""
        projection = parse_projection(self._scope, include, "include")
        selection = Selection(is_referenced(self._reference(ref)), projection=projection)
        return self._run(read.first(self._subject, selection))

    def get_or_raise(self, ref: RefT, *, include: IncludeT | None = None) -> RowT:
        row = self.get(ref, include=include)
        if row is None:
            raise NotFoundError(f"There is no {describe_reference(self._reference(ref))}")
        return row

    def page(
        self,
        *,
        size: int,
        after: str | None = None,
        where: Filtering[WhereT] | None = None,
        order_by: OrderT | Sequence[OrderT] | None = None,
        include: IncludeT | None = None,
    ) -> Page[RowT]:
        """Pass a page's `next` as `after`, with the same `order_by`."""
        selection = self._selection(where=where, order_by=order_by, include=include)
        return self._run(read.page(self._subject, selection, size, after))

    def iterate(
        self,
        *,
        size: int = 2000,
        where: Filtering[WhereT] | None = None,
        order_by: OrderT | Sequence[OrderT] | None = None,
        include: IncludeT | None = None,
    ) -> Iterator[RowT]:
        """Reads a page at a time, the first of them at once. Outside a transaction each is a new snapshot."""
        selection = self._selection(where=where, order_by=order_by, include=include)

        def rows(page: Page[RowT]) -> Iterator[RowT]:
            yield from page.items
            while page.next is not None:
                page = self._run(read.page(self._subject, selection, size, page.next))
                yield from page.items

        return rows(self._run(read.page(self._subject, selection, size, None)))

    def connections(self, ref: RefT) -> list[Connection]:
        """Every relation that the instance plays in."""
        return self._run(read.connections(self._subject, self._reference(ref)))

    def _selection(self, **options: Any) -> Selection:
        return parse_selection(self._scope, options)
