import * as Y from "yjs";
import { type ProjectScope, whilePermitted } from "../access/scopes.ts";
import { findBranch } from "../branches/find.ts";
import { draftTopic, draftUpdatesAfter } from "./store.ts";

/** `update` is a Yjs document or awareness update, in base64. */
export interface DraftEvent {
  readonly kind: "changes" | "presence";
  readonly update: string;
}

type DraftSignal = { readonly seq: number } | { readonly presence: string };

/** The whole draft, and then each change and presence from any process. */
export async function* watchDraft(
  scope: ProjectScope,
  branchId: string,
  signal?: AbortSignal,
): AsyncGenerator<DraftEvent> {
  const branch = await findBranch(scope, branchId);
  const events = scope.events.subscribe<DraftSignal>(draftTopic(branch.id), signal);
  let sent: number | undefined;
  for await (const event of whilePermitted(scope, "viewer", events)) {
    if (event.kind === "message" && "presence" in event.data) {
      yield { kind: "presence", update: event.data.presence };
      continue;
    }
    if (event.kind === "message" && "seq" in event.data && event.data.seq <= (sent ?? 0)) continue;
    const stored = await draftUpdatesAfter(scope.db, branch.id, sent);
    if (!stored && sent !== undefined) continue;
    sent = stored?.seq ?? 0;
    const update = stored?.update ?? Y.encodeStateAsUpdate(new Y.Doc());
    yield { kind: "changes", update: Buffer.from(update).toString("base64") };
  }
}
