export { getDraft } from "./get-draft.ts";
export { announcePresence, type Presence } from "./live-presence.ts";
export { pushDraftUpdate } from "./live-updates.ts";
export { type DraftEvent, watchDraft } from "./live-watch.ts";
