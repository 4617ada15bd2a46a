import type { ProjectTree } from "@typeloom/model";
import type { ProjectScope } from "../access/scopes.ts";
import { findBranch } from "../branches/find.ts";
import { readDraftTree } from "./store.ts";

export async function getDraft(scope: ProjectScope, branchId: string): Promise<ProjectTree> {
  return readDraftTree(scope.db, (await findBranch(scope, branchId)).id);
}
