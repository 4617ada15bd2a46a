import type { Span } from "@typeloom/typeql";
import type { Constraint as SchemaConstraint } from "../../schema/schema.ts";
import type { Block, Constraint, TypeSet, VariableId } from "../ir/index.ts";
import { blocksIn } from "../traverse.ts";
import type { Inference } from "./inference.ts";
import type { TypeRelation } from "./type-sets.ts";

/** Makes what a write stage creates, and the roles that it names, known to the checks and stages that follow. */
export function declareWritten({ concepts }: Inference, root: Block): void {
  for (const { constraints, types } of blocksIn(root)) {
    for (const constraint of constraints) {
      const id = declaredBy(constraint, concepts);
      const set = id === undefined ? undefined : types.get(id);
      if (id !== undefined && set) concepts.set(id, set);
    }
  }
}

function declaredBy(constraint: Constraint, known: ReadonlyMap<VariableId, TypeSet>): VariableId | undefined {
  if (constraint.kind === "isa") return constraint.thing;
  return constraint.kind === "links" && !known.has(constraint.role) ? constraint.role : undefined;
}

interface Side {
  readonly verb: "own" | "relate" | "play";
  readonly left: VariableId;
  readonly right: VariableId;
}

function sidesOf(constraint: Constraint): Side[] {
  if (constraint.kind === "has") return [{ verb: "own", left: constraint.owner, right: constraint.attribute }];
  if (constraint.kind !== "links") return [];
  return [
    { verb: "relate", left: constraint.relation, right: constraint.role },
    { verb: "play", left: constraint.player, right: constraint.role },
  ];
}

/**
 * A write must suit every combination of types that a row could bring, not just one. Only where the
 * latest `match` joined the same two variables in the same way does TypeDB leave combinations out.
 */
export function checkCombinations(inference: Inference, block: Block, match: Block | undefined): void {
  const { index, concepts } = inference;
  const keyOf = ({ verb, left, right }: Side) => `${left} ${verb} ${right}`;
  const matched = new Set(match?.constraints.flatMap(sidesOf).map(keyOf));
  const writable = { own: index.owns, relate: index.links, play: index.plays };
  const matchable = { ...writable, relate: index.relates };

  for (const constraint of block.constraints) {
    for (const side of sidesOf(constraint)) {
      const joined = matched.size > 0 && matched.has(keyOf(side));
      const arriving = joined && match ? match.types : concepts;
      const [lefts, rights] = [arriving.get(side.left), arriving.get(side.right)];
      if (!lefts || !rights) reportUnbound(inference, lefts ? side.right : side.left, constraint.span);
      else {
        const pair = firstUnwritable(block, side, lefts, rights, writable[side.verb], joined && matchable[side.verb]);
        if (pair) reportPair(inference, side, pair, constraint.span);
      }
    }
  }
}

type Pair = readonly [left: string, right: string];

function firstUnwritable(
  { types }: Block,
  side: Side,
  lefts: TypeSet,
  rights: TypeSet,
  writable: TypeRelation,
  joinedBy: TypeRelation | false,
): Pair | undefined {
  let narrowedAway: Pair | undefined;
  for (const left of lefts) {
    for (const right of rights) {
      if (joinedBy && !joinedBy.holds(left, right)) continue;
      if (!writable.holds(left, right)) return [left, right];
      if (!types.get(side.left)?.has(left) || !types.get(side.right)?.has(right)) narrowedAway ??= [left, right];
    }
  }
  return narrowedAway;
}

function reportUnbound(inference: Inference, id: VariableId, span: Span): void {
  const message = `${inference.name(id)} is not bound by an earlier stage, and this one does not create it with \`isa\`.`;
  inference.complain([id], "unbound-in-write", inference.variables[id]?.span ?? span, message);
  inference.suspects.add(id);
}

function reportPair(inference: Inference, { verb, left, right }: Side, pair: Pair, span: Span): void {
  const message = `${inference.subject(left)} may be \`${pair[0]}\`, which cannot ${verb} \`${pair[1]}\` here. A write must suit every type that can reach it, so narrow the \`match\`.`;
  inference.complain([left, right], "impossible-write", span, message);
  inference.suspects.add(right);
}

/** `update` replaces the one value or player that there is, so it refuses where there could be several. */
export function checkUpdatable(inference: Inference, block: Block): void {
  const { index, concepts } = inference;
  for (const constraint of block.constraints) {
    const [side] = sidesOf(constraint);
    if (!side) continue;
    for (const left of concepts.get(side.left) ?? []) {
      const type = index.findObject(left);
      for (const right of concepts.get(side.right) ?? []) {
        const roleName = index.schema.roles.get(right)?.name ?? "";
        const capability =
          type?.kind === "relation" && side.verb === "relate" ? type.relates.get(roleName) : type?.owns.get(right);
        if (!capability?.constraints.some((each) => allowsSeveral(each, right))) continue;
        const message = `\`${left}\` may ${side.verb} more than one \`${right}\`, so \`update\` cannot tell which to replace. Use \`delete\` and \`insert\`.`;
        inference.complain([side.left, side.right], "update-cardinality", constraint.span, message);
      }
    }
  }
}

function allowsSeveral({ annotation, target }: SchemaConstraint<{ readonly label: string }>, label: string): boolean {
  return annotation.name === "card" && target.label === label && (annotation.max === undefined || annotation.max > 1);
}
