import type { Queryable } from "@typeloom/db";
import type { ProjectTree } from "@typeloom/model";
import * as Y from "yjs";
import { publish } from "../platform/events.ts";
import { treeOf, writeTree } from "./document.ts";

const COMPACT_EVERY = 200;

/** Carries `{ seq }` after each update. */
export const draftTopic = (branchId: string) => `draft:${branchId}`;

/** The updates after `seq` as one, with the number to ask from next time. Null when there are none. */
export async function draftUpdatesAfter(db: Queryable, branchId: string, seq = 0) {
  const rows = await db.draftUpdate.findMany({ where: { branchId, seq: { gt: seq } }, orderBy: { seq: "asc" } });
  const last = rows.at(-1);
  return last ? { seq: last.seq, update: Y.mergeUpdates(rows.map((row) => row.update)) } : null;
}

export async function loadDraft(db: Queryable, branchId: string): Promise<Y.Doc> {
  const doc = new Y.Doc();
  const stored = await draftUpdatesAfter(db, branchId);
  if (stored) Y.applyUpdate(doc, stored.update);
  return doc;
}

/** Call it in a transaction. The branch's row lock makes updates visible in the order of their numbers. */
export async function appendDraftUpdate(db: Queryable, branchId: string, update: Uint8Array): Promise<number> {
  const { draftSeq: seq } = await db.branch.update({ where: { id: branchId }, data: { draftSeq: { increment: 1 } } });
  let stored = update;
  if (seq % COMPACT_EVERY === 0) {
    // The whole state replaces the log under the newest number, so a reader that is behind still gets everything.
    const doc = await loadDraft(db, branchId);
    Y.applyUpdate(doc, update);
    stored = Y.encodeStateAsUpdate(doc);
    await db.draftUpdate.deleteMany({ where: { branchId } });
  }
  await db.draftUpdate.create({ data: { branchId, seq, update: new Uint8Array(stored) }, select: { seq: true } });
  await publish(db, draftTopic(branchId), { seq });
  return seq;
}

export async function readDraftTree(db: Queryable, branchId: string): Promise<ProjectTree> {
  return treeOf(await loadDraft(db, branchId));
}

/** Holds off other changes to the branch's head and draft until the transaction ends. */
export async function lockBranch(db: Queryable, branchId: string): Promise<void> {
  await db.$executeRaw`SELECT FROM "Branch" WHERE id = ${branchId} FOR NO KEY UPDATE`;
}

/** Changes a draft from the server, in a transaction. Open editors receive it as they would a teammate's edit. */
export async function editDraftTree(db: Queryable, branchId: string, edit: (tree: ProjectTree) => ProjectTree) {
  await lockBranch(db, branchId);
  const doc = await loadDraft(db, branchId);
  const updates: Uint8Array[] = [];
  doc.on("update", (update) => updates.push(update));
  writeTree(doc, edit(treeOf(doc)));
  for (const update of updates) await appendDraftUpdate(db, branchId, update);
}
