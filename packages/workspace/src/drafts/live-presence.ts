import { modifyAwarenessUpdate } from "y-protocols/awareness";
import { z } from "zod";
import type { Actor, ProjectScope } from "../access/scopes.ts";
import { findBranch } from "../branches/find.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { publish } from "../platform/events.ts";
import { draftTopic } from "./store.ts";

/** Dark enough for white initials, and visible on both themes. */
const COLOURS = ["#c2410c", "#0f766e", "#7e22ce", "#be185d", "#1d4ed8", "#4d7c0f", "#a16207", "#0e7490"];

/** Leaves room for base64 within the 8,000 bytes of a notification. */
const MAX_BYTES = 4000;

const itemId = z.object({ client: z.number(), clock: z.number() }).nullish();
const textPosition = z.object({
  type: itemId,
  tname: z.string().nullish(),
  item: itemId,
  assoc: z.number().optional(),
});

const claimed = z.object({
  selected: z.string().nullish(),
  pointer: z.object({ x: z.number(), y: z.number() }).nullish(),
  cursor: z.object({ anchor: textPosition, head: textPosition }).nullish(),
});

/** One browser's state in Yjs awareness. `user` and `cursor` have the shapes that y-codemirror reads. */
export type Presence = z.infer<typeof claimed> & {
  readonly user: { readonly id: string; readonly name: string; readonly color: string; readonly colorLight: string };
};

/** Passes on where someone is. Nothing is stored, and the name comes from the session. */
export async function announcePresence(scope: ProjectScope, branchId: string, update: Uint8Array): Promise<void> {
  const branch = await findBranch(scope, branchId);
  const signed = sign(update, scope.actor);
  if (!signed || signed.length > MAX_BYTES) throw new WorkspaceError("invalid", "That is not a presence update.");
  await publish(scope.db, draftTopic(branch.id), { presence: Buffer.from(signed).toString("base64") });
}

function sign(update: Uint8Array, { id, name }: Actor): Uint8Array | undefined {
  const color = COLOURS[Buffer.from(id).reduce((sum, byte) => sum + byte, 0) % COLOURS.length] ?? "";
  const user = { id, name: name.slice(0, 80), color, colorLight: `${color}33` };
  try {
    return modifyAwarenessUpdate(update, (state): Presence | null =>
      state === null ? null : { ...claimed.parse(state), user },
    );
  } catch {
    return undefined;
  }
}
