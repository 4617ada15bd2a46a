import type { Span } from "@typeloom/typeql";
import type { TypeSet, VariableId } from "../ir/index.ts";
import { isTypeCategory } from "../lower/categories.ts";
import { listOf } from "../phrases.ts";
import type { Inference } from "./inference.ts";
import { describeTypes, topmost } from "./labels.ts";
import type { Demand, Edge } from "./type-graph.ts";

export function explainNarrowing(
  inference: Inference,
  id: VariableId,
  before: TypeSet | undefined,
  allowed: TypeSet,
  { span, by = "this statement" }: Demand,
): void {
  const { index } = inference;
  const subject = inference.subject(id);
  if (allowed.size === 0) inference.complain([id], "impossible-pattern", span, `${subject} has no possible type.`);
  else if (!before || isAbstractOnly(inference, id, allowed)) reportAbstract(inference, id, allowed, span);
  else {
    const needed = allowed === index.all("attribute") ? "an attribute" : describeTypes(index, allowed);
    const message = `${subject} can only be ${describeTypes(index, before)}, but ${by} needs ${needed}.`;
    inference.complain([id], "impossible-pattern", span, message);
  }
  inference.suspects.add(id);
}

/** `left` and `right` are what was known of each end, if anything, when the edge left them no pair of types. */
export function explainEdge(inference: Inference, edge: Edge, left?: TypeSet, right?: TypeSet): void {
  const ends = [edge.left, edge.right].filter((end) => typeof end === "number");
  const { span } = edge.constraint;
  const wanted = edge.verb === "isa" && right && edge.relation.sources(right);
  if (wanted && typeof edge.left === "number" && isAbstractOnly(inference, edge.left, wanted)) {
    reportAbstract(inference, edge.left, wanted, span);
  } else inference.complain(ends, "impossible-pattern", span, sentenceFor(inference, edge, left, right));
  // One owner may lack several attributes, and each deserves its own report.
  for (const id of ends.slice(-1)) inference.suspects.add(id);
  if (!left) for (const id of ends) inference.suspects.add(id);
}

function isAbstractOnly(inference: Inference, id: VariableId, types: TypeSet): boolean {
  return types.size > 0 && !isTypeCategory(inference.categoryOf(id)) && inference.index.concrete(types).size === 0;
}

function reportAbstract(inference: Inference, id: VariableId, types: TypeSet, span: Span): void {
  const { index } = inference;
  const below = index.concrete(index.sub.sources(types));
  const advice = below.size > 0 ? ` Use ${describeTypes(index, below)}.` : " No concrete type is below it.";
  const message = `${describeTypes(index, types)} is abstract, so it has no instances of its own.${advice}`;
  inference.complain([id], "abstract-instance", span, message);
}

const OBJECTS = { own: "any attribute", play: "any role", relate: "any role" } as const;

function sentenceFor(inference: Inference, edge: Edge, left?: TypeSet, right?: TypeSet): string {
  const { index } = inference;
  const { verb } = edge;
  const show = (types: TypeSet | undefined, otherwise: string) => (types ? describeTypes(index, types) : otherwise);
  const subject = typeof edge.left === "number" ? inference.subject(edge.left) : "This";
  switch (verb) {
    case "isa":
      return `${subject} can only be ${show(left, "no type")} here, so it cannot be ${show(right, "of any type")}.`;
    case "is":
      return `One side is ${show(left, "anything")} and the other ${show(right, "anything")}, so they are never the same.`;
    case "compare":
      return `The values of ${show(left, "this")} cannot be compared with those of ${show(right, "that")}.`;
    case "sub":
      if (!left) return `No type is directly below ${show(right, "it")}.`;
      return `${show(left, "")} is not ${edge.relation === index.directSub ? "directly " : ""}below ${show(right, "any type")}.`;
    default: {
      const object = verb === "relate" && right ? roleNames(inference, right) : show(right, OBJECTS[verb]);
      if (!left) return `No concrete type can ${verb} ${object}.`;
      if (verb === "relate" && right && index.relates.supported(left, right).size > 0) {
        return `The role ${object} is abstract or specialised in ${show(left, "")}, so it cannot be linked there.`;
      }
      const roots = topmost(index, left);
      return roots.length === 1
        ? `${listOf(roots)} does not ${verb} ${object}.`
        : `None of ${listOf(roots, "and")} can ${verb} ${object}.`;
    }
  }
}

function roleNames({ index }: Inference, roles: TypeSet): string {
  return listOf(new Set(topmost(index, roles).map((label) => index.schema.roles.get(label)?.name ?? label)));
}
