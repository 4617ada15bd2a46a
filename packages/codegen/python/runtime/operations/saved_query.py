from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..client.plan import Plan
from ..client.session import Session
from ..client.statement import GivenRow, Statement
from ..decode.concept_rows import concept_decoder, concept_rows_of
from ..decode.document import decode_document
from ..decode.row import documents_of
from ..errors import ValidationError
from ..query.expect import expect_options
from ..query.nodes import Argument, AttributeArgument, Reference
from ..query.parse_call import parse_argument
from ..schema.definition import Query
from ..schema.row import Row
from ..schema.schema import Schema
from ..values.literals import given_text
from ..values.value_types import value_type_of
from .write_one import find_iid


def ad_hoc_query(schema: Schema, text: str, values: Mapping[str, object], *, writes: bool) -> Query:
    """Puts a `given` stage before the text, so that the values never become part of it."""
    parameters: dict[str, tuple[str, str]] = {}
    declared: list[str] = []
    for name, value in values.items():
        if not name.isidentifier():
            raise ValidationError(name, "is not the name of a variable")
        model = schema.type_of(value) if isinstance(value, Row) else None
        parameters[name] = (name, model.name if model else value_type_of(value))
        declared.append(f"${name}: {model.label if model else value_type_of(value)}")
    return Query(
        text=f"given {', '.join(declared)};\n{text}" if declared else text, writes=writes, parameters=parameters
    )


def run_query(schema: Schema, query: Query, arguments: object) -> Plan[list[Any]]:
    """The text goes as it was written, and the arguments beside it as the row of its `given` stage."""
    statement = Statement("write" if query.writes else "read", query.text)
    given = expect_options(arguments, query.parameters)
    bound: dict[str, Argument | None] = {}
    for name, (variable, type_name) in query.parameters.items():
        is_absent = type_name.endswith("?") and given.get(name) is None
        bound[variable] = None if is_absent else parse_argument(schema, type_name, given.get(name), name)

    def execute(session: Session) -> list[Any]:
        entries: GivenRow = {variable: _entry(session, argument) for variable, argument in bound.items()}
        answer = session.run(replace(statement, rows=[entries] if entries else None))
        if answer["answerType"] != "conceptRows":
            return [decode_document(schema, query.document or "json", each) for each in documents_of(answer)]
        rows = concept_rows_of(answer)
        decode = concept_decoder(session, schema, rows)
        if query.columns is None:
            return [{variable: decode(concept) for variable, concept in row.items()} for row in rows]
        return [{name: decode(row.get(variable)) for name, variable in query.columns.items()} for row in rows]

    is_one_query = query.document is not None and not any(isinstance(each, Reference) for each in bound.values())
    plan = Plan([statement], execute)
    return plan if is_one_query else plan.atomically(statement.access)


def _entry(session: Session, argument: Argument | None) -> str | None:
    if isinstance(argument, AttributeArgument):
        raise ValidationError(argument.attribute.name, "a saved query takes the value's type, not the attribute's")
    if isinstance(argument, Reference):
        return find_iid(session, argument)
    return None if argument is None else given_text(argument)
