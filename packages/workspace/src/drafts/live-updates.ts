import { isProjectPath } from "@typeloom/model";
import * as Y from "yjs";
import { type ProjectScope, requireRole } from "../access/scopes.ts";
import { findBranch } from "../branches/find.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { transact } from "../platform/transact.ts";
import { appendDraftUpdate } from "./store.ts";

/** Of the stored log, which is more than the text: it keeps the order of edits. */
const MAX_DRAFT_BYTES = 32 * 1024 * 1024;

/** Stores a browser's Yjs update, which reaches every other open browser through `watchDraft`. */
export async function pushDraftUpdate(scope: ProjectScope, branchId: string, update: Uint8Array): Promise<void> {
  requireRole(scope, "editor", "Editing a draft");
  const branch = await findBranch(scope, branchId);
  if (!isDraftUpdate(update)) throw new WorkspaceError("invalid", "That is not a change to a project's text files.");
  await transact(scope, async ({ db }) => {
    const [stored] = await db.$queryRaw<{ bytes: number }[]>`
      SELECT coalesce(sum(octet_length("update")), 0)::int AS bytes FROM "DraftUpdate" WHERE "branchId" = ${branch.id}`;
    if ((stored?.bytes ?? 0) + update.length > MAX_DRAFT_BYTES) {
      throw new WorkspaceError(
        "too-large",
        "This draft has grown past 32 MB. Save a version, and start a branch from it.",
      );
    }
    await appendDraftUpdate(db, branch.id, update);
  });
}

/** One malformed update in the log would make the draft unreadable for the whole team. */
export function isDraftUpdate(update: Uint8Array): boolean {
  try {
    return Y.decodeUpdate(update).structs.every((struct) => !(struct instanceof Y.Item) || isFileOrText(struct));
  } catch {
    return false;
  }
}

function isFileOrText({ content, parent, parentSub }: Y.Item): boolean {
  if (content instanceof Y.ContentDeleted) return true;
  if (content instanceof Y.ContentString) return parentSub === null;
  const isFile = content instanceof Y.ContentType && content.type instanceof Y.Text;
  // An item that replaces another names neither its parent nor its path.
  return isFile && (parent === null || (String(parent) === "files" && isProjectPath(parentSub ?? "")));
}
