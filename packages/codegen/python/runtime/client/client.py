import copy
import json
from collections.abc import Callable, Generator, Mapping
from contextlib import contextmanager
from ssl import SSLContext
from typing import TYPE_CHECKING, Any, NoReturn, Self
from urllib.parse import quote

from ..errors import DatabaseError, ValidationError
from ..live.compare import Mismatch, compare_schemas
from ..live.read import read_live_schema
from ..operations.call import call_function
from ..operations.owners import owners
from ..operations.read import Subject
from ..operations.saved_query import ad_hoc_query, run_query
from ..query.parse_call import parse_call
from ..schema.row import Row
from ..schema.schema import Schema
from .collection import Collection
from .http import Http
from .inputs import ResultOrder
from .plan import Plan, Runner
from .session import AutoCommit, Session
from .statement import Statement


class _Routines:
    def __init__(self, schema: Schema, run: Runner) -> None:
        self._schema = schema
        self._run = run


class Functions(_Routines):
    """A stream gives a list, and any other function its answer or None. Several results make a tuple."""

    def __call__(
        self,
        name: str,
        arguments: Mapping[str, object],
        order_by: ResultOrder | None = None,
        offset: int | None = None,
        limit: int | None = None,
    ) -> Any:
        call = parse_call(self._schema, name, arguments, order_by, offset, limit)
        return self._run(call_function(self._schema, call))


class Queries(_Routines):
    def __call__(self, name: str, arguments: Mapping[str, object]) -> Any:
        if name not in self._schema.queries:
            raise ValidationError("", f"there is no saved query named {name!r}")
        return self._run(run_query(self._schema, self._schema.queries[name], arguments))


class _Planned(BaseException):
    """Stops a call at its first query, and takes the plan to `to_typeql`."""


class Client:
    """A client for one database, which threads may share. It connects on first use, and there is nothing to close."""

    def __init__(
        self,
        schema: Schema,
        *,
        url: str,
        database: str,
        username: str = "admin",
        password: str = "password",
        timeout: float = 60,
        ssl: SSLContext | None = None,
        on_query: Callable[[Statement], object] | None = None,
    ) -> None:
        if not database.strip("."):
            raise ValidationError("database", "expected the database's name")
        self.schema = schema
        self._target = AutoCommit(Http(url, username, password, timeout, ssl), database, on_query)
        self._path = f"/databases/{quote(database, safe='')}"
        self._use(self._target)

    def _use(self, session: Session) -> Self:
        self._session = session
        self._run: Runner = lambda plan: plan.execute(session)
        return self

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            # A type with the name of one of the client's own members has underscores added.
            while name and not name.startswith("_"):
                if name in self.schema.types:
                    return self.collection(name)
                if not name.endswith("_"):
                    break
                name = name[:-1]
            raise AttributeError(f"The client has no member or type named {name!r}")

    def collection(self, name: str) -> Collection[Any, Any, Any, Any, Any, Any, Any, Any, Any, Any, Any, Any, Any]:
        """The operations on a type whose name is known only at run time."""
        return Collection(Subject(self.schema, self.schema.type_named(name)), self._run)

    @property
    def functions(self) -> Functions:
        return Functions(self.schema, self._run)

    @property
    def queries(self) -> Queries:
        return Queries(self.schema, self._run)

    @contextmanager
    def transaction(self, *, read_only: bool = False, timeout: float | None = None) -> Generator[Self]:
        """Commits when the block ends and rolls back when it raises. Inside another transaction it joins that one.

        `timeout` is in seconds, and the server's own is five minutes.
        """
        with self._session.atomic("read" if read_only else "write", timeout) as session:
            yield copy.copy(self)._use(session)

    def owners(self, attribute: str, value: object) -> list[Row]:
        """Every instance, of any type, that has this value or one that passes this filter."""
        return self._run(owners(self.schema, attribute, value))

    def read(self, text: str, /, **values: object) -> list[Any]:
        """Runs TypeQL of your own. Each keyword binds the variable of that name, to a value or to a row."""
        return self._run(run_query(self.schema, ad_hoc_query(self.schema, text, values, writes=False), values))

    def write(self, text: str, /, **values: object) -> list[Any]:
        """As `read`, for a query that writes."""
        return self._run(run_query(self.schema, ad_hoc_query(self.schema, text, values, writes=True), values))

    def to_typeql(self, call: Callable[[Self], object]) -> str:
        """The TypeQL of a call, which is not run: `db.to_typeql(lambda db: db.book.count())`."""

        def stop(plan: Plan[Any]) -> NoReturn:
            raise _Planned(plan.to_typeql())

        planner = copy.copy(self)
        planner._run = stop
        try:
            call(planner)
        except _Planned as planned:
            return str(planned)
        raise ValidationError("call", "the function must make a query with the client that it is given")

    def check_schema(self) -> list[Mismatch]:
        """How the database's schema no longer fits these models. Empty while it does."""
        text = self._target.http.request("GET", f"{self._path}/schema").decode()
        return compare_schemas(self.schema, read_live_schema(text))

    def create_database(self) -> None:
        """Makes the database, with the schema of these models."""
        http, name = self._target.http, self._target.database
        if any(each["name"] == name for each in json.loads(http.request("GET", "/databases"))["databases"]):
            raise DatabaseError(f"The database {name} exists")
        body = {"databaseName": name, "transactionType": "schema", "query": self.schema.to_typeql(), "commit": True}
        http.request("POST", self._path)
        http.request("POST", "/query", body)
