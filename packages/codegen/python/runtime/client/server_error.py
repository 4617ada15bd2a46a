import json
import re

from .. import errors

_BY_CODE: dict[str, type[errors.DatabaseError]] = {
    **dict.fromkeys(("CNT5", "DVL8"), errors.CardinalityError),
    **dict.fromkeys(("CNT9", "DVL9", "DVL13"), errors.KeyViolationError),
    **dict.fromkeys(("CNT6", "CNT7", "CNT8"), errors.ConstraintError),
    "STC2": errors.ConflictError,
}
# An instance in `givenRows` does not exist, or is not of the declared type.
_MISSING_INSTANCE = {"PEX9", "PEX11"}
_TRANSACTION_GONE = "TSV12"


def not_typedb(status: int) -> errors.ClientError:
    return errors.UnreachableError(f"The server answered with status {status}, but not as TypeDB's HTTP API does")


def server_error(status: int, body: bytes) -> errors.ClientError:
    """TypeDB's message is a chain of lines that each start with a code."""
    try:
        reply = json.loads(body)
        message = reply["message"]
        codes = list(dict.fromkeys([*re.findall(r"^\[([A-Z]+\d+)\]", message, re.MULTILINE), reply["code"]]))
    except (ValueError, TypeError, KeyError):
        return not_typedb(status)
    if status == 401:
        return errors.AuthenticationError(message, codes)
    if _TRANSACTION_GONE in codes:
        return errors.TransactionError(message)
    if _MISSING_INSTANCE.intersection(codes):
        return errors.NotFoundError(message)
    return next((_BY_CODE[code] for code in codes if code in _BY_CODE), errors.DatabaseError)(message, codes)
