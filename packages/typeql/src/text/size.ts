import { LIMITS } from "../limits.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const TOO_LARGE: Diagnostic = {
  code: "too-large",
  severity: "error",
  message: `This text is over the limit of ${LIMITS.bytes / 1024 / 1024} MB. Split it into smaller files.`,
  span: { start: 0, end: 0 },
};

/** A UTF-16 unit takes one to three bytes in UTF-8, so most texts need no encoding to tell. */
export function exceedsSizeLimit(text: string): boolean {
  if (text.length * 3 <= LIMITS.bytes) return false;
  return text.length > LIMITS.bytes || new TextEncoder().encode(text).length > LIMITS.bytes;
}
