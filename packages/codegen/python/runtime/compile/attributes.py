from ..query.nodes import Builtin, Expression, Operation, Path
from ..schema.model import AttributeField
from ..values.literals import literal
from ..values.value_types import Typed
from .text import Variables


def is_exact(field: AttributeField) -> bool:
    """`has name` matches subtypes of `name` too, but those are fields of their own unless `name` is abstract."""
    return not field.abstract and bool(field.attribute.direct_subtypes)


def bind_attribute(owner: str, field: AttributeField, variable: str) -> list[str]:
    return [f"{owner} has {field.label} {variable}", *([f"{variable} isa! {field.label}"] if is_exact(field) else [])]


class Bindings:
    """Binds the attributes that expressions mention. Each attribute, and each role's player, is bound once."""

    def __init__(self, subject: str, variables: Variables) -> None:
        self.statements: list[str] = []
        self._subject = subject
        self._variables = variables
        self._players: dict[str, str] = {}
        self._attributes: dict[tuple[str, str], str] = {}

    def attribute(self, path: Path) -> str:
        owner = self._player(path.via.label) if path.via else self._subject
        key = (owner, path.field.label)
        if key not in self._attributes:
            self._attributes[key] = self._variables.next("a")
            self.statements += bind_attribute(owner, path.field, self._attributes[key])
        return self._attributes[key]

    def expression(self, expression: Expression) -> str:
        match expression:
            case Typed():
                return literal(expression)
            case Path():
                return self.attribute(expression)
            case Operation(operator, left, right):
                return f"({self.expression(left)} {operator} {self.expression(right)})"
            case Builtin(name, operands):
                return f"{name}({', '.join(map(self.expression, operands))})"

    def _player(self, role: str) -> str:
        if role not in self._players:
            self._players[role] = self._variables.next("p")
            self.statements.append(f"{self._subject} links ({role}: {self._players[role]})")
        return self._players[role]
