from __future__ import annotations

from collections.abc import Callable
from typing import Any, NoReturn, TypeVar

from ..errors import ValidationError
from ..schema.model import RoleField
from ..values.value_types import NUMERIC, ValueType, value_type_of
from .expect import expect_value
from .filters import all_of, any_of, negate
from .nodes import Builtin, Compare, Expression, Filter, Operation, Path, Scope
from .scope import attribute_in, role_in, unknown_field

_AT = "expression"


class Condition:
    """Combine conditions with `&`, `|` and `~`."""

    def __init__(self, filter: Filter) -> None:
        self.filter = filter

    def __and__(self, other: Condition) -> Condition:
        return Condition(all_of([self.filter, other.filter]))

    def __or__(self, other: Condition) -> Condition:
        return Condition(any_of([self.filter, other.filter]))

    def __invert__(self) -> Condition:
        return Condition(negate(self.filter))

    def __bool__(self) -> NoReturn:
        # `a and b` would otherwise drop `a`, and widen a `delete_many`.
        raise ValidationError(_AT, "use &, | and ~ in place of `and`, `or`, `not` and chained comparisons")


def _comparison(comparator: str) -> Callable[[Operand, Any], Any]:
    def compare(left: Operand, right: Any) -> Condition:
        return Condition(Compare(comparator, left.expression, _beside(left.type, right).expression))

    return compare


def _arithmetic(operator: str, *, reflected: bool = False) -> Callable[[Operand, Any], Operand]:
    def operate(this: Operand, given: Any) -> Operand:
        other = _beside(this.type if this.type in (*NUMERIC, "string") else "duration", given)
        left, right = (other, this) if reflected else (this, other)
        return Operand(
            _result_type(operator, this.type, other.type), Operation(operator, left.expression, right.expression)
        )

    return operate


def _builtin(name: str, result: ValueType | None = None) -> Callable[[Operand], Operand]:
    return lambda operand: Operand(result or operand.type, Builtin(name, [operand.expression]))


def _extreme(name: str) -> Callable[[Operand, Any], Operand]:
    return lambda this, other: Operand(this.type, Builtin(name, [this.expression, _as(this.type, other).expression]))


class Operand:
    """A value that the database computes. A condition on an attribute that is absent does not hold."""

    def __init__(self, value_type: ValueType, expression: Expression) -> None:
        self.type: ValueType = value_type
        self.expression = expression

    def __bool__(self) -> NoReturn:
        raise ValidationError(_AT, "the database computes this value, so Python cannot test it: compare it")

    __eq__ = _comparison("==")
    __ne__ = _comparison("!=")
    __lt__ = _comparison("<")
    __le__ = _comparison("<=")
    __gt__ = _comparison(">")
    __ge__ = _comparison(">=")
    contains = _comparison("contains")
    like = _comparison("like")

    __add__ = _arithmetic("+")
    __sub__ = _arithmetic("-")
    __mul__ = _arithmetic("*")
    __truediv__ = _arithmetic("/")
    __mod__ = _arithmetic("%")
    __pow__ = _arithmetic("^")
    __radd__ = _arithmetic("+", reflected=True)
    __rsub__ = _arithmetic("-", reflected=True)
    __rmul__ = _arithmetic("*", reflected=True)
    __rtruediv__ = _arithmetic("/", reflected=True)
    __rmod__ = _arithmetic("%", reflected=True)
    __rpow__ = _arithmetic("^", reflected=True)

    __abs__ = _builtin("abs")
    __ceil__ = _builtin("ceil", "integer")
    __floor__ = _builtin("floor", "integer")
    __round__ = _builtin("round", "integer")
    length = _builtin("len", "integer")
    min = _extreme("min")
    max = _extreme("max")


def _as(value_type: ValueType, given: Any) -> Operand:
    return given if isinstance(given, Operand) else Operand(value_type, expect_value(value_type, given, _AT))


def _beside(value_type: ValueType, given: Any) -> Operand:
    """A plain number takes the type of what it meets, unless that would cut off or round its fraction."""
    own = value_type_of(given)
    keeps_own = (value_type == "integer" and own in NUMERIC) or (value_type == "double" and own == "decimal")
    return _as(own if keeps_own else value_type, given)


def _result_type(operator: str, left: ValueType, right: ValueType) -> ValueType:
    if left not in NUMERIC:
        return left
    if operator in "/^" or "double" in (left, right):
        return "double"
    if left == right == "integer":
        return "integer"
    return "double" if operator == "%" else "decimal"


class Operands:
    """The attributes of a type, and those of its players under each role's name, as the start of expressions."""

    def __init__(self, scope: Scope, at: str, via: RoleField | None = None) -> None:
        self._scope, self._at, self._via = scope, at, via

    def __getattr__(self, name: str) -> Any:
        if field := attribute_in(self._scope, name):
            return Operand(field.value_type, Path(field, self._via))
        if not self._via and (role := role_in(self._scope, name)):
            return Operands(role.players, f"{self._at}.{name}", role)
        raise unknown_field(self._scope, f"{self._at}.{name}")


_Built = TypeVar("_Built", Condition, Operand)


def evaluate(build: Callable[[Operands], object], scope: Scope, expected: type[_Built], at: str) -> _Built:
    """Runs a caller's function on the operands of `scope`, and checks what it gives back."""
    result = build(Operands(scope, at))
    if not isinstance(result, expected):
        raise ValidationError(at, "the function must return what it builds from its argument, such as `x.price > 5`")
    return result
