import { printLiteral, type Value } from "@typeloom/typeql";
import { type Ask, conceptOf, type Row, rowsOf, valueIn } from "./answers.ts";

export const EXAMPLES = 5;

export function showValue(value: Value): string {
  const literal = [...printLiteral(value)];
  return literal.length > 80 ? `${literal.slice(0, 79).join("")}…` : literal.join("");
}

async function showInstance(ask: Ask, iid: string, label: string, hasAttributes: boolean): Promise<string> {
  const rows = hasAttributes ? rowsOf(await ask(`match $x iid ${iid}; $x isa! ${label}, has $a; limit 3;`)) : [];
  const owned = rows.flatMap(({ a }) => {
    const [concept, value] = [conceptOf(a), valueIn(a)];
    return concept?.kind === "attribute" && value ? `${concept.type?.label} ${showValue(value)}` : [];
  });
  return `${label} ${iid}${owned.length > 0 ? ` (${owned.join(", ")})` : ""}`;
}

/** A row of a check, in words that let a person find it. Asking a type that owns nothing would be an error. */
export async function showRow(ask: Ask, { x, a }: Row, owners: ReadonlySet<string>): Promise<string> {
  const [instance, value] = [conceptOf(x), valueIn(a)];
  const label = instance && "iid" in instance ? instance.type?.label : undefined;
  const who =
    instance && "iid" in instance && label && (await showInstance(ask, instance.iid, label, owners.has(label)));
  return [value && showValue(value), who].filter(Boolean).join(" on ");
}
