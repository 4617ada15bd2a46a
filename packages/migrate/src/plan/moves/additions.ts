import {
  type CapabilityDeclaration,
  capabilitiesOf,
  printAnnotation,
  type SchemaAnnotation,
  type SchemaType,
} from "@typeloom/model";
import { memoise } from "../../collections.ts";
import { depthOf, subtree } from "../../compare/hierarchy.ts";
import { capabilityHead } from "../../compare/meaning.ts";
import { pairCapabilities } from "../../compare/sites.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, redefine } from "../operation.ts";
import { isCheckedAtOnce } from "./annotations.ts";

/** New types, and the declarations that old types gain, their new supertypes among them. */
export function additionOperations(layout: Layout): Operation[] {
  const { after, next, previous } = layout;
  const hasPast = memoise((type: SchemaType) => subtree(type).some(previous));

  function declare(type: SchemaType, declaration: CapabilityDeclaration): Operation[] {
    const { kind, specialises, list } = declaration;
    const attribute = kind === "owns" ? after.attributes.get(declaration.label) : type;
    const waits = (annotation: SchemaAnnotation) =>
      isCheckedAtOnce(annotation) && hasPast(type) && attribute !== undefined && hasPast(attribute);
    const [now, later] = [false, true].map((waiting) =>
      declaration.annotations.filter((annotation) => waits(annotation) === waiting).map(printAnnotation),
    );
    const piece = { label: type.label, capability: capabilityHead(declaration) };
    const specialisation = specialises ? { specialisation: `as ${specialises}${list ? "[]" : ""}` } : {};
    const phase = kind === "sub" ? "attach" : kind === "value" ? "create" : "build";
    return [
      define(phase, { ...piece, ...specialisation, annotations: now ?? [] }, depthOf(type)),
      ...(later?.length ? [define("tighten", { ...piece, annotations: later }, depthOf(type))] : []),
    ];
  }

  function create(type: SchemaType): Operation[] {
    const { kind, label, annotations } = type.declared;
    return [
      define("create", { label, kind, annotations: annotations.map(printAnnotation) }, depthOf(type)),
      ...capabilitiesOf(type.declared).flatMap((declaration) => declare(type, declaration)),
    ];
  }

  function extend(type: SchemaType): Operation[] {
    const successor = next(type);
    if (!successor) return [];
    return pairCapabilities(layout, type).flatMap(({ before, after: declaration }) => {
      if (!declaration || declaration.kind === "value") return [];
      const piece = { label: successor.label, capability: capabilityHead(declaration) };
      if (before)
        return before.kind === "sub" && layout.isDetached(type) ? define("attach", piece, depthOf(successor)) : [];
      if (declaration.kind !== "sub" || !type.supertype || layout.isDetached(type))
        return declare(successor, declaration);
      const annotations = declaration.annotations.map(printAnnotation);
      return [
        redefine("attach", `${piece.label} ${piece.capability}`, depthOf(successor)),
        ...(annotations.length > 0 ? [define("build", { ...piece, annotations }, depthOf(successor))] : []),
      ];
    });
  }

  return [
    ...[...after.types.values()].filter((type) => !previous(type)).flatMap(create),
    ...layout.unsettled.flatMap(extend),
  ];
}
