import type { AttributeType, ObjectType } from "@typeloom/model";
import { distinct, flatMap } from "../../collections.ts";
import { unsettledTypes } from "../../compare/unsettled.ts";
import { affectedTypes } from "../../impact/affected.ts";
import { holdsData, type KeptValues, keptValues, ownershipsBy } from "../../impact/edges.ts";
import { bulkWrite, isaAny } from "../../patterns.ts";
import { code, listed } from "../../wording.ts";
import type { Layout } from "../layout.ts";
import { define, move, type Operation, run, undefine } from "../operation.ts";
import type { Step } from "../plan.ts";
import { turnsAbstractEarly } from "./abstractness.ts";
import { convertStep, copyValueStages, deleteValuesQuery } from "./conversion.ts";
import { deleteInstances } from "./removals.ts";

/** What happens to the values of attributes that stay: they are converted, or lose owners, or both. */
export function attributeDataOperations(layout: Layout): Operation[] {
  const unsettled = unsettledTypes(layout.pairing);
  const reached = flatMap(affectedTypes(layout.pairing), (type) => {
    if (type.kind === "attribute") return [type];
    const changed = ownershipsBy(layout.pairing, type).filter(({ was, now }) => !now || unsettled.has(was));
    return changed.map(({ was }) => was);
  });
  return flatMap(distinct(reached).filter(holdsData), (type) => {
    const successor = layout.next(type);
    if (!successor) return [];
    const kept = keptValues(layout, type);
    const keepsAny = kept.independent || kept.keepers.length > 0;
    const isEmptied = layout.isRetyped(type) || !holdsData(successor);
    if (isEmptied && !keepsAny) return [deleteInstances("clear", successor.label, "attribute")];
    if (isEmptied && holdsData(successor)) return convert(layout, type, successor, kept);
    const phase = isEmptied || layout.isListed(type) ? "clear" : "delete";
    return [...disown(layout, phase, successor, kept.losers), ...sweep(phase, type, successor)];
  });
}

/** The spare attribute is declared where it will be inherited for the whole migration, and no more often. */
export function topmost(layout: Layout, types: readonly ObjectType[]): ObjectType[] {
  const all = new Set(types);
  return types.filter((type) => !type.supertype || !all.has(type.supertype) || layout.isMoved(type));
}

const clear = (description: string, attribute: string): Step => ({
  kind: "delete",
  description,
  query: deleteValuesQuery(attribute),
});

/** A value type cannot change while there are values, so they wait in a spare attribute. */
function convert(layout: Layout, type: AttributeType, successor: AttributeType, kept: KeptValues): Operation[] {
  const { label, valueType } = successor;
  if (!type.valueType || !valueType) return [];
  const spare = layout.spare();
  const conversion = {
    attribute: label,
    spare,
    valueType,
    independent: kept.independent,
    owners: kept.keepers.map(layout.label),
  };
  const owners = kept.keepers.filter((owner) => !layout.next(owner)?.abstract).map(layout.label);
  const restore = bulkWrite(`match $a isa ${spare}; let $value = $a;`, ...copyValueStages(label, owners));
  const step = convertStep(conversion, type.valueType);
  return [
    define("prepare", { label: spare, kind: "attribute", annotations: ["@independent"] }),
    define("prepare", { label: spare, capability: `value ${valueType}` }),
    ...topmost(layout, kept.keepers).map((owner) =>
      define("prepare", { label: layout.label(owner), capability: `owns ${spare}` }),
    ),
    run("stash", step),
    ...(step.query ? [run("stash", clear(`Delete the originals from ${code(label)}.`, label))] : []),
    run("unstash", move(`Put the converted values back in ${code(label)}.`, restore)),
    run("unstash", clear("Delete the spare copies.", spare)),
    undefine("contract", spare, 2),
  ];
}

function disown(layout: Layout, phase: "clear" | "delete", { label }: AttributeType, losers: readonly ObjectType[]) {
  const owners = losers
    .filter((owner) => {
      const successor = layout.next(owner);
      return phase === "clear" || (successor && !turnsAbstractEarly(successor));
    })
    .map(layout.label);
  if (owners.length === 0) return [];
  const query = bulkWrite(`match $a isa! ${label}; $x has $a; ${isaAny("$x", owners)}`, "delete has $a of $x;");
  return [run(phase, { kind: "delete", description: `Take ${code(label)} away from ${listed(owners)}.`, query })];
}

/** TypeDB would drop unowned values at commit, but until then they would be held to the new constraints. */
function sweep(phase: "clear" | "delete", type: AttributeType, successor: AttributeType): Operation[] {
  if (!type.independent || successor.independent) return [];
  const owners = phase === "clear" ? type.owners : successor.owners;
  const unowned = owners.some(holdsData) ? " not { $owner has $a; };" : "";
  const query = bulkWrite(`match $a isa! ${successor.label};${unowned}`, "delete $a;");
  const description = `Delete the values of ${code(successor.label)} that have no owner.`;
  return [run(phase, { kind: "delete", description, query }, 3)];
}
