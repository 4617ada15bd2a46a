import type { ObjectType, SchemaType } from "@typeloom/model";
import { lineage } from "../../compare/hierarchy.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, undefine } from "../operation.ts";
import { ownsGoesEarly } from "./removals.ts";

/**
 * TypeDB refuses a move that takes `owns` or `plays` away from instances that use it. So a type that moves
 * declares what it inherited for as long as it travels.
 */
export function pinOperations(layout: Layout): Operation[] {
  return layout.unsettled.flatMap((type) => {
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
  return [...type.owns.values()].flatMap(({ attribute, declared }) => {
    if (declared.list || layout.goesEarly(attribute) || ownsGoesEarly(layout, type, attribute)) return [];
    if (holders.some((holder) => holder.declared.owns.has(attribute.label))) return [];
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
  return [...type.plays.values()].flatMap(({ role }) => {
    if (layout.goesEarly(role) || holders.some((holder) => holder.declared.plays.has(role.label))) return [];
    const capability = `plays ${layout.label(role.relation)}:${role.name}`;
    const pin = define("prepare", { label: successor.label, capability });
    const renamed = layout.nextRole(role)?.label;
    const isReleased = renamed && !successor.declared.plays.has(renamed);
    return isReleased ? [pin, undefine("contract", `plays ${renamed} from ${successor.label}`)] : [pin];
  });
}
