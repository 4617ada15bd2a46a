import { z } from "zod";
import { WorkspaceError } from "../../platform/errors.ts";

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "macintosh",
  "koi8-r",
  "shift_jis",
  "euc-kr",
  "gb18030",
  "big5",
] as const;

export const DELIMITERS = [",", ";", "\t", "|"] as const;

const target = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("skip") }),
  z.object({ kind: z.literal("attribute"), attribute: z.string() }),
  /** The cell names an existing `player` by the value of its `attribute`. */
  z.object({ kind: z.literal("role"), role: z.string(), player: z.string(), attribute: z.string() }),
]);

const convention = z.enum(["day-first", "month-first", "decimal-point", "decimal-comma"]);

/** Whatever is left out is detected from the file, or asked about where the file does not settle it. */
export const csvOptions = z.object({
  type: z.string(),
  encoding: z.enum(ENCODINGS).optional(),
  delimiter: z.enum(DELIMITERS).optional(),
  /** The line that names the columns, or 0 for a file that has none. */
  headerLine: z.int().min(0).optional(),
  /** By column index. */
  targets: z.record(z.string(), target).optional(),
  conventions: z.record(z.string(), convention).optional(),
});

export type CsvOptions = z.infer<typeof csvOptions>;
export type ColumnTarget = z.infer<typeof target>;
export type Convention = z.infer<typeof convention>;
export type Encoding = (typeof ENCODINGS)[number];
export type Delimiter = (typeof DELIMITERS)[number];

/** A file that cannot be read as a table at all. The message is for the person who chose the file. */
export class UnreadableCsv extends WorkspaceError {
  constructor(message: string) {
    super("invalid", message);
  }
}
