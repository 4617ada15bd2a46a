from __future__ import annotations

from collections.abc import Callable, Generator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from typing import Any, Protocol
from urllib.parse import quote

from pydantic_core import from_json

from ..errors import ClientError, TransactionError
from .http import Http
from .statement import Access, Statement

Answer = dict[str, Any]

# The server's own limit would cut a read short at 10,000 answers.
_QUERY_OPTIONS = {"answerCountLimit": 2**53 - 1, "includeInstanceTypes": True, "includeQueryStructure": False}


class Session(Protocol):
    """Where statements run: each in a transaction of its own, or all in one."""

    def run(self, statement: Statement) -> Answer: ...

    def atomic(self, access: Access, timeout: float | None = None) -> AbstractContextManager[Session]:
        """The statements of the block see one snapshot, and none of its writes last if it raises."""
        ...


@dataclass(frozen=True)
class AutoCommit:
    http: Http
    database: str
    on_query: Callable[[Statement], object] | None

    def run(self, statement: Statement) -> Answer:
        target = {"databaseName": self.database, "transactionType": statement.access}
        return self.send("/query", statement, **target, commit=statement.access == "write")

    def send(self, path: str, statement: Statement, /, **extra: object) -> Answer:
        if self.on_query:
            self.on_query(statement)
        body = {"query": statement.text, "queryOptions": _QUERY_OPTIONS, **extra}
        if statement.rows is not None:
            body["givenRows"] = statement.rows
        return from_json(self.http.request("POST", path, body))

    @contextmanager
    def atomic(self, access: Access, timeout: float | None = None) -> Generator[Session]:
        body: dict[str, object] = {"databaseName": self.database, "transactionType": access}
        if timeout is not None:
            body["transactionOptions"] = {"transactionTimeoutMillis": round(timeout * 1000)}
        opened = from_json(self.http.request("POST", "/transactions/open", body))
        transaction = _Transaction(self, f"/transactions/{quote(opened['transactionId'], safe='')}", access)
        try:
            yield transaction
        except BaseException as error:
            transaction.abandon(error)
            raise
        transaction.finish()


class _Transaction:
    def __init__(self, target: AutoCommit, path: str, access: Access) -> None:
        self._target, self._path, self._access = target, path, access
        self._writes = 0
        self._ended: str | None = None

    def run(self, statement: Statement) -> Answer:
        self._require_open()
        if statement.access == "write":
            if self._access == "read":
                raise TransactionError("A read transaction cannot write")
            self._writes += 1
        try:
            return self._target.send(f"{self._path}/query", statement)
        except BaseException as error:
            # TypeDB ends a write transaction when one of its queries fails.
            if self._access == "write":
                self.abandon(error)
            raise

    @contextmanager
    def atomic(self, access: Access, timeout: float | None = None) -> Generator[Session]:
        """TypeDB has no savepoints, so a block that fails after it has written takes the whole transaction with it."""
        before = self._writes
        try:
            yield self
        except BaseException as error:
            if self._writes > before:
                self.abandon(error)
            raise

    def finish(self) -> None:
        self._require_open()
        self._ended = "The transaction has ended: use it only inside its `with` block"
        self._target.http.request("POST", f"{self._path}/{'commit' if self._access == 'write' else 'close'}")

    def abandon(self, cause: BaseException) -> None:
        if self._ended:
            return
        self._ended = f"The transaction was rolled back after an error: {cause!r}"
        # The server may have closed it already, and will when it expires. The cause is what the caller needs.
        with suppress(ClientError):
            self._target.http.request("POST", f"{self._path}/close")

    def _require_open(self) -> None:
        if self._ended:
            raise TransactionError(self._ended)
