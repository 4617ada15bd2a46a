import { print } from "../printer/print.ts";
import type { RelationStatement, RolePlayer } from "../syntax/patterns.ts";
import type { SyntaxNode } from "../syntax/script.ts";
import { walk } from "../syntax/walk.ts";
import { type TextEdit, textOf } from "../text/span.ts";
import type { OldTypes } from "./old-types.ts";
import { isaOf, oldName, type ReadRule, statedType } from "./read-rule.ts";
import type { Output } from "./rule-outputs.ts";

/** A rule, and what its function returns if it has one. */
export interface Producer {
  readonly rule: ReadRule;
  readonly outputs: readonly Output[] | undefined;
}

export interface Chaining {
  /** Edits to the rule's `match`. */
  readonly edits: readonly TextEdit[];
  /** The rules whose facts the condition would have seen in 2.x, and which have no function to call. */
  readonly missed: readonly ReadRule[];
}

/** More players than this could be matched up in too many ways to write out. */
const MAX_PLAYERS = 4;

/**
 * A 2.x condition also matched inferred facts, and a function sees only stored ones. So each inferred relation in a
 * condition becomes "stored, or returned by the function of a rule that infers it". A string says why that cannot be.
 */
export function chainRules(types: OldTypes, rule: ReadRule, producers: readonly Producer[]): Chaining | string {
  const edits: TextEdit[] = [];
  const missed = new Set<ReadRule>();
  const producersOf = (type: string) => producers.filter(({ rule }) => types.lineage(rule.infers ?? "").includes(type));
  let obstacle: string | undefined;

  const visit = (node: SyntaxNode) => {
    if (node.kind === "relation-statement") {
      const type = isaOf(types, node);
      if (type === undefined) obstacle ??= "it matches a relation of no fixed type";
      if (type === undefined || node.constraints.length > 1 || producersOf(type).length === 0) return true;
      const branches = [textOf(rule.match, node.span)];
      for (const producer of producersOf(type)) {
        if (!producer.outputs || producer.outputs.length > MAX_PLAYERS) missed.add(producer.rule);
        else branches.push(...calls(types, rule, node, producer.rule, producer.outputs));
      }
      if (branches.length > 1)
        edits.push({ span: node.span, text: branches.map((each) => `{ ${each}; }`).join(" or ") });
      return false;
    }
    const type = node.kind === "isa" || node.kind === "has" ? oldName(types, node.type) : undefined;
    if (type !== undefined && !types.has(type)) obstacle ??= `\`${type}\` is not a type in this schema`;
    if (type !== undefined && producersOf(type).length > 0) {
      obstacle ??= `it treats an inferred \`${type}\` as stored data, and a function creates none`;
    }
    return true;
  };
  for (const pattern of rule.patterns) walk(pattern, visit);
  return obstacle ?? { edits, missed: [...missed] };
}

/** One call for each way in which the statement's players can be among those that the producer returns. */
function calls(
  types: OldTypes,
  rule: ReadRule,
  statement: RelationStatement,
  producer: ReadRule,
  outputs: readonly Output[],
): string[] {
  const fits = ({ role, player }: RolePlayer, output: Output) => {
    const [wanted, type] = [oldName(types, role), statedType(types, rule.patterns, print(player))];
    if (wanted && !types.roleLineage(producer.infers ?? "", output.role ?? "").includes(wanted)) return false;
    return !type || types.lineage(type).includes(output.type) || types.lineage(output.type).includes(type);
  };
  let placings: (string | undefined)[][] = [outputs.map(() => undefined)];
  for (const player of statement.players.players) {
    placings = placings.flatMap((placing) =>
      outputs.flatMap((output, slot) =>
        !placing[slot] && fits(player, output) ? [placing.with(slot, print(player.player))] : [],
      ),
    );
  }
  const name = types.newName(producer.old.label.name);
  return placings.map((placing) => `let ${placing.map((variable) => variable ?? "$_").join(", ")} in ${name}()`);
}
