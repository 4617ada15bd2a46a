import { positionAt } from "@typeloom/typeql";
import { analyse } from "chardet";
import { ENCODINGS, type Encoding, UnreadableCsv } from "./options.ts";

export interface EncodingChoice {
  readonly encoding: Encoding;
  /** A stretch of the file that is not ASCII, as this encoding reads it. */
  readonly sample: string;
}

export interface DecodedCsv {
  readonly text: string;
  readonly encoding: Encoding;
  /** Present when the encoding is only a guess: the readings to choose between, likeliest first. */
  readonly choices?: readonly EncodingChoice[];
}

const NOT_TEXT = [
  { magic: [0x50, 0x4b, 0x03, 0x04], what: "an Excel workbook or a zip archive" },
  { magic: [0xd0, 0xcf, 0x11, 0xe0], what: "an Excel workbook" },
  { magic: [0x1f, 0x8b], what: "compressed with gzip" },
  { magic: [0xff, 0xfe, 0x00, 0x00], what: "encoded as UTF-32" },
  { magic: [0x00, 0x00, 0xfe, 0xff], what: "encoded as UTF-32" },
];
const SAVE_AGAIN = "Save it as CSV in UTF-8 and choose it again.";
const CODE_PAGES = ENCODINGS.filter((encoding) => !encoding.startsWith("utf-"));
const ISO_TO_WINDOWS: Readonly<Record<string, Encoding>> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};

/** Unicode identifies itself. A legacy code page does not, so it comes back with `choices` until one is `chosen`. */
export function decodeCsv(bytes: Uint8Array, chosen?: Encoding): DecodedCsv {
  const other = NOT_TEXT.find(({ magic }) => magic.every((byte, index) => bytes[index] === byte));
  if (other) throw new UnreadableCsv(`This file is ${other.what}. ${SAVE_AGAIN}`);

  const encoding = chosen ?? unicodeForm(bytes);
  const text = decode(bytes, encoding ?? "utf-8");
  if (text?.includes("\0")) throw new UnreadableCsv(`This file holds binary data. ${SAVE_AGAIN}`);
  if (text !== undefined) return { text, encoding: encoding ?? "utf-8" };
  if (encoding) throw new UnreadableCsv(`This file is not valid ${encoding}. Choose another encoding.`);

  refuseDamagedUtf8(bytes);
  const choices = codePageChoices(bytes);
  const [likeliest] = choices;
  if (!likeliest) throw new UnreadableCsv(`The encoding of this file is unknown. ${SAVE_AGAIN}`);
  return { ...decodeCsv(bytes, likeliest.encoding), choices };
}

function unicodeForm(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no byte-order mark, the zero halves of ASCII characters give UTF-16 away.
  const head = bytes.subarray(0, 1000);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > 4 * zerosAt(0) + 1) return "utf-16le";
  if (zerosAt(0) > 4 * zerosAt(1) + 1) return "utf-16be";
  return undefined;
}

function decode(bytes: Uint8Array, encoding: Encoding): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, which loses the euro sign and curly quotes.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    // Joined or twice-saved files carry extra byte-order marks, and DOS tools end a file with Ctrl-Z.
    return text.replace(/^\uFEFF+/gm, "").replace(/\cZ\s*$/, "");
  } catch {
    return undefined;
  }
}

/** Text that is mostly UTF-8 reads correctly in no code page, so there is nothing to choose between. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const others = text.replace(/\p{ASCII}+/gu, "");
  if (others.replaceAll("\uFFFD", "").length * 3 < others.length * 2) return;
  const { line } = positionAt(text, text.indexOf("\uFFFD"));
  throw new UnreadableCsv(`This file is in UTF-8, except for a stray byte on line ${line}. Retype the text there.`);
}

function codePageChoices(bytes: Uint8Array): EncodingChoice[] {
  const guesses = analyse(bytes.subarray(0, 65_536)).flatMap(({ name }) => {
    const label = ISO_TO_WINDOWS[name.toLowerCase()] ?? name.toLowerCase();
    return CODE_PAGES.filter((encoding) => encoding === label);
  });
  return [...new Set([...guesses, ...CODE_PAGES])].flatMap((encoding) => {
    const text = decode(bytes, encoding);
    return text === undefined ? [] : [{ encoding, sample: nonAsciiSample(text) }];
  });
}

function nonAsciiSample(text: string): string {
  const first = text.search(/\P{ASCII}/u);
  const start = Math.max(text.lastIndexOf("\n", first) + 1, first - 20);
  return text.slice(start, first + 24).replace(/[\r\n].*/s, "");
}
