import { groupBy } from "../../collections.ts";
import { depthOf } from "../../compare/hierarchy.ts";
import type { Gap } from "../../hazards/defaults.ts";
import { bulkWrite, isaAny } from "../../patterns.ts";
import { code } from "../../wording.ts";
import { type Operation, run } from "../operation.ts";

/** The most specific attributes are filled first, as they also satisfy a requirement on their supertypes. */
export function backfillOperations(gaps: readonly Gap[]): Operation[] {
  const alike = groupBy(gaps, ({ required, fill }) => `${required.label} ${fill?.attribute.label} ${fill?.literal}`);
  return [...alike.values()].flatMap((group) => {
    const [{ required, fill }] = group;
    if (!fill) return [];
    const owners = group.map(({ owner }) => owner.label);
    const query = bulkWrite(
      `match ${isaAny("$x", owners)} not { $x has ${required.label} $_; };`,
      `insert $x has ${fill.attribute.label} ${fill.literal};`,
    );
    const description = `Fill in the default for ${code(fill.attribute.label)}.`;
    return run("backfill", { kind: "backfill", description, query }, -depthOf(required));
  });
}
