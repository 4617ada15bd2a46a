from ..query.nodes import Argument, AttributeArgument, Call, Reference
from ..values.literals import literal
from ..values.value_types import Typed
from .filter import compile_reference
from .text import Variables, stage, window


def result_column(index: int) -> str:
    return f"result{index}"


def compile_call(call: Call) -> str:
    variables = Variables()
    bound = [_bind(argument, variables) for argument in call.arguments]
    columns = {f"${result_column(index)}": result for index, result in enumerate(call.results)}
    targets = ", ".join(f"{name}?" if result.optional else name for name, result in columns.items())
    statements = [statement for _, binding in bound for statement in binding]
    statements.append(f"let {targets} {'in' if call.stream else '='} {call.label}({', '.join(t for t, _ in bound)})")

    # A whole stream keeps the function's own order unless asked. A slice of one needs the same order every time.
    keys = [f"${result_column(index)}{' desc' if descending else ''}" for index, descending in call.sorts.items()]
    is_sorted = bool(keys) or (call.offset, call.limit) != (None, None)
    for index, (name, result) in enumerate(columns.items()):
        if not is_sorted or index in call.sorts:
            continue
        if result.order == "by-value":
            keys.append(name)
        elif result.order == "by-iid":
            keys.append(variables.next("i"))
            statements.append(f"let {keys[-1]} = iid({name})")
    sort = [f"sort {', '.join(keys)};"] if keys else []
    select = f"select {', '.join(columns)};"
    return "\n".join([*stage("match", statements), *sort, *window(call.offset, call.limit), select])


def _bind(argument: Argument, variables: Variables) -> tuple[str, list[str]]:
    match argument:
        case Typed():
            return literal(argument), []
        case AttributeArgument(attribute, value):
            term = variables.next("a")
            return term, [f"{term} isa {attribute.label}", f"{term} == {literal(value)}"]
        case Reference():
            term = variables.next("p")
            return term, compile_reference(term, argument, variables)
