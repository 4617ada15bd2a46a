import { LIMITS } from "../limits.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { positionAt } from "./lines.ts";
import { TOO_LARGE } from "./size.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | "windows-1252";

export interface DecodedSource {
  /** With no byte-order mark, and its line breaks as they were. It is empty when there is an error. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly diagnostics: readonly Diagnostic[];
}

/** UTF-32LE comes first, as its mark starts with that of UTF-16LE. */
const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Bytes 0x80 to 0x9F. Node's own decoder reads them as Latin-1 in some releases. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Reads a file in whichever encoding an editor saved it, and refuses one that is not text. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const refuse = (diagnostic: Diagnostic): DecodedSource => ({
    text: "",
    encoding: "utf-8",
    diagnostics: [diagnostic],
  });
  if (bytes.length > LIMITS.bytes) return refuse(TOO_LARGE);
  const wide = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0] ?? guessUtf16(bytes);
  const unicode = wide?.startsWith("utf-32")
    ? decodeUtf32(bytes, wide === "utf-32le")
    : decodeStrictly(bytes, wide ?? "utf-8");
  const text = unicode ?? (wide ? undefined : decodeMixed(bytes));
  if (text === undefined)
    return refuse(
      fault("invalid-encoding", `This file starts as ${wide?.toUpperCase()}, but is cut short or damaged.`),
    );
  if (isBinary(text)) return refuse(fault("binary-file", "This is a binary file, not TypeQL text."));
  if (text.includes("\0")) {
    const { line } = positionAt(text, text.indexOf("\0"));
    return refuse(fault("binary-file", `Line ${line} has a NUL character (U+0000), as a binary or damaged file does.`));
  }
  const encoding = wide ?? (unicode === undefined ? "windows-1252" : "utf-8");
  // Ctrl-Z is the end-of-file mark that `copy` on Windows appends.
  return { text: text.endsWith("\x1A") ? text.slice(0, -1) : text, encoding, diagnostics: [] };
}

function fault(code: string, message: string): Diagnostic {
  return { code, severity: "error", message, span: { start: 0, end: 0 } };
}

/** With no mark, UTF-16 shows as a zero in every other byte, since most of TypeQL is ASCII. */
function guessUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 8) || Math.min(even, odd) > Math.max(even, odd) / 8)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 4; offset < bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    if (code > 0x10ffff) return undefined;
    text += String.fromCodePoint(code);
  }
  return text;
}

const utf8OrStray = /([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})|[\x80-\x9F]/g;

/** Reads Windows-1252, but keeps what is sound UTF-8: one pasted comment must not garble a file's labels. */
function decodeMixed(bytes: Uint8Array): string {
  const latin1 = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
  const utf8 = new TextDecoder("utf-8");
  return latin1.replace(utf8OrStray, (match, sequence?: string) =>
    sequence
      ? utf8.decode(Uint8Array.from(sequence, (character) => character.charCodeAt(0)))
      : WINDOWS_1252.charAt(match.charCodeAt(0) - 0x80),
  );
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > Math.max(2, sample.length / 20);
}
