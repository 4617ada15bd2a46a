import { isTypeDBError, type WireCell } from "@typeloom/typedb";
import { printLiteral, type Value } from "@typeloom/typeql";
import { groupBy } from "../collections.ts";
import { isReservedLabel } from "../reserved.ts";
import { conceptOf, type Row, rowsOf, valueIn } from "../runner/answers.ts";
import type { Database } from "../runner/run.ts";

/** A database's data. Roles are scoped labels, and instances are named by any ids. */
export interface Facts {
  readonly instances: readonly { readonly id: string; readonly type: string }[];
  readonly values: readonly { readonly attribute: string; readonly value: Value; readonly owner?: string }[];
  readonly links: readonly { readonly relation: string; readonly role: string; readonly player: string }[];
}

/** Sorted lines that equal data shares, whatever its ids. */
export function factLines({ instances, values, links }: Facts): string[] {
  const valueText = ({ attribute, value }: Facts["values"][number]) => `${attribute} ${printLiteral(value)}`;
  const [owned, linked] = [groupBy(values, ({ owner }) => owner), groupBy(links, ({ relation }) => relation)];
  const names = new Map(
    instances.map(({ id, type }) => [id, `${type} {${(owned.get(id) ?? []).map(valueText).sort().join(", ")}}`]),
  );
  const players = (id: string) => (linked.get(id) ?? []).map(({ role, player }) => `${role}: ${names.get(player)}`);
  const lines = instances.map(({ id }) => `${names.get(id)} (${players(id).sort().join("; ")})`);
  return [...lines, ...new Set(values.map(valueText))].sort();
}

const idOf = (cell: WireCell | undefined) => {
  const concept = conceptOf(cell);
  return concept && "iid" in concept ? concept.iid : "";
};

const labelOf = (cell: WireCell | undefined) => {
  const concept = conceptOf(cell);
  if (!concept || concept.kind === "value") return "";
  return "label" in concept ? concept.label : (concept.type?.label ?? "");
};

/** All the data but the ledger. */
export async function readFacts({ server, name }: Database): Promise<string[]> {
  const transaction = await server.open(name, "read");
  async function rows(query: string): Promise<Row[]> {
    try {
      const all = rowsOf(await transaction.query(query, { answerCountLimit: 1_000_000 }));
      return all.filter(({ x }) => !isReservedLabel(labelOf(x)));
    } catch (error) {
      // A pattern that no type can satisfy is refused rather than answered with nothing.
      if (isTypeDBError(error, "refused") && /INF\d/.test(error.message + error.code)) return [];
      throw error;
    }
  }
  const valueFact = (cell: WireCell | undefined) => {
    const value = valueIn(cell);
    return value ? [{ attribute: labelOf(cell), value }] : [];
  };
  try {
    const things = await rows("match $x isa! $t;");
    const ownerships = await rows("match $x has $a;");
    const links = await rows("match $x links ($role: $p);");
    return factLines({
      instances: things.filter(({ x }) => !valueIn(x)).map(({ x }) => ({ id: idOf(x), type: labelOf(x) })),
      values: [
        ...things.flatMap(({ x }) => valueFact(x)),
        ...ownerships.flatMap(({ x, a }) => valueFact(a).map((fact) => ({ ...fact, owner: idOf(x) }))),
      ],
      links: links.map(({ x, role, p }) => ({ relation: idOf(x), role: labelOf(role), player: idOf(p) })),
    });
  } finally {
    await transaction.close();
  }
}
