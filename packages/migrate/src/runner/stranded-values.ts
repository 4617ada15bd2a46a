import { distinct } from "../collections.ts";
import { MigrationError } from "../errors.ts";
import { isaAny } from "../patterns.ts";
import type { Conversion } from "../plan/plan.ts";
import { code } from "../wording.ts";
import { type Ask, conceptOf, pagesOf, type Row } from "./answers.ts";
import { EXAMPLES } from "./examples.ts";

/** Values that a conversion could not carry over: their text by their IID. */
export type UnfitValues = ReadonlyMap<string, string>;

/** Unfit values that only relations hold. Nothing is lost if the migration goes on to delete those relations. */
export interface StrandedValues {
  readonly conversion: Conversion;
  /** The values' text, by the IID of each relation. */
  readonly held: ReadonlyMap<string, readonly string[]>;
}

function doesNotFit({ attribute, valueType }: Conversion, values: readonly string[]): MigrationError {
  const count = values.length.toLocaleString("en");
  const message = `${count} of the values of ${code(attribute)} cannot become ${valueType} unchanged: ${values.slice(0, EXAMPLES).join(", ")}.`;
  return new MigrationError("data-does-not-fit", message);
}

function iidIn(cell: Row[string] | undefined): string {
  const concept = conceptOf(cell);
  return concept && "iid" in concept ? concept.iid : "";
}

/** Notes who holds the values. Throws unless each of them could yet vanish with its owners. */
export async function findStranded(ask: Ask, conversion: Conversion, unfit: UnfitValues): Promise<StrandedValues> {
  const { attribute, owners, independent } = conversion;
  if (independent) throw doesNotFit(conversion, [...unfit.values()]);
  const held = new Map<string, string[]>();
  for await (const rows of pagesOf(ask, `match $a isa! ${attribute}; $x has $a; ${isaAny("$x", owners)}`)) {
    for (const { a, x } of rows) {
      const value = unfit.get(iidIn(a));
      if (value === undefined) continue;
      if (conceptOf(x)?.kind !== "relation") throw doesNotFit(conversion, [...unfit.values()]);
      held.set(iidIn(x), [...(held.get(iidIn(x)) ?? []), value]);
    }
  }
  return { conversion, held };
}

/** After the last step: a relation that is still there would lose its value. */
export async function refuseSurvivors(ask: Ask, { conversion, held }: StrandedValues): Promise<void> {
  const lost: string[] = [];
  for await (const rows of pagesOf(ask, "match relation $type; $x isa! $type;")) {
    for (const { x } of rows) lost.push(...(held.get(iidIn(x)) ?? []));
  }
  if (lost.length > 0) throw doesNotFit(conversion, distinct(lost));
}
