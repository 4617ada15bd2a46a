"""Constructors that fold constants away.

TypeQL has no `true` or `false` pattern, and it refuses a pattern that no type can satisfy, so neither may be left
inside a filter.
"""

from collections.abc import Iterable, Sequence

from .nodes import And, Filter, Has, Iid, Isa, Not, Or, Path, Player, Reference, Test

ALWAYS: Filter = And(())
NEVER: Filter = Or(())


def all_of(filters: Iterable[Filter]) -> Filter:
    return _join(And, list(filters), empty=ALWAYS, decisive=NEVER)


def any_of(filters: Iterable[Filter]) -> Filter:
    return _join(Or, list(filters), empty=NEVER, decisive=ALWAYS)


def _join(kind: type[And] | type[Or], filters: Sequence[Filter], *, empty: Filter, decisive: Filter) -> Filter:
    if any(each is decisive for each in filters):
        return decisive
    flat = [part for each in filters for part in (each.filters if isinstance(each, kind) else [each])]
    return kind(flat) if len(flat) > 1 else next(iter(flat), empty)


def negate(filter: Filter) -> Filter:
    if filter is ALWAYS:
        return NEVER
    return ALWAYS if filter is NEVER else Not(filter)


def has(path: Path, *tests: Test) -> Filter:
    if any(not test.values for test in tests):
        return NEVER
    filter = Has(path.field, tests)
    return Player(path.via, filter) if path.via else filter


def is_referenced(reference: Reference) -> Filter:
    """Holds for the referenced instance alone."""
    identity = reference.identity
    named = identity if isinstance(identity, Iid) else has(Path(identity.field), Test("==", [identity.value]))
    return all_of([any_of(Isa(model) for model in reference.scope), named])
