import * as Y from "yjs";
import type { Account } from "./account.ts";

interface OnBranch {
  readonly projectId: string;
  readonly branchId: string;
}

let lastClient = 2 ** 32;

/** Replaces whole files of a draft. Among writes that have not seen each other, Yjs lets the highest client win. */
export async function writeDraft(
  { api }: Account,
  { projectId, branchId }: OnBranch,
  files: Record<string, string>,
): Promise<void> {
  const doc = new Y.Doc();
  doc.clientID = ++lastClient;
  for (const [path, text] of Object.entries(files)) doc.getMap("files").set(path, new Y.Text(text));
  await api.liveDraft.push.mutate({
    projectId,
    branchId,
    update: Buffer.from(Y.encodeStateAsUpdate(doc)).toString("base64"),
  });
}

/** Saves a version whose schema/main.tql is `schema`, and returns its number. */
export async function saveSchema(
  account: Account,
  { projectId, branchId }: OnBranch,
  schema: string,
  message = "Change the schema",
): Promise<number> {
  await writeDraft(account, { projectId, branchId }, { "schema/main.tql": schema });
  return (await account.api.versions.save.mutate({ projectId, branchId, message })).number;
}
