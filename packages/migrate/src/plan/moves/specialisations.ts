import type { RoleType } from "@typeloom/model";
import { declaredRoles, depthOf, lineage } from "../../compare/hierarchy.ts";
import { capabilityHead } from "../../compare/meaning.ts";
import { keepsSpecialisation } from "../../compare/unsettled.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, undefine } from "../operation.ts";

/** An `as` is lifted when it changes, and also while its relation, or one above it, moves. */
export function specialisationOperations(layout: Layout): Operation[] {
  const renamed = layout.renames.flatMap(({ from }) => layout.before.relations.get(from) ?? []);
  const relations = new Set([...layout.unsettled.filter((type) => type.kind === "relation"), ...renamed]);
  return [...relations].flatMap(declaredRoles).flatMap((role) => {
    if (!isUnsettled(layout, role)) return [];
    const { relation, supertype, declared } = role;
    const successor = layout.nextRole(role);
    const operations: Operation[] = [];
    if (supertype) {
      const statement = `as ${supertype.name} from ${relation.label} ${capabilityHead(declared)}`;
      operations.push(undefine("loosen", statement, -depthOf(relation)));
    }
    if (successor?.supertype) {
      const capability = capabilityHead(successor.declared);
      const specialisation = `as ${successor.supertype.name}${declared.list ? "[]" : ""}`;
      const { label } = successor.relation;
      operations.push(define("build", { label, capability, specialisation }, depthOf(successor.relation)));
    }
    return operations;
  });
}

function isUnsettled(layout: Layout, role: RoleType): boolean {
  const { relation } = role;
  // Renaming a relation would make TypeDB relabel the roles that it specialises, as if they were its own.
  if (layout.label(relation) !== relation.label || layout.goesEarly(relation)) return true;
  if (!layout.next(relation)) return false;
  return !layout.nextRole(role) || !keepsSpecialisation(layout, role) || lineage(relation).some(layout.isMoved);
}
