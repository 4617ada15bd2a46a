"""Makes the calls of the table of cases, which are spelled as in TypeScript."""

import keyword
import math
import operator
import re
from collections.abc import Iterator
from functools import reduce

from studio_client import ValidationError

_RENAMED = {"$type": "type_", "as": "role", "getOrThrow": "get_or_raise"}
_OPERATORS = {
    "plus": operator.add,
    "minus": operator.sub,
    "times": operator.mul,
    "dividedBy": operator.truediv,
    "modulo": operator.mod,
    "power": operator.pow,
    "eq": operator.eq,
    "ne": operator.ne,
    "lt": operator.lt,
    "lte": operator.le,
    "gt": operator.gt,
    "gte": operator.ge,
    "and": operator.and_,
    "or": operator.or_,
    "not": operator.invert,
    "abs": abs,
    "ceil": math.ceil,
    "floor": math.floor,
    "round": round,
}
_ONE_POSITIONAL = {"get", "getOrThrow", "sum", "mean", "median", "std", "min", "max"}
_NO_POSITIONAL = {"findMany", "first", "page", "iterate", "count", "aggregate", "groupBy", "updateMany", "deleteMany"}


def spelled(name):
    name = _RENAMED.get(name) or re.sub(r"(?<=[a-z])[A-Z]", lambda letter: f"_{letter[0].lower()}", name)
    return f"{name}_" if keyword.iskeyword(name) else name


def member(value, key):
    if isinstance(value, list | tuple):
        return value[int(key)]
    return value[key] if isinstance(value, dict) else getattr(value, key)


def resolve(json, kept):
    if isinstance(json, list):
        return [resolve(item, kept) for item in json]
    if not isinstance(json, dict):
        return "type_" if json == "$type" else json
    if "$ref" in json:
        return reduce(member, json["$ref"].split("."), kept)
    if "$expr" in json:
        return lambda fields: _build(json["$expr"], fields)
    return {spelled(key): resolve(value, kept) for key, value in json.items()}


def _build(json, fields):
    if isinstance(json, dict):
        return reduce(getattr, json["field"].split("."), fields)
    if not isinstance(json, list):
        return json
    first, *rest = (_build(operand, fields) for operand in json[1:])
    return _OPERATORS[json[0]](first, *rest) if json[0] in _OPERATORS else getattr(first, json[0])(*rest)


def call(db, step, kept):
    path, args = step["call"].split("."), resolve(step.get("args", []), kept)
    method = reduce(getattr, (spelled(name.removeprefix("$")) for name in path), db)
    takes_keywords = path[0] in ("$functions", "$queries") or path[-1] in _NO_POSITIONAL
    count = 0 if takes_keywords else 1 if path[-1] in _ONE_POSITIONAL else len(args)
    try:
        result = method(*args[:count], **reduce(operator.or_, args[count:], {}))
    except TypeError as error:
        # Python itself refuses a call that lacks an argument.
        if "required keyword-only argument" in str(error):
            raise ValidationError("", str(error)) from error
        raise
    return list(result) if isinstance(result, Iterator) else result
