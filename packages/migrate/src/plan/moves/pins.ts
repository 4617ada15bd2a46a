import type { ObjectType, SchemaType } from "@typeloom/model";
import { distinct, flatMap } from "../../collections.ts";
import { lineage } from "../../compare/hierarchy.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, undefine } from "../operation.ts";
import { ownsGoesEarly } from "./removals.ts";

/**
 * TypeDB refuses a move that takes `owns` or `plays` away from instances that use it. So a type that moves
 * declares what it inherited for as long as it travels.
 */
export function pinOperations(layout: Layout): Operation[] {
  return flatMap(layout.unsettled, (type) => {
    const successor = layout.next(type);
    if (type.kind === "attribute" || !successor || !layout.isMoved(type)) return [];
    const arrivesAt = layout.isDetached(type)
      ? []
      : lineage(successor).flatMap((above) => layout.previous(above) ?? []);
    const holders = [type, ...arrivesAt];
    return [...pinOwns(layout, type, successor, holders), ...pinPlays(layout, type, successor, holders)];
  });
}

function pinOwns(layout: Layout, type: ObjectType, successor: SchemaType, holders: readonly SchemaType[]): Operation[] {
  return flatMap(type.owns.values(), ({ attribute, declared }) => {
    if (declared.list || holders.some((holder) => holder.declared.owns.has(attribute.label))) return [];
    if (layout.goesEarly(attribute) || ownsGoesEarly(layout, type, attribute)) return [];
    const capability = `owns ${layout.label(attribute)}`;
    const pin = define("prepare", { label: successor.label, capability });
    const isReleased = layout.next(attribute) && !successor.declared.owns.has(layout.label(attribute));
    return isReleased ? [pin, undefine("contract", `${capability} from ${successor.label}`)] : [pin];
  });
}

function pinPlays(
  layout: Layout,
  type: ObjectType,
  successor: SchemaType,
  holders: readonly SchemaType[],
): Operation[] {
  const inherited = flatMap(lineage(type).reverse(), (above) =>
    holders.includes(above) ? [] : [...above.declared.plays.keys()],
  );
  return flatMap(distinct(inherited), (label) => {
    const role = layout.before.roles.get(label);
    if (!role || holders.some((holder) => holder.declared.plays.has(label)) || layout.goesEarly(role)) return [];
    const capability = `plays ${layout.label(role.relation)}:${role.name}`;
    const pin = define("prepare", { label: successor.label, capability });
    const renamed = layout.nextRole(role)?.label;
    const isReleased = renamed && !successor.declared.plays.has(renamed);
    return isReleased ? [pin, undefine("contract", `plays ${renamed} from ${successor.label}`)] : [pin];
  });
}
