import re

from .value_types import Typed

_ESCAPES = str.maketrans({'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"})


def quote(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def quote_pattern(pattern: str) -> str:
    """TypeQL keeps the backslashes of a regular expression, and unescapes only its quotes."""
    escaped = re.sub(r'\\.|\\\Z|"', lambda part: part[0].rjust(2, "\\"), pattern, flags=re.DOTALL)
    return f'"{escaped}"'


def escape_pattern(text: str) -> str:
    """A pattern that matches exactly this text."""
    return re.sub(r"[\\^$.*+?()\[\]{}|]", r"\\\g<0>", text)


def literal(typed: Typed) -> str:
    """The only way that a caller's value becomes part of a query's text."""
    return quote(typed.value) if typed.type == "string" else given_text(typed)


def given_text(typed: Typed) -> str:
    """The value as an entry of `givenRows`: TypeDB parses any string there as the declared type."""
    value = typed.value
    match typed.type:
        case "boolean":
            return "true" if value else "false"
        case "double":
            return re.sub(r"^(-?\d+)(?=e)", r"\1.0", repr(value))
        case "decimal":
            digits = format(value, "f")
            return f"{digits}dec" if "." in digits else f"{digits}.0dec"
        case "datetime-tz" if value.zone_name:
            return f"{value.replace(tzinfo=None)} {value.zone_name}"
        case _:
            return str(value)
