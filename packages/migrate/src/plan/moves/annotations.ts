import {
  annotationCategory,
  type CapabilityDeclaration,
  isValueAnnotation,
  printAnnotation,
  type SchemaAnnotation,
  type SchemaType,
  sameAnnotation,
} from "@typeloom/model";
import { flatMap } from "../../collections.ts";
import { depthOf } from "../../compare/hierarchy.ts";
import { capabilityHead } from "../../compare/meaning.ts";
import { type Pair, pairAnnotations, pairCapabilities, sameAnnotations } from "../../compare/sites.ts";
import { unsettledTypes } from "../../compare/unsettled.ts";
import { affectedTypes } from "../../impact/affected.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, redefine, undefine } from "../operation.ts";
import { hasAbstractSubtype } from "./abstractness.ts";

/** These are checked at once, against the data, the value type and one another. */
export function isCheckedAtOnce(annotation: SchemaAnnotation): boolean {
  return isValueAnnotation(annotation) || annotation.name === "key" || annotation.name === "unique";
}

/** The annotations of everything that both schemas declare. Changed rules are lifted first and set again last. */
export function annotationOperations(layout: Layout): Operation[] {
  const isShaken = layout.unsettled.some((type) => layout.isMoved(type) || layout.isRetyped(type));
  const unsettled = unsettledTypes(layout.pairing);
  return flatMap(affectedTypes(layout.pairing), (type) => {
    if (!unsettled.has(type) && !constrainsOwned(type)) return [];
    const successor = layout.next(type);
    const value = { before: type.declared.value, after: successor?.declared.value };
    return [
      ...(successor ? [...ofType(type, successor), ...ofCapability(layout, type, successor, value)] : []),
      ...flatMap(pairCapabilities(layout.pairing, type), (site) => {
        if (!site.before || site.before.kind === "value") return [];
        if (successor && site.after) return ofCapability(layout, type, successor, site);
        return ofLeftover(layout, type, site.before, isShaken);
      }),
    ];
  });
}

/** Such rules are lifted when the attribute gets another value type, even if they stay as they are. */
function constrainsOwned({ declared }: SchemaType): boolean {
  for (const { annotations } of declared.owns.values()) if (annotations.some(isCheckedAtOnce)) return true;
  return false;
}

const isSame = ({ before, after }: Pair<SchemaAnnotation>) => before && after && sameAnnotation(before, after);

/** `@abstract` and `@independent` have their own moments. */
function ofType(type: SchemaType, { label, declared }: SchemaType): Operation[] {
  if (sameAnnotations(type.declared, declared)) return [];
  return pairAnnotations(type.declared, declared).flatMap(({ before, after }) => {
    const { name } = before ?? after ?? {};
    if (name === "abstract" || name === "independent" || isSame({ before, after })) return [];
    if (before && after) return redefine("tighten", `${label} ${printAnnotation(after)}`);
    if (after) return define("build", { label, annotations: [printAnnotation(after)] }, depthOf(type));
    return before ? undefine("loosen", `${annotationCategory(before)} from ${type.label}`) : [];
  });
}

function lift(type: SchemaType, capability: CapabilityDeclaration, annotation: SchemaAnnotation): Operation {
  const statement = `${annotationCategory(annotation)} from ${type.label} ${capabilityHead(capability)}`;
  return undefine("loosen", statement, -depthOf(type));
}

function isReset(
  layout: Layout,
  type: SchemaType,
  site: CapabilityDeclaration | undefined,
  annotation: SchemaAnnotation,
): boolean {
  if (site?.kind === "sub") return layout.isDetached(type);
  if (!isCheckedAtOnce(annotation)) return false;
  const valued = site?.kind === "owns" ? layout.before.types.get(site.label) : type;
  return valued !== undefined && layout.isRetyped(valued);
}

function ofCapability(
  layout: Layout,
  type: SchemaType,
  successor: SchemaType,
  site: Pair<CapabilityDeclaration>,
): Operation[] {
  if (!site.before?.annotations.length && !site.after?.annotations.length) return [];
  const { label } = successor;
  return flatMap(pairAnnotations(site.before, site.after), ({ before, after }) => {
    const stays = before && !isReset(layout, type, site.before, before);
    if (stays && isSame({ before, after })) return [];
    const lifted = before && site.before ? [lift(type, site.before, before)] : [];
    if (!after || !site.after) return lifted;
    const [capability, annotation] = [capabilityHead(site.after), printAnnotation(after)];
    if (stays && !isCheckedAtOnce(after)) return [redefine("tighten", `${label} ${capability} ${annotation}`)];
    const role = layout.after.roles.get(`${label}:${site.after.label}`);
    const phase = after.name === "abstract" && role && hasAbstractSubtype(role) ? "build" : "tighten";
    return [...lifted, define(phase, { label, capability, annotations: [annotation] }, depthOf(successor))];
  });
}

/** An ownership that is on its way out must not judge the data that passes through its hierarchy. */
function ofLeftover(layout: Layout, type: SchemaType, capability: CapabilityDeclaration, isShaken: boolean) {
  if (layout.goesEarly(type)) return [];
  if (capability.kind === "sub") {
    return layout.next(type) ? capability.annotations.map((annotation) => lift(type, capability, annotation)) : [];
  }
  const inTheWay = isShaken ? capability.annotations.filter(isCheckedAtOnce) : [];
  return inTheWay.map((annotation) => lift(type, capability, annotation));
}
