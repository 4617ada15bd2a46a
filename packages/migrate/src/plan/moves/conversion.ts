import type { ValueType } from "@typeloom/typeql";
import { bulkWrite, isaAny, valuesQuery } from "../../patterns.ts";
import { castPattern } from "../../values/casts.ts";
import { code } from "../../wording.ts";
import type { Conversion, ConvertStep } from "../plan.ts";

export function keptValuesQuery({ attribute, independent, owners }: Conversion): string {
  return valuesQuery(attribute, independent ? undefined : owners);
}

/** The stages that store `$value` as a `to`, and give it to the owners of `$a`. */
export function copyValueStages(to: string, owners: readonly string[]): string[] {
  const store = `insert $b isa ${to} == $value;`;
  return owners.length > 0 ? [store, `match $x has $a; ${isaAny("$x", owners)}`, "insert $x has $b;"] : [store];
}

export const deleteValuesQuery = (attribute: string): string => bulkWrite(`match $a isa! ${attribute};`, "delete $a;");

export function convertStep(conversion: Conversion, from: ValueType): ConvertStep {
  const { attribute, spare, valueType, owners } = conversion;
  const description = `Convert the values of ${code(attribute)} from ${from} to ${valueType}.`;
  const cast = castPattern(from, valueType);
  if (!cast) return { kind: "convert", description, conversion };
  const query = bulkWrite(keptValuesQuery(conversion), `match ${cast}`, ...copyValueStages(spare, owners));
  return { kind: "convert", description, conversion, query };
}
