import type { Plan } from "../client/query.ts";
import type { Session, Statement } from "../client/session.ts";
import { compileCall, resultColumn } from "../compile/call.ts";
import { conceptDecoder, conceptRowsOf } from "../decode/concept-rows.ts";
import type { Call } from "../query/nodes.ts";
import type { Models } from "../schema/model.ts";
import { requireAll } from "./write-one.ts";

/** A stream gives an array, and any other function its answer or null. Several results make a tuple. */
export function callFunction(models: Models, call: Call): Plan<unknown> {
  const statement: Statement = { type: "read", text: compileCall(call) };
  const references = call.arguments.flatMap((argument) => (argument.kind === "instance" ? [argument.reference] : []));

  async function execute(session: Session): Promise<unknown> {
    const rows = conceptRowsOf(await session.run(statement));
    if (rows.length === 0) await requireAll(session, references);
    const decode = await conceptDecoder(session, models, rows);
    const answers = rows.map((row) => {
      const tuple = call.results.map((_, index) => decode(row[resultColumn(index)]));
      return tuple.length === 1 ? tuple[0] : tuple;
    });
    return call.stream ? answers : (answers[0] ?? null);
  }

  const givesOnlyValues = call.results.every(({ order }) => order === "by-value");
  return {
    statements: [statement],
    execute: (session) => (givesOnlyValues ? execute(session) : session.atomic({ type: "read" }, execute)),
  };
}
