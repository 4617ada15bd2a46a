import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** Absent in a browser, where plans can be made too. */
const native = globalThis.process?.getBuiltinModule?.("node:crypto");

/** SHA-256, in hexadecimal. */
export function digest(text: string): string {
  return native ? native.createHash("sha256").update(text).digest("hex") : bytesToHex(sha256(utf8ToBytes(text)));
}
