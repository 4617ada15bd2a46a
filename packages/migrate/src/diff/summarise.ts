import type { Change } from "./change.ts";

const SHOWN = 20;

/** Changes as a list for an error message. */
export function summarise(changes: readonly Change[]): string {
  const lines = changes.slice(0, SHOWN).map(({ summary }) => `- ${summary}`);
  return [...lines, ...(changes.length > SHOWN ? [`- and ${changes.length - SHOWN} more.`] : [])].join("\n");
}
