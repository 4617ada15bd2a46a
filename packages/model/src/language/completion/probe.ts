import { parse } from "@typeloom/typeql";
import type { VariableType } from "../../query/ir/index.ts";
import type { Schema } from "../../schema/schema.ts";
import { regionsOf, variablesAt } from "../regions.ts";
import { type Cursor, type Frame, PATTERN_STAGES } from "./cursor.ts";

/**
 * The types of the variables in view at the cursor. They are inferred for a query made of what holds
 * there: the finished statements of every open bracket, and the finished part of the current one.
 */
export function probeVariables(schema: Schema, text: string, { frames, preamble }: Cursor): Map<string, VariableType> {
  const statements = frames.flatMap((frame) => [...frame.finished, ...finishedPart(text, frame)]);
  while (/^[a-z]+$/.test(statements.at(-1) ?? "")) statements.pop();
  // The last stage changes nothing, and is a place to ask what the others leave in view.
  const probe = `${preamble}${statements.join("\n")}\ndistinct;`;
  const query = parse(probe).queries.at(-1);
  const known = query ? variablesAt(regionsOf(schema, query), probe.length - 1) : [];
  return new Map([...known].map(([name, { type }]) => [name, type]));
}

function finishedPart(text: string, { clause, words, spans }: Frame): string[] {
  if (!PATTERN_STAGES.includes(clause) || words[0] === "let") return [];
  const isOpenTuple = words.at(-1) === "(" && words.at(-3)?.startsWith("isa");
  const end = spans[isOpenTuple ? words.length - 1 : words.lastIndexOf(",")]?.start;
  return end === undefined || words.indexOf(",") === 1 ? [] : [`${text.slice(spans[0]?.start, end)};`];
}
