import type { GivenRow } from "@typeloom/typedb";
import { isValueType, print } from "@typeloom/typeql";
import { IID, readInput, toGiven } from "../data/values.ts";
import type { RunFailure } from "./run-result.ts";
import type { VettedQuery } from "./vet-script.ts";

export type GivenInputs = Readonly<Record<string, string>>;

/** Reads what was typed for a query's `given` parameters. The values travel beside the query, never inside it. */
export function givenRow({ syntax }: VettedQuery, inputs: GivenInputs): { row?: GivenRow; failure?: RunFailure } {
  if (!syntax.given) return {};
  const typed = new Map(Object.entries(inputs));
  const entries: [string, string | null][] = [];
  for (const { variable, type, span } of syntax.given.parameters) {
    const name = print(variable).slice(1);
    const declared = print(type);
    const label = declared.replace(/\?$/, "");
    const text = typed.get(name) ?? "";
    const refuse = (problem: string) => ({
      failure: { kind: "invalid", message: `$${name}: ${problem}`, span } as const,
    });

    if (text === "" && declared.endsWith("?")) entries.push([name, null]);
    else if (text === "" && label !== "string") return refuse("enter a value for this parameter.");
    else if (isValueType(label)) {
      const { value, error } = readInput(label, text);
      if (!value) return refuse(error);
      entries.push([name, toGiven(value)]);
    } else if (IID.test(text.trim())) entries.push([name, text.trim()]);
    else return refuse(`enter the IID of an entity or a relation. For an attribute, declare its value type instead.`);
  }
  return { row: Object.fromEntries(entries) };
}
