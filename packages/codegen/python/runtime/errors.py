from collections.abc import Sequence


class ClientError(Exception):
    """The base of every error that the client raises."""


class ValidationError(ClientError, ValueError):
    """The call was refused before anything was sent. `path` says where the fault is, such as `where.price.lt`."""

    def __init__(self, path: str, message: str) -> None:
        super().__init__(path, message)
        self.path = path
        self.message = message

    def __str__(self) -> str:
        return f"{self.path}: {self.message}" if self.path else self.message


class NotFoundError(ClientError, LookupError):
    """An instance that the call refers to does not exist."""


class UnreachableError(ClientError, ConnectionError):
    """The server could not be reached or did not answer in time. A write may or may not have been committed."""


class TransactionError(ClientError):
    """A transaction was used after it had ended, or for something that its type does not allow."""


class SchemaMismatchError(ClientError):
    """The database holds something that the models cannot describe."""


class DatabaseError(ClientError):
    """The server refused a request, or would have. `codes` are TypeDB's, and empty if the client saw the fault."""

    def __init__(self, message: str, codes: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.codes = tuple(codes)


class AuthenticationError(DatabaseError):
    """The server refused the user name or the password."""


class ConflictError(DatabaseError):
    """Another transaction changed the same data first. Running the work again may succeed."""


class ConstraintError(DatabaseError):
    """The data breaks a rule of the schema."""


class KeyViolationError(ConstraintError):
    """Another instance has this `@key` or `@unique` value."""


class CardinalityError(ConstraintError):
    """Too few or too many values, players or relations."""
