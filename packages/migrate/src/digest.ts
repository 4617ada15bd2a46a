import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** SHA-256, computed without `node:crypto` so that plans can be made in a browser. */
export function digest(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}
