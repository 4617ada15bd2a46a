import { draftMigration } from "@typeloom/migrate";
import { migrationFiles, type ProjectTree } from "@typeloom/model";
import type { ProjectScope } from "../access/scopes.ts";
import { findBranch } from "../branches/find.ts";
import { moveHead } from "../branches/move-head.ts";
import { editDraftTree, lockBranch, readDraftTree } from "../drafts/store.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { transact } from "../platform/transact.ts";
import { checkTree } from "./check-tree.ts";
import { findVersion } from "./read.ts";
import { recordVersion } from "./record-version.ts";
import { hashTree, loadTree } from "./trees.ts";

/** Snapshots the branch's draft. A draft with errors can be saved, but that version cannot be deployed. */
export function saveVersion(scope: ProjectScope, branchId: string, message: string) {
  return transact(scope, async (tx) => {
    const { db } = tx;
    await lockBranch(db, (await findBranch(scope, branchId, db)).id);
    const branch = await findBranch(scope, branchId, db);
    const draft = await readDraftTree(db, branchId);
    if (hashTree(draft) === branch.head?.treeHash) {
      throw new WorkspaceError("conflict", `Nothing has changed since version ${branch.head.number}.`);
    }
    const migration = missingMigration(draft, message);
    if (Object.keys(migration).length > 0) await editDraftTree(db, branchId, (tree) => ({ ...tree, ...migration }));

    const tree = { ...draft, ...migration };
    const version = await recordVersion(tx, scope, {
      tree,
      message,
      branchName: branch.name,
      parentIds: [branch.headId],
    });
    await moveHead(tx, scope, branch, version);
    return { id: version.id, number: version.number };
  });
}

/** In a versioned project the files must lead to the schema, so saving writes the step that is missing. */
export function missingMigration(tree: ProjectTree, message: string): ProjectTree {
  const migrations = migrationFiles(tree);
  if (migrations.length === 0) return {};
  const { schema, problems } = checkTree(tree);
  const errors = problems.filter(({ severity }) => severity === "error");
  if (errors.length === 0 || errors.some(({ code }) => code !== "wrong-result")) return {};
  const name =
    message
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.slice(0, 6)
      .join("_") ?? "change";
  const files = draftMigration(migrations, schema, { name })?.files ?? [];
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

/** Makes an old tree the branch's next version. Unsaved work is saved first, as a version of its own. */
export function restoreVersion(scope: ProjectScope, branchId: string, number: number) {
  return transact(scope, async (tx) => {
    const { db } = tx;
    await lockBranch(db, (await findBranch(scope, branchId, db)).id);
    const branch = await findBranch(scope, branchId, db);
    const old = await loadTree(db, await findVersion(scope, number, db));
    const draft = await readDraftTree(db, branchId);
    const message = `Restore version ${number}`;
    // Migration files are history that databases have already run: going back is one more of them.
    const history = Object.fromEntries(migrationFiles(draft).map(({ path, text }) => [path, text]));
    const tree = { ...old, ...history, ...missingMigration({ ...old, ...history }, message) };
    if (hashTree(tree) === hashTree(draft))
      throw new WorkspaceError("conflict", `${branch.name} already holds version ${number}.`);

    const branchName = branch.name;
    const parent =
      hashTree(draft) === branch.head?.treeHash
        ? branch.head
        : await recordVersion(tx, scope, {
            tree: draft,
            message: "Unsaved work before a restore",
            branchName,
            parentIds: [branch.headId],
          });
    const version = await recordVersion(tx, scope, { tree, message, branchName, parentIds: [parent.id] });
    await editDraftTree(db, branchId, () => tree);
    await moveHead(tx, scope, branch, version);
    return { id: version.id, number: version.number };
  });
}
