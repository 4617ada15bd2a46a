import type { Plan } from "../client/query.ts";
import type { GivenRow, Session, Statement } from "../client/session.ts";
import { conceptDecoder, conceptRowsOf } from "../decode/concept-rows.ts";
import { decodeDocument } from "../decode/document.ts";
import { invalid } from "../errors.ts";
import { expectOptions } from "../query/expect.ts";
import type { Argument } from "../query/nodes.ts";
import { parseArgument } from "../query/parse-call.ts";
import type { QueryDefinition } from "../schema/definition.ts";
import type { Models } from "../schema/model.ts";
import { givenText } from "../values/literals.ts";
import { findIid } from "./write-one.ts";

/** The text goes as it was written, and the arguments beside it as the row of its `given` stage. */
export function runQuery(models: Models, definition: QueryDefinition, input: unknown): Plan<unknown[]> {
  const { text, parameters = {}, columns, document = "json" } = definition;
  const statement: Statement = { type: definition.writes ? "write" : "read", text };
  const given = expectOptions(input, Object.keys(parameters));
  const bound = Object.entries(parameters).map(([name, { variable, type }]) => ({
    variable,
    argument: parseArgument(models, type, given[name], name),
  }));

  async function execute(session: Session): Promise<unknown[]> {
    const entries: [string, GivenRow[string]][] = [];
    for (const { variable, argument } of bound) entries.push([variable, await entryOf(session, argument)]);
    const rows = entries.length > 0 ? [Object.fromEntries(entries)] : undefined;
    const answer = await session.run({ ...statement, rows });
    if (answer.answerType !== "conceptRows") {
      return (answer.answers ?? []).map((json) => decodeDocument(models, document, json));
    }
    const found = conceptRowsOf(answer);
    const decode = await conceptDecoder(session, models, found);
    return found.map((row) => {
      const fields = columns ? Object.entries(columns) : Object.keys(row).map((name) => [name, name] as const);
      return Object.fromEntries(fields.map(([name, variable]) => [name, decode(row[variable])]));
    });
  }

  const isOneQuery = definition.document !== undefined && bound.every(({ argument }) => argument.kind !== "instance");
  return {
    statements: [statement],
    execute: (session) => (isOneQuery ? execute(session) : session.atomic({ type: statement.type }, execute)),
  };
}

async function entryOf(session: Session, argument: Argument): Promise<GivenRow[string]> {
  switch (argument.kind) {
    case "absent":
      return null;
    case "value":
      return givenText(argument.value);
    case "instance":
      return findIid(session, argument.reference);
    case "attribute":
      throw invalid(argument.attribute.name, "a saved query takes the value's type, not the attribute's");
  }
}
