"""The runtime that every Python bundle carries, and the declarative API for models written by hand."""

from .client.client import Client
from .client.collection import Collection
from .client.statement import Statement
from .errors import (
    AuthenticationError,
    CardinalityError,
    ClientError,
    ConflictError,
    ConstraintError,
    DatabaseError,
    KeyViolationError,
    NotFoundError,
    SchemaMismatchError,
    TransactionError,
    UnreachableError,
    ValidationError,
)
from .live.compare import Mismatch
from .operations.aggregate import Group
from .operations.read import Connection, Page
from .query.operand import Condition, Operand, Operands
from .schema.definition import Attribute, Described, Entity, Function, Owns, Plays, Query, Relates, Relation
from .schema.row import Row
from .schema.schema import Schema
from .values.date_time import DateTime
from .values.duration import Duration

__all__ = [
    "Attribute",
    "AuthenticationError",
    "CardinalityError",
    "Client",
    "ClientError",
    "Collection",
    "Condition",
    "ConflictError",
    "Connection",
    "ConstraintError",
    "DatabaseError",
    "DateTime",
    "Described",
    "Duration",
    "Entity",
    "Function",
    "Group",
    "KeyViolationError",
    "Mismatch",
    "NotFoundError",
    "Operand",
    "Operands",
    "Owns",
    "Page",
    "Plays",
    "Query",
    "Relates",
    "Relation",
    "Row",
    "Schema",
    "SchemaMismatchError",
    "Statement",
    "TransactionError",
    "UnreachableError",
    "ValidationError",
]
