import type { ir } from "@typeloom/model";
import { type Estimates, UNKNOWN_SELECTIVITY } from "./estimates.ts";
import type { Bound, Move, Step, TypeEdge } from "./plan.ts";

/** What a function is assumed to cost and, if it returns a stream, to return. */
const CALL_WORK = 20;
const CALL_ANSWERS = 10;

function move(step: Step, binds: readonly ir.VariableId[], fanOut: number, work = fanOut): Move {
  return { step, binds, fanOut, work: 1 + work, connected: true };
}

/** How a constraint can bind its unbound variables from the bound ones, if it can. */
export function moveAlong(constraint: ir.Constraint, bound: Bound, estimates: Estimates): Move | undefined {
  switch (constraint.kind) {
    case "has":
      return alongOwnership(constraint, bound, estimates);
    case "links":
      return alongLink(constraint, bound, estimates);
    case "isa":
      return alongIsa(constraint, bound, estimates);
    case "iid": {
      const target = estimates.conceptSlot(constraint.thing);
      return move({ kind: "find-iid", iid: constraint.iid, target }, [target.id], 1 / 2);
    }
    case "is": {
      const { left, right } = constraint;
      const [from, to] = bound.has(left) ? [left, right] : [right, left];
      return bound.has(from) ? move({ kind: "copy", from, target: estimates.slot(to) }, [to], 1) : undefined;
    }
    case "assign": {
      const { expression, target } = constraint;
      return move({ kind: "assign", expression, target: { id: target } }, [target], 1);
    }
    case "sub":
    case "owns":
    case "relates":
    case "plays":
      return alongTypeEdge(constraint, bound, estimates);
    default:
      return undefined;
  }
}

function alongOwnership(has: ir.ConstraintOf<"has">, bound: Bound, estimates: Estimates): Move | undefined {
  const [kind, from, to] = bound.has(has.owner)
    ? (["attributes", has.owner, has.attribute] as const)
    : (["owners", has.attribute, has.owner] as const);
  if (!bound.has(from)) return undefined;
  return move({ kind, from, target: estimates.conceptSlot(to) }, [to], estimates.edges(has) / estimates.size(from));
}

function alongLink(link: ir.ConstraintOf<"links">, bound: Bound, estimates: Estimates): Move | undefined {
  const { relation, player } = link;
  const role = estimates.conceptSlot(link.role);
  if (bound.has(relation) && bound.has(player)) {
    const step: Step = { kind: "roles", relation, player, target: role };
    return move(step, [role.id], estimates.selectivity(link), role.types.list.length);
  }
  const [kind, from, to] = bound.has(relation)
    ? (["players", relation, player] as const)
    : (["relations", player, relation] as const);
  if (!bound.has(from)) return undefined;
  const roleIsBound = bound.has(role.id);
  const step: Step = { kind, from, role, roleIsBound, target: estimates.conceptSlot(to) };
  return move(step, roleIsBound ? [to] : [to, role.id], estimates.edges(link) / estimates.size(from));
}

function alongIsa(
  { thing, type, exact }: ir.ConstraintOf<"isa">,
  bound: Bound,
  estimates: Estimates,
): Move | undefined {
  if (type.kind === "label") return undefined;
  if (bound.has(thing)) {
    const step: Step = { kind: "types-of", from: thing, exact, target: estimates.conceptSlot(type.id) };
    return move(step, [type.id], exact ? 1 : Math.min(2, estimates.size(type.id)));
  }
  if (!bound.has(type.id)) return undefined;
  const step: Step = { kind: "instances-of", from: type.id, exact, target: estimates.conceptSlot(thing) };
  return move(step, [thing], estimates.size(thing) / estimates.size(type.id));
}

export function endsOf(edge: TypeEdge): readonly [from: ir.TypeTerm, to: ir.TypeTerm] {
  switch (edge.kind) {
    case "sub":
      return [edge.subtype, edge.supertype];
    case "owns":
      return [edge.owner, edge.attribute];
    case "relates":
      return [edge.relation, edge.role];
    case "plays":
      return [edge.player, edge.role];
  }
}

/** Only forwards: a schema is small enough for the other direction to be a scan and a check. */
function alongTypeEdge(edge: TypeEdge, bound: Bound, estimates: Estimates): Move | undefined {
  const [from, to] = endsOf(edge);
  if (to.kind === "label" || bound.has(to.id) || (from.kind === "variable" && !bound.has(from.id))) return undefined;
  const step: Step = { kind: "related-types", edge, target: estimates.conceptSlot(to.id) };
  return move(step, [to.id], Math.sqrt(estimates.size(to.id)));
}

export function moveByCall(call: ir.ConstraintOf<"call">, streams: boolean, bound: Bound, estimates: Estimates): Move {
  const targets = call.targets.map((id, position) => ({
    ...estimates.slot(id),
    isBound: bound.has(id) || call.targets.indexOf(id) < position,
    // TypeDB keeps a row in which a result is empty, with or without `?`. Here it goes if a constraint needs the result.
    optional: estimates.mentions(id) === 1,
  }));
  const binds = targets.filter(({ isBound }) => !isBound).map(({ id }) => id);
  // Just over one, so that every filter that could spare a call, or end a recursion, runs first.
  const fanOut = streams && binds.length > 0 ? CALL_ANSWERS : 1.01;
  return move({ kind: "call", call, targets }, binds, fanOut, CALL_WORK);
}

/** Lists a variable's concepts, through the index of values where a comparison allows it. */
export function moveByScan(
  id: ir.VariableId,
  constraints: readonly ir.Constraint[],
  bound: Bound,
  estimates: Estimates,
): Move {
  const target = estimates.conceptSlot(id);
  const size = estimates.size(id);
  if (estimates.holdsTypes(id)) return { ...move({ kind: "scan-types", target }, [id], size), connected: false };
  let low: ir.ValueTerm | undefined;
  let high: ir.ValueTerm | undefined;
  for (const constraint of constraints) {
    if (constraint.kind !== "compare") continue;
    const { left, comparator, right } = constraint;
    const isLeft = left.kind === "variable" && left.id === id;
    const other = isLeft ? right : left;
    if (other.kind === "variable" && !bound.has(other.id)) continue;
    if (comparator === "==") {
      // Every candidate passes the equality, whose selectivity the planner applies to the whole size.
      return move({ kind: "scan-instances", target, low: other, high: other }, [id], size, target.types.list.length);
    }
    if (comparator.startsWith(isLeft ? ">" : "<")) low = other;
    if (comparator.startsWith(isLeft ? "<" : ">")) high = other;
  }
  const work = size * (low ? UNKNOWN_SELECTIVITY : 1) * (high ? UNKNOWN_SELECTIVITY : 1);
  return { ...move({ kind: "scan-instances", target, low, high }, [id], size, work), connected: false };
}
