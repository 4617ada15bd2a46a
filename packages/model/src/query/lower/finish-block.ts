import type { Span } from "@typeloom/typeql";
import { constraintVariables } from "../constraint-variables.ts";
import type { ConstraintOf, UntypedBlock, VariableId } from "../ir/index.ts";
import { nameOf } from "../phrases.ts";
import { blocksIn, innerBlocks } from "../traverse.ts";
import { analyseModes, type Mode, scopeBlock } from "./binding-modes.ts";
import { describeCategory, narrowCategory } from "./categories.ts";
import type { DraftBlock } from "./draft-block.ts";
import { checkOrderable } from "./orderable.ts";
import type { Scope } from "./scope.ts";

/** Scopes the block of a stage, reports what nothing binds, and leaves in view the names that outlive it. */
export function finishBlock(draft: DraftBlock): UntypedBlock {
  const { scope, firstOwnVariable } = draft.stage;
  const analysed = analyseModes(draft);
  const inputs = [...analysed.modes.keys()].filter((id) => id < firstOwnVariable);
  const modes =
    inputs.length === 0
      ? analysed.modes
      : new Map<VariableId, Mode>([...analysed.modes, ...inputs.map((id) => [id, "bound"] as const)]);
  const block = scopeBlock(analysed, modes);

  checkNoTryInNot(scope, block, false);
  for (const [id, mode] of modes) {
    if (mode === "optional") scope.makeOptional(id);
    else if (mode === "required" && scope.blame(id) && !scope.faults.full) reportUnbound(scope, block, id);
  }
  for (let id = firstOwnVariable; id < scope.size; id++) checkHasCategory(scope, id);
  for (const { constraints } of blocksIn(block)) {
    for (const constraint of constraints) if (constraint.kind === "is") checkIs(scope, constraint);
  }
  if (!draft.stage.writes) checkOrderable(scope, block, inputs);
  scope.keepVisible((id) => modes.get(id) !== "local");
  return block;
}

function checkNoTryInNot(scope: Scope, block: UntypedBlock, negated: boolean): void {
  for (const nested of block.nested) {
    if (negated && nested.kind === "try") {
      const message = "A `try` always succeeds, so inside `not` it means nothing. Remove it.";
      scope.faults.report("optional-in-negation", nested.span, message);
    }
    for (const inner of innerBlocks(nested)) checkNoTryInNot(scope, inner, negated || nested.kind === "not");
  }
}

function reportUnbound(scope: Scope, block: UntypedBlock, id: VariableId): void {
  const variable = scope.get(id);
  const report = (span: Span, message: string) => scope.faults.report("unbound-variable", span, message);
  const users = blocksIn(block).filter(({ constraints }) =>
    constraints.some((constraint) => constraintVariables(constraint).includes(id)),
  );
  if (users.length > 1) {
    const advice = "Bind it outside them or in every branch, or give each its own name.";
    report(variable.span, `${nameOf(variable)} is shared by patterns that do not always bind it. ${advice}`);
  } else if (block.nested.some((nested) => nested.kind === "or" && hasTryBinding(nested.branches, users))) {
    report(variable.span, `TypeDB needs every branch of an \`or\` to bind what a \`try\` in one of them binds.`);
  } else {
    const spelling = `$${variable.name ?? "_"}`;
    const others = [...scope.spellings()].filter((other) => other !== spelling);
    const message = `Nothing binds ${nameOf(variable)}. It needs a statement such as \`isa\`, \`has\` or \`let\`.`;
    scope.faults.reportUnknown("unbound-variable", variable.span, message, spelling, others);
  }
}

function hasTryBinding(branches: readonly UntypedBlock[], users: readonly UntypedBlock[]): boolean {
  const patterns = branches.flatMap((branch) => blocksIn(branch)).flatMap((inner) => inner.nested);
  return patterns.some((nested) => nested.kind === "try" && users.includes(nested.block));
}

function checkHasCategory(scope: Scope, id: VariableId): void {
  const variable = scope.get(id);
  if (variable.category !== "attribute-or-value" || !scope.blame(id)) return;
  const message = `Nothing says what ${nameOf(variable)} is. It needs a statement such as \`isa\`, \`has\` or \`let\`.`;
  scope.faults.report("unbound-variable", variable.span, message);
}

function checkIs(scope: Scope, { left, right, span }: ConstraintOf<"is">): void {
  const [a, b] = [scope.get(left), scope.get(right)];
  if (!a.categorised || !b.categorised || scope.suspects.has(left) || scope.suspects.has(right)) return;
  const shared = narrowCategory(a.category, b.category);
  if (shared && shared !== "value") return;
  scope.blame(left);
  scope.blame(right);
  if (shared) {
    const rewrite = `$${a.name} == $${b.name}`;
    const fix = { title: "Compare with `==`", edits: [{ span, text: rewrite }] };
    scope.faults.report(
      "crashes-typedb",
      span,
      `\`is\` between plain values crashes TypeDB. Write \`${rewrite}\`.`,
      fix,
    );
  } else {
    const sides = `${nameOf(a)} is ${describeCategory(a.category)} and ${nameOf(b)} is ${describeCategory(b.category)}`;
    scope.faults.report("category-mismatch", span, `${sides}, so they are never the same.`);
  }
}
