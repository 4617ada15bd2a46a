import {
  annotationCategory,
  type CapabilityDeclaration,
  isValueAnnotation,
  printAnnotation,
  type SchemaAnnotation,
  type SchemaType,
  sameAnnotation,
} from "@typeloom/model";
import { depthOf } from "../../compare/hierarchy.ts";
import { capabilityHead } from "../../compare/meaning.ts";
import { type Pair, pairAnnotations, pairCapabilities } from "../../compare/sites.ts";
import { affectedTypes } from "../../impact/affected.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, redefine, undefine } from "../operation.ts";

/** These are checked at once, against the data, the value type and one another. */
export function isCheckedAtOnce(annotation: SchemaAnnotation): boolean {
  return isValueAnnotation(annotation) || annotation.name === "key" || annotation.name === "unique";
}

/** The annotations of everything that both schemas declare. Changed rules are lifted first and set again last. */
export function annotationOperations(layout: Layout): Operation[] {
  const isShaken = layout.unsettled.some((type) => layout.isMoved(type) || layout.isRetyped(type));
  return affectedTypes(layout.pairing).flatMap((type) => {
    const successor = layout.next(type);
    const sites = pairCapabilities(layout, type).filter(({ before, after }) => (before ?? after)?.kind !== "value");
    const value = { before: type.declared.value, after: successor?.declared.value };
    return [
      ...(successor ? [...ofType(type, successor), ...ofCapability(layout, type, successor, value)] : []),
      ...sites.flatMap((site) => {
        if (successor && site.before && site.after) return ofCapability(layout, type, successor, site);
        return site.before ? ofLeftover(layout, type, site.before, isShaken) : [];
      }),
    ];
  });
}

const isSame = ({ before, after }: Pair<SchemaAnnotation>) => before && after && sameAnnotation(before, after);

/** `@abstract` and `@independent` have their own moments. */
function ofType(type: SchemaType, { label, declared }: SchemaType): Operation[] {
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

function ofCapability(
  layout: Layout,
  type: SchemaType,
  successor: SchemaType,
  site: Pair<CapabilityDeclaration>,
): Operation[] {
  const { label } = successor;
  const valued = site.before?.kind === "owns" ? layout.before.attributes.get(site.before.label) : type;
  const isReset = (annotation: SchemaAnnotation) =>
    site.before?.kind === "sub"
      ? layout.isDetached(type)
      : isCheckedAtOnce(annotation) && valued !== undefined && layout.isRetyped(valued);

  return pairAnnotations(site.before, site.after).flatMap(({ before, after }) => {
    const stays = before && !isReset(before);
    if (stays && isSame({ before, after })) return [];
    const lifted = before && site.before ? [lift(type, site.before, before)] : [];
    if (!after || !site.after) return lifted;
    const [capability, annotation] = [capabilityHead(site.after), printAnnotation(after)];
    if (stays && !isCheckedAtOnce(after)) return redefine("tighten", `${label} ${capability} ${annotation}`);
    // A role must be abstract before an abstract role can specialise it.
    const phase = after.name === "abstract" ? "build" : "tighten";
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
