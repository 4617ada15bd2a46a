import { type ir, isSubtypeOf, supertypesOf } from "@typeloom/model";
import type { Catalog, Definition } from "../catalog/catalog.ts";
import { findByIid } from "../catalog/iid.ts";
import { endsOf } from "../plan/moves.ts";
import type { TypeEdge } from "../plan/plan.ts";
import type { Budget } from "../runtime/budget.ts";
import { orderZones } from "../store/value-index.ts";
import { compare } from "../values/comparison.ts";
import { evaluate } from "./evaluate.ts";
import type { Execution } from "./execution.ts";
import { attributeAt, conceptKey, individualAt, instanceAt, type Row, typeAt, typeOf, valueOfTerm } from "./row.ts";

export function passesAll(constraints: readonly ir.Constraint[], row: Row, execution: Execution): boolean {
  for (const constraint of constraints) if (!passes(constraint, row, execution)) return false;
  return true;
}

/** Tests a constraint whose variables are all bound. */
function passes(constraint: ir.Constraint, row: Row, { graph, catalog, budget }: Execution): boolean {
  const { slots } = row;
  switch (constraint.kind) {
    case "compare":
      return passesComparison(constraint, row, budget);
    case "has": {
      const attribute = attributeAt(row, constraint.attribute);
      return graph.attributes.has(individualAt(row, constraint.owner), attribute.typeId, attribute);
    }
    case "links": {
      const { relation, role, player } = constraint;
      return graph.players.has(individualAt(row, relation), typeAt(row, role).id, individualAt(row, player));
    }
    case "distinct-links":
      return areDistinct(constraint.links, row);
    case "isa": {
      const actual = catalog.type(instanceAt(row, constraint.thing).typeId);
      const wanted = typeOf(constraint.type, row, catalog);
      return constraint.exact ? actual === wanted : isSubtypeOf<Definition>(actual.definition, wanted.definition);
    }
    case "is":
      return conceptKey(slots[constraint.left]) === conceptKey(slots[constraint.right]);
    case "iid":
      return findByIid(constraint.iid, graph, catalog)?.id === instanceAt(row, constraint.thing).id;
    case "assign":
      return conceptKey(slots[constraint.target]) === conceptKey(evaluate(constraint.expression, row));
    case "sub":
    case "owns":
    case "relates":
    case "plays":
      return relatedTypes(constraint, row, catalog).includes(typeOf(endsOf(constraint)[1], row, catalog).definition);
    case "value": {
      const { definition } = typeOf(constraint.attribute, row, catalog);
      return (
        definition.kind === "attribute" && (definition.valueType ?? definition.struct?.name) === constraint.valueType
      );
    }
    case "kind":
    case "label":
    case "role-name":
    case "call":
      throw new Error(`A plan never checks a '${constraint.kind}' constraint.`);
  }
}

function passesComparison(comparison: ir.ConstraintOf<"compare">, row: Row, budget: Budget): boolean {
  const left = valueOfTerm(comparison.left, row);
  const right = valueOfTerm(comparison.right, row);
  if (left?.type === "string") budget.spend(left.value.length >> 4);
  if (!left || !right || !compare(left, comparison.comparator, right)) return false;
  if (comparison.comparator !== "==" || orderZones(left, right) === 0) return true;
  // TypeDB looks an attribute up by its stored form, in which the same instant in another zone differs.
  const terms = [comparison.left, comparison.right];
  return !terms.some((term) => term.kind === "variable" && row.slots[term.id]?.type === "attribute");
}

function areDistinct(links: readonly ir.Link[], { slots }: Row): boolean {
  for (const a of links) {
    for (const b of links) {
      if (a === b) break;
      if (slots[a.role] === slots[b.role] && conceptKey(slots[a.player]) === conceptKey(slots[b.player])) return false;
    }
  }
  return true;
}

/** The types at the far end of an edge in the schema, from the type at its near end. */
export function relatedTypes(edge: TypeEdge, row: Row, catalog: Catalog): Definition[] {
  const from = typeOf(endsOf(edge)[0], row, catalog).definition;
  switch (edge.kind) {
    case "sub":
      return edge.exact ? supertypesOf<Definition>(from).slice(0, 1) : [from, ...supertypesOf<Definition>(from)];
    case "owns":
      return "owns" in from ? Array.from(from.owns.values(), (owns) => owns.attribute) : [];
    case "plays":
      return "plays" in from ? Array.from(from.plays.values(), (plays) => plays.role) : [];
    case "relates":
      return "relates" in from ? Array.from(from.relates.values(), (relates) => relates.role) : [];
  }
}
