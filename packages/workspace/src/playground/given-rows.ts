import type { GivenRow } from "@typeloom/typedb";
import { isValueType, print } from "@typeloom/typeql";
import { IID, readInput, toGiven } from "../data/values.ts";
import type { GivenInputs } from "./given-inputs.ts";
import type { RunFailure } from "./run-result.ts";
import type { VettedQuery } from "./vet-script.ts";

/**
 * Reads what was typed for a query's `given` parameters. The values travel beside the query, never inside it.
 * A row that is blank for this query is passed over unless all are, since it may be meant for another of the script.
 */
export function givenRows({ syntax }: VettedQuery, inputs: GivenInputs): { rows?: GivenRow[]; failure?: RunFailure } {
  if (!syntax.given) return {};
  const parameters = syntax.given.parameters.map(({ variable, type, span }) => ({
    name: print(variable).slice(1),
    declared: print(type),
    span,
  }));
  const filled = inputs
    .map((row, index) => ({ index, typed: new Map(Object.entries(row)) }))
    .filter(({ typed }) => parameters.some(({ name }) => typed.get(name)));

  const rows: GivenRow[] = [];
  for (const { index, typed } of filled.length > 0 ? filled : [{ index: 0, typed: new Map<string, string>() }]) {
    const entries: [string, string | null][] = [];
    for (const { name, declared, span } of parameters) {
      const reading = readParameter(declared, typed.get(name) ?? "");
      if ("problem" in reading) {
        const place = inputs.length > 1 ? `$${name}, row ${index + 1}` : `$${name}`;
        return { failure: { kind: "invalid", message: `${place}: ${reading.problem}`, span } };
      }
      entries.push([name, reading.sent]);
    }
    rows.push(Object.fromEntries(entries));
  }
  return { rows };
}

function readParameter(declared: string, text: string): { sent: string | null } | { problem: string } {
  const label = declared.replace(/\?$/, "");
  if (text === "" && label !== declared) return { sent: null };
  if (text === "" && label !== "string") return { problem: "enter a value for this parameter." };
  if (isValueType(label)) {
    const { value, error } = readInput(label, text);
    return value ? { sent: toGiven(value) } : { problem: error };
  }
  if (IID.test(text.trim())) return { sent: text.trim() };
  return { problem: "enter the IID of an entity or a relation. For an attribute, declare its value type instead." };
}
