import { type AttributeType, findAnnotation, printAnnotation, sameAnnotation } from "@typeloom/model";
import { depthOf, subtree } from "../../compare/hierarchy.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, undefine } from "../operation.ts";

/**
 * TypeDB mishandles two annotations when they are set on an attribute that has subtypes. It refuses a `@range`
 * that narrows an inherited one, and `@values` stops the server if a subtype is under any `@regex`.
 */
function needsToStandAlone(layout: Layout, attribute: AttributeType): boolean {
  const former = layout.previous(attribute);
  const retained = former && !layout.isRetyped(former) ? (former.declared.value?.annotations ?? []) : [];
  const isUnder = (type: AttributeType | undefined, name: string) =>
    type?.valueConstraints.some((a) => a.name === name);
  const isTroubled = (name: string) =>
    name === "range"
      ? isUnder(attribute.supertype, "range")
      : name === "values" && subtree(attribute).some((below) => isUnder(below, "regex"));
  const set = attribute.declared.value?.annotations.filter((one) => !retained.some((old) => sameAnnotation(one, old)));
  return (set ?? []).some(({ name }) => isTroubled(name)) && subtree(attribute).some(layout.previous);
}

/** Detaches the subtypes of such an attribute while its annotations are set. */
export function unhookOperations(layout: Layout): Operation[] {
  const parents = new Set<AttributeType>();
  for (const type of layout.after.types.values())
    if (type.kind === "attribute" && type.supertype) parents.add(type.supertype);
  return [...parents]
    .filter((parent) => needsToStandAlone(layout, parent))
    .flatMap((parent) => parent.subtypes.flatMap((child) => unhook(parent, child)));
}

function unhook(parent: AttributeType, child: AttributeType): Operation[] {
  const { label, declared } = child;
  const [sub, value] = [`sub ${parent.label}`, `value ${child.valueType}`];
  const annotations = declared.sub?.annotations.map(printAnnotation) ?? [];
  const operations = [
    undefine("unhook", `${sub} from ${label}`),
    define("rehook", { label, capability: sub, annotations }, depthOf(child)),
  ];
  if (!declared.value) {
    operations.push(define("shelter", { label, capability: value }), undefine("unshelter", `${value} from ${label}`));
  }
  if (child.independent && !findAnnotation(declared.annotations, "independent")) {
    operations.push(
      define("shelter", { label, annotations: ["@independent"] }),
      undefine("unshelter", `@independent from ${label}`),
    );
  }
  return operations;
}
