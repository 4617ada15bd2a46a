import {
  type Annotation,
  type Capability,
  type Commented,
  type Definition,
  isReserved,
  type Label,
  readComments,
  type StructField,
  type TypeKind,
} from "@typeloom/typeql";
import { type Problem, REMOVE, withArticle } from "../rules/problem.ts";
import { annotationCategory, printAnnotation, type SchemaAnnotation, sameAnnotation } from "../schema/annotation.ts";
import type { CapabilityDeclaration, CapabilityKind, Described, TypeDeclaration } from "../schema/declarations.ts";
import { printCapability } from "../schema/print.ts";
import { isProblem, type Place, readAnnotation } from "./read-annotation.ts";

// `define` may repeat what exists and add to it, but never change it. These merge one piece of syntax into
// what is already declared, keeping the old wherever the two disagree.

/** The syntax that a problem can be pinned to. */
export type Culprit = Definition | Capability | Annotation | StructField;
export type Report = (culprit: Culprit, problem: Problem) => void;
export type RealCapability = Extract<Capability, { kind: CapabilityKind }>;

export const UNDESCRIBED: Described = { annotations: [], comment: undefined, metadata: [] };

export function mergeAnnotations(
  existing: readonly SchemaAnnotation[],
  nodes: readonly Annotation[],
  place: Place,
  report: Report,
): readonly SchemaAnnotation[] {
  if (nodes.length === 0) return existing;
  let merged = existing;
  for (const node of nodes) {
    const annotation = readAnnotation(node, place);
    if (isProblem(annotation)) {
      report(node, annotation);
      continue;
    }
    const old = merged.length > 0 ? findCategory(merged, annotationCategory(annotation)) : undefined;
    // Pushing would leave room for 16 more, in a list that is kept and seldom holds two.
    if (!old) merged = merged.length > 0 ? merged.concat(annotation) : [annotation];
    else if (!sameAnnotation(old, annotation)) {
      const onCapability = ["sub", "owns", "plays", "relates"].includes(place);
      report(node, conflict(onCapability ? "DEX16" : "DEX15", printAnnotation(old)));
    }
  }
  return merged;
}

function findCategory(annotations: readonly SchemaAnnotation[], category: string): SchemaAnnotation | undefined {
  return annotations.find((annotation) => annotationCategory(annotation) === category);
}

/** Merges what follows a type's label. There TypeDB overlooks an annotation that the value type has already. */
export function mergeTypeAnnotations(
  { kind, annotations, value }: TypeDeclaration,
  nodes: readonly Annotation[],
  report: Report,
): readonly SchemaAnnotation[] {
  if (!value || nodes.length === 0) return mergeAnnotations(annotations, nodes, kind, report);
  const fresh = nodes.filter((node) => {
    const annotation = readAnnotation(node, "value");
    return isProblem(annotation) || !value.annotations.some((known) => sameAnnotation(known, annotation));
  });
  return mergeAnnotations(annotations, fresh, kind, report);
}

export function mergeComments(existing: Described, { comments }: Commented): Omit<Described, "annotations"> {
  if (comments.length === 0) return existing;
  const { doc, metadata } = readComments(comments);
  return {
    comment: existing.comment ?? doc,
    metadata: existing.metadata.concat(metadata.map(({ name, args }) => ({ name, args }))),
  };
}

export function mergeCapability(
  existing: CapabilityDeclaration | undefined,
  node: RealCapability,
  report: Report,
): CapabilityDeclaration {
  const label = targetOf(node);
  const list = "list" in node && node.list;
  const specialises = node.kind === "relates" ? node.specialises?.name : undefined;
  if (existing) {
    const respecialised = specialises !== undefined && (existing.specialises ?? specialises) !== specialises;
    if (existing.label !== label || existing.list !== list || respecialised) {
      const typedb = respecialised ? "DEX19" : CONFLICT_CODES[node.kind];
      report(node, conflict(typedb, printCapability({ ...existing, annotations: [] })));
      return existing;
    }
  } else if (node.kind === "relates" && isReserved(label)) report(node, reserved(node.label));

  const { comment, metadata } = mergeComments(existing ?? UNDESCRIBED, node);
  const annotations = mergeAnnotations((existing ?? UNDESCRIBED).annotations, node.annotations, node.kind, report);
  return {
    kind: node.kind,
    label,
    list,
    specialises: specialises ?? existing?.specialises,
    annotations,
    comment,
    metadata,
  };
}

const CONFLICT_CODES = { sub: "DEX13", value: "DEX14", relates: "DEX17", owns: "DEX18", plays: "DEX22" };

/** The `label` that a capability's declaration is kept under. */
export function targetOf(node: Capability): string {
  return node.kind === "plays" ? `${node.label.scope.name}:${node.label.role.name}` : node.label.name;
}

/** Reports a capability that TypeDB lacks, or that this kind of type cannot have. */
export function isAllowedOn(kind: TypeKind, node: Capability, report: Report): node is RealCapability {
  if (node.kind === "alias") {
    report(node, {
      code: "not-implemented",
      typedb: "DEX1",
      message: "TypeDB does not implement aliases.",
      repairs: REMOVE,
    });
    return false;
  }
  const allowed =
    node.kind === "sub" ||
    (node.kind === "relates" ? kind === "relation" : (node.kind === "value") === (kind === "attribute"));
  if (!allowed) {
    const holders = {
      value: "attributes",
      relates: "relations",
      owns: "entities and relations",
      plays: "entities and relations",
    };
    const message = `This is ${withArticle(kind)} type, and only ${holders[node.kind]} can have \`${node.kind}\`.`;
    report(node, { code: "capability-misplaced", typedb: "DEX11", message, repairs: REMOVE });
  }
  return allowed;
}

export function reserved({ name }: Label): Problem {
  const message = `\`${name}\` is a reserved word, so it cannot be a name.`;
  return { code: "reserved-word", typedb: "DEX31", message };
}

export function conflict(typedb: string, existing: string): Problem {
  const message = `This contradicts \`${existing}\`, which is already defined. Only \`redefine\` can change it.`;
  return { code: "conflicting-definition", typedb, message, repairs: REMOVE };
}
