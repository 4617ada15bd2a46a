import type { Schema } from "@typeloom/model";
import { type Pairing, pairSchemas } from "../compare/pairing.ts";
import { isRoleRename, unscoped } from "../compare/rename-notes.ts";
import { afterQuery } from "../script/simulate.ts";
import { code } from "../wording.ts";
import { layOut } from "./layout.ts";
import { typeRenameSequence } from "./moves/renames.ts";
import { orderOperations } from "./order.ts";
import type { Step } from "./plan.ts";
import { twinDefinition, twinSteps } from "./twin.ts";
import { typeOperations } from "./type-operations.ts";

/**
 * Renames types on a server that has no `redefine … label`. Each gets a twin and hands over its instances, and
 * then an ordinary plan moves its subtypes, sets the twin's constraints and removes the original.
 * Returns what remains to be done, in which renamed roles count as moved ones.
 */
export function copyRenames(pairing: Pairing): { steps: Step[]; remaining: Pairing } {
  const layout = layOut(pairing);
  const steps: Step[] = [];
  let schema: Schema = pairing.before;

  for (const { from, to } of typeRenameSequence(layout)) {
    const type = schema.types.get(from);
    if (!type) continue;
    const query = twinDefinition(type, to);
    const renamed = afterQuery(schema, `redefine ${from} label ${to};`);
    const rest = orderOperations(typeOperations(pairSchemas(afterQuery(schema, query), renamed, [])));
    const description = `Define ${code(to)} beside ${code(from)}.`;
    steps.push({ kind: "schema", description, query }, ...twinSteps(type, to), ...rest.steps);
    schema = renamed;
  }

  const roleRenames = pairing.renames.filter(isRoleRename).flatMap(({ from, to }) => {
    const relation = pairing.before.roles.get(from)?.relation;
    return relation ? { from: `${layout.label(relation)}:${unscoped(from)}`, to } : [];
  });
  return { steps, remaining: pairSchemas(schema, pairing.after, roleRenames, { nativeRenames: false }) };
}
