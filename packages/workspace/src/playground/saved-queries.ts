import { checkQuery, isProjectPath, queryFiles } from "@typeloom/model";
import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { findBranch, findDefaultBranch } from "../branches/find.ts";
import { editDraftTree, readDraftTree } from "../drafts/store.ts";
import { findEnvironment } from "../environments/open.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { id } from "../platform/inputs.ts";
import { announce } from "../platform/project-events.ts";
import { transact } from "../platform/transact.ts";
import { checkSchemaOf } from "../versions/check-schema.ts";
import { requireStorable } from "../versions/trees.ts";

const path = z
  .string()
  .max(200)
  .refine((text) => text.startsWith("queries/") && isProjectPath(text), "That name cannot be used for a file.");
const text = z
  .string()
  .max(200_000, "That query is too long to save.")
  .regex(/^[^\0\p{Cs}]*$/u, "Remove the NUL characters from the query.");
const file = z.object({ path, text });

/** `from` is the file as the writer last saw it, and `to` what it should become. Either may be left out. */
export const savedQueryChange = z.object({ environmentId: id, from: file.optional(), to: file.optional() });

/** A preview shows the queries of its branch, and any other environment those of the default branch. */
async function branchOf(scope: ProjectScope, environmentId: string) {
  const { branchId } = await findEnvironment(scope, environmentId);
  return branchId ? findBranch(scope, branchId) : findDefaultBranch(scope);
}

/** Each with its first error against the draft's schema, so a query shows as broken before the change is deployed. */
export async function listSavedQueries(scope: ProjectScope, environmentId: string) {
  const branch = await branchOf(scope, environmentId);
  const tree = await readDraftTree(scope.db, branch.id);
  const files = queryFiles(tree);
  const schema = files.length > 0 ? checkSchemaOf(tree).schema : undefined;
  const queries = files.map((query) => {
    const diagnostics = schema ? checkQuery(schema, query.text).diagnostics : [];
    return { ...query, problem: diagnostics.find(({ severity }) => severity === "error")?.message };
  });
  return { branch: branch.name, queries };
}

/** Adds, edits, renames or deletes a query in the branch's draft, without overwriting anyone's work. */
export async function changeSavedQuery(
  scope: ProjectScope,
  { environmentId, from, to }: z.infer<typeof savedQueryChange>,
) {
  const branch = await branchOf(scope, environmentId);
  await transact(scope, async ({ db }) => {
    await editDraftTree(db, branch.id, (tree) => {
      if (from && (tree[from.path] ?? from.text) !== from.text) {
        throw new WorkspaceError("conflict", `Someone else has changed ${from.path}. Save yours under another name.`);
      }
      const others = Object.entries(tree).filter(([name]) => name !== from?.path);
      // Some file systems that the project may be checked out on ignore case.
      if (to && others.some(([name]) => name.toLowerCase() === to.path.toLowerCase())) {
        throw new WorkspaceError("conflict", `There is already a query saved as ${to.path}.`);
      }
      const changed = Object.fromEntries(to ? [...others, [to.path, to.text]] : others);
      if (to) requireStorable(changed);
      return changed;
    });
    await announce(db, scope.projectId);
  });
}
