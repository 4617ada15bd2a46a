import type * as syntax from "@typeloom/typeql";
import { replaceFix, type Span } from "@typeloom/typeql";
import { compilePattern } from "../../schema/pattern.ts";
import type { Link, ValueTerm, VariableId } from "../ir/index.ts";
import { nameOf } from "../phrases.ts";
import type { DraftBlock } from "./draft-block.ts";
import { lowerOperand } from "./expressions.ts";

/** TypeDB copies an iid into a buffer of this size without checking that it fits. */
const LONGEST_IID_BYTES = 21;

export function lowerThingStatement(block: DraftBlock, statement: syntax.ThingStatement): void {
  const thing = block.scope.mention(statement.variable);
  for (const constraint of statement.constraints) lowerThingConstraint(block, thing, constraint);
}

export function lowerRelationStatement(block: DraftBlock, statement: syntax.RelationStatement): void {
  const { span } = statement;
  const thing = block.anonymous(span);
  if (statement.type) block.add({ kind: "isa", thing, type: block.typeTerm(statement.type), exact: false, span });
  lowerPlayers(block, thing, statement.players);
  for (const constraint of statement.constraints) lowerThingConstraint(block, thing, constraint);
}

function lowerThingConstraint(block: DraftBlock, thing: VariableId, constraint: syntax.ThingConstraint): void {
  switch (constraint.kind) {
    case "isa":
      lowerIsa(block, thing, constraint);
      break;
    case "has":
      lowerHas(block, thing, constraint);
      break;
    case "links":
      lowerPlayers(block, thing, constraint.players);
      break;
    case "iid":
      lowerIid(block, thing, constraint);
      break;
  }
}

function lowerIsa(block: DraftBlock, thing: VariableId, { type, exact, argument, span }: syntax.IsaConstraint): void {
  block.add({ kind: "isa", thing, type: block.typeTerm(type), exact, span });
  if (!argument) return;
  const left: ValueTerm = { kind: "variable", id: thing };
  if (argument.kind === "role-players") lowerPlayers(block, thing, argument);
  else if (argument.kind === "comparison") lowerComparison(block, left, argument, argument.span);
  else
    block.add({ kind: "compare", left, comparator: "==", right: lowerOperand(block, argument), span: argument.span });
}

function lowerHas(block: DraftBlock, owner: VariableId, { type, list, value, span }: syntax.HasConstraint): void {
  if (list) {
    block.unsupported(span, "lists of attributes");
    block.scope.blame(owner);
    return;
  }
  const attribute = lowerOwned(block, value);
  block.add({ kind: "has", owner, attribute, span });
  if (type) block.add({ kind: "isa", thing: attribute, type: block.typeTerm(type), exact: false, span: type.span });
}

function lowerOwned(block: DraftBlock, value: syntax.HasConstraint["value"]): VariableId {
  const { scope } = block;
  const { span } = value;
  if (value.kind === "comparison") {
    const id = block.anonymous(value.right.span);
    lowerComparison(block, { kind: "variable", id }, value, span);
    return id;
  }
  if (value.kind === "variable") {
    const id = scope.mention(value);
    if (scope.get(id).category === "value" && scope.blame(id)) {
      const message = `${nameOf(value)} is a plain value, and \`has\` needs an attribute. Write \`== $${value.name}\`.`;
      scope.faults.report("attribute-as-value", span, message, replaceFix("Add `==`", span, `== $${value.name}`));
    }
    return id;
  }
  const right = lowerOperand(block, value);
  const id = block.anonymous(span);
  block.add({ kind: "compare", left: { kind: "variable", id }, comparator: "==", right, span });
  return id;
}

export function lowerComparison(block: DraftBlock, left: ValueTerm, comparison: syntax.Comparison, span: Span): void {
  const { comparator } = comparison;
  const right = lowerOperand(block, comparison.right);
  const fault =
    comparator === "like" && !(right.kind === "variable" && block.scope.suspects.has(right.id))
      ? patternFault(right)
      : undefined;
  if (fault) block.scope.faults.report("invalid-pattern", comparison.right.span, fault);
  block.add({ kind: "compare", left, comparator, right, span });
}

function patternFault(pattern: ValueTerm): string | undefined {
  if (pattern.kind !== "constant" || pattern.value.type !== "string") {
    return "`like` takes a regular expression that is written out as a string.";
  }
  const compiled = compilePattern(pattern.value.value);
  return "error" in compiled ? `This is not a valid regular expression: ${compiled.error}` : undefined;
}

function lowerIid(block: DraftBlock, thing: VariableId, { iid, span }: syntax.IidConstraint): void {
  const bytes = Math.floor((iid.length - 2) / 2);
  if (bytes > LONGEST_IID_BYTES) {
    const message = `An iid of more than ${LONGEST_IID_BYTES} bytes names nothing, and crashes TypeDB.`;
    block.scope.faults.report("crashes-typedb", span, message);
  }
  // TypeDB reads pairs of digits, and ignores an odd one at the end.
  block.add({ kind: "iid", thing, iid: iid.slice(0, 2 + 2 * bytes).toLowerCase(), span });
}

export function lowerPlayers(block: DraftBlock, relation: VariableId, { players, span }: syntax.RolePlayers): void {
  const links = players.map((node): Link => {
    if (node.list) block.unsupported(node.span, "lists of players");
    const named = node.role && lowerRole(block, node.role);
    const player = block.scope.mention(node.player);
    const role = named ?? block.anonymous(node.span);
    block.add({ kind: "links", relation, player, role, span: node.span });
    return { player, role };
  });
  if (links.length > 1) block.add({ kind: "distinct-links", links, span });
}

function lowerRole(block: DraftBlock, role: syntax.TypeRef): VariableId {
  if (role.kind === "variable") return block.scope.mention(role);
  if (role.kind === "label") return block.roleNamed(role);
  const fix = replaceFix(`Change to \`${role.role.name}\``, role.span, role.role.name);
  block.scope.faults.report("scoped-role-in-links", role.span, "Name a player's role without its relation.", fix);
  return block.roleNamed(role.role);
}
