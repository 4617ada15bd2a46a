from typing import Any

from ..client.plan import Plan
from ..client.session import Session
from ..client.statement import Statement
from ..compile.call import compile_call, result_column
from ..decode.concept_rows import concept_decoder, concept_rows_of
from ..query.nodes import Call, Reference
from ..schema.schema import Schema
from .write_one import require_all


def call_function(schema: Schema, call: Call) -> Plan[Any]:
    statement = Statement("read", compile_call(call))

    def execute(session: Session) -> Any:
        rows = concept_rows_of(session.run(statement))
        if not rows:
            require_all(session, (argument for argument in call.arguments if isinstance(argument, Reference)))
        decode = concept_decoder(session, schema, rows)
        tuples = [tuple(decode(row.get(result_column(index))) for index in range(len(call.results))) for row in rows]
        found = [each[0] if len(each) == 1 else each for each in tuples]
        return found if call.stream else next(iter(found), None)

    plan = Plan([statement], execute)
    return plan if all(result.order == "by-value" for result in call.results) else plan.atomically("read")
