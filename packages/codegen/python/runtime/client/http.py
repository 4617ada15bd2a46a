import json
import re
import time
import weakref
from contextlib import suppress
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from ssl import SSLContext

from ..errors import UnreachableError, ValidationError
from .server_error import server_error

_URL = re.compile(r"(https?)://((?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?)(/[^?#\s]*)?", re.IGNORECASE)
# A server may close an idle connection just as a request goes out, and a write cannot be sent twice.
_REUSE_SECONDS = 1.0

_Idle = list[tuple[HTTPConnection, float]]


class Http:
    """Signed-in requests to one server, from any thread. One is sent again only when the server refused its token.

    Redirects are not followed: that would hand the password to another address.
    """

    def __init__(self, url: str, username: str, password: str, timeout: float, ssl: SSLContext | None = None) -> None:
        parts = _URL.fullmatch(url)
        if not parts:
            raise ValidationError("url", "expected an address such as http://localhost:8000, with no password in it")
        self._url, self._is_secure, self._host = url, parts[1].lower() == "https", parts[2]
        self._prefix = (parts[3] or "").rstrip("/")
        self._credentials = {"username": username, "password": password}
        self._timeout, self._ssl = timeout, ssl
        self._token: str | None = None
        self._idle: _Idle = []
        weakref.finalize(self, _close_all, self._idle)

    def request(self, method: str, path: str, body: object = None) -> bytes:
        """The body of a successful reply."""
        status, reply = self._send(method, path, body, self._token or self._sign_in())
        if status == 401:
            status, reply = self._send(method, path, body, self._sign_in())
        if status != 200:
            raise server_error(status, reply)
        return reply

    def _sign_in(self) -> str:
        status, reply = self._send("POST", "/signin", self._credentials, None)
        found = re.search(rb'"token"\s*:\s*"([\w.~+/=-]+)"', reply)
        if status != 200 or not found:
            raise server_error(status, reply)
        token = self._token = found[1].decode()
        return token

    def _send(self, method: str, path: str, body: object, token: str | None) -> tuple[int, bytes]:
        headers = {"content-type": "application/json", **({"authorization": f"Bearer {token}"} if token else {})}
        payload = None if body is None else json.dumps(body, ensure_ascii=False).encode()
        connection = self._connection()
        try:
            connection.request(method, f"{self._prefix}/v1{path}", payload, headers)
            response = connection.getresponse()
            reply = response.status, response.read()
        except (OSError, HTTPException) as error:
            connection.close()
            late = isinstance(error, TimeoutError)
            problem = f"did not answer within {self._timeout} s" if late else f"could not be reached: {error}"
            raise UnreachableError(f"TypeDB at {self._url} {problem}") from error
        self._idle.append((connection, time.monotonic()))
        return reply

    def _connection(self) -> HTTPConnection:
        with suppress(IndexError):
            while True:
                connection, since = self._idle.pop()
                if time.monotonic() - since < _REUSE_SECONDS:
                    return connection
                connection.close()
        if self._is_secure:
            return HTTPSConnection(self._host, timeout=self._timeout, context=self._ssl)
        return HTTPConnection(self._host, timeout=self._timeout)


def _close_all(idle: _Idle) -> None:
    for connection, _ in idle:
        connection.close()
