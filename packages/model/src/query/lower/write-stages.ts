import type * as syntax from "@typeloom/typeql";
import { walk } from "@typeloom/typeql";
import type { VariableId } from "../ir/index.ts";
import { DraftBlock } from "./draft-block.ts";
import { finishBlock } from "./finish-block.ts";
import type { LoweredWrite } from "./lowered.ts";
import { lowerPatterns } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { lowerPlayers } from "./thing-statement.ts";

type Kind = "insert" | "put" | "update";

export function lowerWrite(scope: Scope, kind: Kind, { patterns, span }: syntax.PatternStage): LoweredWrite {
  const block = DraftBlock.forStage(scope, span, true);
  const refused: syntax.Pattern[] = [];
  const keepLegal = (list: readonly syntax.Pattern[], inTry: boolean) =>
    list.flatMap((pattern): syntax.Pattern[] => {
      if (pattern.kind === "try" && !inTry) return [{ ...pattern, patterns: keepLegal(pattern.patterns, true) }];
      if (isLegal(block, kind, pattern)) return [pattern];
      refused.push(pattern);
      return [];
    });
  lowerPatterns(block, keepLegal(patterns, false));
  for (const pattern of refused) {
    walk(pattern, (node) => {
      if (node.kind === "variable") scope.blame(scope.mention(node));
    });
  }
  return { kind, block: finishBlock(block), deleted: [] };
}

function isLegal(block: DraftBlock, kind: Kind, pattern: syntax.Pattern): boolean {
  const refuse = ({ span }: syntax.SyntaxNode) => {
    const message =
      kind === "update"
        ? "`update` takes only `has` and `links` on variables that an earlier stage binds."
        : `\`${kind}\` takes only \`isa\`, \`has\` and \`links\`. Put anything else in a \`match\` before it.`;
    block.scope.faults.report("illegal-write", span, message);
    return false;
  };
  if (pattern.kind === "try") return refuseNestedTry(block, pattern);
  if (pattern.kind !== "thing-statement" && (pattern.kind !== "relation-statement" || kind === "update")) {
    return refuse(pattern);
  }
  const illegal = pattern.constraints.find((each) => each.kind === "iid" || (each.kind === "isa" && kind === "update"));
  if (illegal) return refuse(illegal);
  return (
    kind !== "update" || pattern.kind !== "thing-statement" || allAvailable(block.scope, updatedVariables(pattern))
  );
}

function updatedVariables({ variable, constraints }: syntax.ThingStatement): syntax.Variable[] {
  const others = constraints.flatMap((constraint) => {
    if (constraint.kind === "links") return constraint.players.players.map(({ player }) => player);
    if (constraint.kind !== "has") return [];
    const value = constraint.value.kind === "comparison" ? constraint.value.right : constraint.value;
    return value.kind === "variable" ? [value] : [];
  });
  return [variable, ...others];
}

export function lowerDelete(scope: Scope, { deletions, span }: syntax.DeleteStage): LoweredWrite {
  const root = DraftBlock.forStage(scope, span, true);
  const deleted = new Set<VariableId>();
  const lower = (block: DraftBlock, deletion: syntax.Deletion): void => {
    if (deletion.kind === "delete-thing") {
      const id = scope.available(deletion.variable);
      if (id === undefined) return;
      scope.useAs(id, "thing", deletion.span);
      deleted.add(id);
    } else if (deletion.kind !== "delete-try") lowerDisconnection(block, deletion);
    else if (block !== root) refuseNestedTry(block, deletion);
    else {
      const body = root.inner("try", deletion.span);
      for (const inner of deletion.deletions) lower(body, inner);
      root.nested.push({ kind: "try", blocks: [body], span: deletion.span });
    }
  };
  for (const deletion of deletions) lower(root, deletion);
  const block = finishBlock(root);
  scope.keepVisible((id) => !deleted.has(id));
  return { kind: "delete", block, deleted: [...deleted] };
}

function lowerDisconnection(block: DraftBlock, deletion: syntax.DeleteHas | syntax.DeleteLinks): void {
  const { scope } = block;
  if (deletion.kind === "delete-links") {
    const { relation, players } = deletion;
    const mentioned = [relation, ...players.players.map(({ player }) => player)];
    if (allAvailable(scope, mentioned)) lowerPlayers(block, scope.mention(relation), players);
    return;
  }
  const [attribute, owner] = [scope.available(deletion.attribute), scope.available(deletion.owner)];
  if (owner !== undefined && attribute !== undefined) block.add({ kind: "has", owner, attribute, span: deletion.span });
}

function allAvailable(scope: Scope, variables: readonly syntax.Variable[]): boolean {
  return !variables.map((variable) => scope.available(variable)).includes(undefined);
}

function refuseNestedTry(block: DraftBlock, { span }: syntax.SyntaxNode): false {
  block.unsupported(span, "`try` blocks inside one another in a write stage");
  return false;
}
