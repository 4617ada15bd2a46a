import { type CapabilityDeclaration, capabilitiesOf, printAnnotation, type SchemaType } from "@typeloom/model";
import { flatMap, tabulate } from "../../collections.ts";
import { depthOf, subtree } from "../../compare/hierarchy.ts";
import { capabilityHead } from "../../compare/meaning.ts";
import { pairCapabilities } from "../../compare/sites.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, redefine } from "../operation.ts";
import { isCheckedAtOnce } from "./annotations.ts";

/** New types, and the declarations that old types gain, their new supertypes among them. */
export function additionOperations(layout: Layout): Operation[] {
  const { after, next, previous } = layout;
  const hasPast = tabulate((type: SchemaType) => subtree(type).some(previous));

  function declare(type: SchemaType, declaration: CapabilityDeclaration): Operation[] {
    const { kind, specialises, list } = declaration;
    const attribute = kind === "owns" ? after.attributes.get(declaration.label) : type;
    const meetsData =
      attribute !== undefined && declaration.annotations.length > 0 && hasPast(type) && hasPast(attribute);
    const waiting = meetsData ? declaration.annotations.filter(isCheckedAtOnce) : [];
    const annotations = declaration.annotations.filter((each) => !waiting.includes(each)).map(printAnnotation);
    const [label, capability, depth] = [type.label, capabilityHead(declaration), depthOf(type)];
    const specialisation = specialises && `as ${specialises}${list ? "[]" : ""}`;
    const phase = kind === "sub" ? "attach" : kind === "value" ? "create" : "build";
    const first = define(phase, { label, capability, specialisation, annotations }, depth);
    if (waiting.length === 0) return [first];
    return [first, define("tighten", { label, capability, annotations: waiting.map(printAnnotation) }, depth)];
  }

  function create(type: SchemaType): Operation[] {
    const { kind, label, annotations } = type.declared;
    return [
      define("create", { label, kind, annotations: annotations.map(printAnnotation) }, depthOf(type)),
      ...flatMap(capabilitiesOf(type.declared), (declaration) => declare(type, declaration)),
    ];
  }

  function extend(type: SchemaType): Operation[] {
    const successor = next(type);
    if (!successor) return [];
    return flatMap(pairCapabilities(layout.pairing, type), ({ before, after: declaration }) => {
      if (!declaration || declaration.kind === "value") return [];
      if (before && !(before.kind === "sub" && layout.isDetached(type))) return [];
      const piece = { label: successor.label, capability: capabilityHead(declaration) };
      if (before) return [define("attach", piece, depthOf(successor))];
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
    ...flatMap(after.types.values(), (type) => (previous(type) ? [] : create(type))),
    ...flatMap(layout.unsettled, extend),
  ];
}
