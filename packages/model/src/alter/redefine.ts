import type { Annotation, Capability, RedefineQuery, TypeDefinition } from "@typeloom/typeql";
import { isAllowedOn, type RealCapability, targetOf } from "../declare/merge.ts";
import { categoryOf, isProblem, type Place, readAnnotation } from "../declare/read-annotation.ts";
import { annotationCategory, printAnnotation, type SchemaAnnotation, sameAnnotation } from "../schema/annotation.ts";
import { type CapabilityDeclaration, findCapability } from "../schema/declarations.ts";
import { changeTypeAnnotations } from "./change-annotations.ts";
import { setCapability } from "./change-capability.ts";
import { type At, type Draft, notDefined, refuse } from "./draft.ts";
import { redefineFunction, type Source } from "./functions.ts";
import { renameRole, renameType } from "./rename.ts";

/** Notes one changed element, and refuses a second. */
type Count = (at: At) => void;

const NOT_DEFINED = { sub: "REX14", value: "REX23", relates: "REX16", owns: "REX17", plays: "REX18" };

/** A query may rename any number of things and replace any number of functions, but change only one element of a type. */
export function redefine(draft: Draft, query: RedefineQuery, source: Source): void {
  const { definitions } = query;
  const renames = definitions.filter((node) => node.kind === "relabel");
  const functions = definitions.filter((node) => node.kind === "function-definition");
  let changes = 0;
  const count: Count = (at) => {
    if (++changes === 1) return;
    refuse(at, {
      code: "redefine-too-much",
      typedb: "REX6",
      message: "One `redefine` can change only one element of a type.",
    });
  };

  for (const { label, newLabel } of renames) if (label.kind === "scoped-label") renameRole(draft, label, newLabel);
  for (const { label, newLabel } of renames) if (label.kind === "label") renameType(draft, label, newLabel);
  for (const node of definitions) if (node.kind === "type-definition") redefineType(draft, node, count);
  for (const node of functions) redefineFunction(draft, node, source);
  if (definitions.length > 0 && changes + renames.length + functions.length === 0) {
    unchanged(query, "REX3", "This `redefine` changes nothing.");
  }
}

function redefineType(draft: Draft, node: TypeDefinition, count: Count): void {
  const { declared } = draft.resolve(node.label);
  if (node.annotations.length > 0) {
    changeTypeAnnotations(
      draft,
      node,
      declared,
      replaceAnnotations(declared.annotations, node.annotations, declared.kind, count),
    );
  }
  for (const capability of node.capabilities) redefineCapability(draft, node, capability, count);
}

function redefineCapability(draft: Draft, { label }: TypeDefinition, node: Capability, count: Count): void {
  const type = draft.resolve(label);
  if (!isAllowedOn(type.kind, node, refuse)) return;
  const target = targetOf(node);
  const old = findCapability(type.declared, node.kind, target);
  if (!old) {
    const what = node.kind === "sub" || node.kind === "value" ? node.kind : `${node.kind} ${target}`;
    notDefined(
      node,
      NOT_DEFINED[node.kind],
      `\`${type.label}\` does not declare \`${what}\`. Use \`define\` to add it.`,
    );
  }
  if (node.kind === "sub" && old.label === target)
    unchanged(node, "REX15", `\`${type.label}\` is already a subtype of \`${target}\`.`);

  const list = "list" in node && node.list;
  if (old.label !== target || old.list !== list) count(node);
  const annotations = replaceAnnotations(old.annotations, node.annotations, node.kind, count);
  const specialises = respecialise(old, node, count);
  // The annotations of a `sub` belong to the link that is being replaced.
  const redefined = { ...old, label: target, list, specialises, annotations: node.kind === "sub" ? [] : annotations };
  setCapability(draft, node, type, redefined);
}

function respecialise(old: CapabilityDeclaration, node: RealCapability, count: Count): string | undefined {
  if (node.kind !== "relates" || !node.specialises) return old.specialises;
  const { name } = node.specialises;
  if (node.list) {
    const message = "TypeDB does not implement `as` in the redefinition of a list, and it crashes the server.";
    refuse(node, { code: "crashes-typedb", typedb: "REX1", message });
  }
  if (old.specialises === undefined)
    notDefined(node, "REX19", `\`${old.label}\` specialises no role yet. Use \`define\` to add \`as\`.`);
  if (old.specialises === name) unchanged(node, "REX20", `\`${old.label}\` already specialises \`${name}\`.`);
  count(node);
  return name;
}

function replaceAnnotations(
  existing: readonly SchemaAnnotation[],
  nodes: readonly Annotation[],
  place: Place,
  count: Count,
): readonly SchemaAnnotation[] {
  const onCapability = ["sub", "owns", "plays", "relates"].includes(place);
  return nodes.reduce((annotations, node) => {
    const annotation = readAnnotation(node, place);
    if (isProblem(annotation)) refuse(node, annotation);
    const category = categoryOf(node);
    if (printAnnotation(annotation) === category) {
      unchanged(node, "REX28", `${category} has no arguments to redefine. Use \`define\` or \`undefine\`.`);
    }
    const old = annotations.find((other) => annotationCategory(other) === category);
    if (!old)
      notDefined(node, onCapability ? "REX26" : "REX24", `There is no ${category} here yet. Use \`define\` to add it.`);
    if (sameAnnotation(old, annotation))
      unchanged(node, onCapability ? "REX27" : "REX25", `${printAnnotation(old)} is already defined.`);
    count(node);
    return annotations.map((other) => (other === old ? annotation : other));
  }, existing);
}

function unchanged(at: At, typedb: string, message: string): never {
  refuse(at, { code: "nothing-redefined", typedb, message });
}
