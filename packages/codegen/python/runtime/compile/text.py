from collections.abc import Iterable, Sequence

SUBJECT = "$x"
"""The variable of the instance that a query is about."""


class Variables:
    """Hands out variable names that are unique within one query. Labels never take part in them."""

    def __init__(self) -> None:
        self._count = 0

    def next(self, hint: str) -> str:
        self._count += 1
        return f"${hint}{self._count}"


def block(statements: Iterable[str]) -> str:
    return "{ " + "".join(f"{statement}; " for statement in statements) + "}"


def disjunction(branches: Sequence[list[str]]) -> list[str]:
    return branches[0] if len(branches) == 1 else [" or ".join(map(block, branches))]


def stage(keyword: str, statements: Sequence[str]) -> list[str]:
    """A `match`, `insert` or `delete`, or nothing when it would be empty."""
    return [keyword + "".join(f"\n  {statement};" for statement in statements)] if statements else []


def collapse(kept: Iterable[str], variables: Variables) -> str:
    """Keeps one row for each combination of `kept`. TypeDB's `distinct` can let repeats from an `or` through."""
    return f"reduce {variables.next('n')} = count groupby {', '.join(kept)};"


def window(offset: int | None, limit: int | None) -> list[str]:
    return [*([f"offset {offset};"] if offset else []), *([] if limit is None else [f"limit {limit};"])]


def indent(text: str) -> str:
    return "  " + text.replace("\n", "\n  ")
