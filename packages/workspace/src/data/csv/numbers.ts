export type DecimalMark = "decimal-point" | "decimal-comma";

const GROUP_SPACE = /[ \u00A0\u202F\u2009'’]/g;
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
const SHAPES: Readonly<Record<DecimalMark, RegExp>> = {
  "decimal-point": shape("[,_]", "\\."),
  "decimal-comma": shape("[._]", ","),
};

/** Digits are grouped in threes, or in India's twos before a last three. */
function shape(group: string, mark: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d{2})+${group}\\d{3}`;
  return new RegExp(`^(${grouped}|\\d*)(?:${mark}(\\d*))?(?:e([-+]?\\d{1,3}))?$`, "i");
}

export interface WrittenNumber {
  /** Plain digits, with a leading minus and a point where needed. */
  readonly digits: string;
  /** A spreadsheet rounds a number of twelve digits or more, and writes it with an exponent. */
  readonly maybeRounded: boolean;
}

/** Reads a number as people write it: grouped, with a currency sign, or negative in an accountant's brackets. */
export function readNumber(cell: string, mark: DecimalMark): WrittenNumber | undefined {
  const narrow = cell.replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  const bare = narrow.replace(/\s*\p{Sc}\s*|dec$/u, "").replace(/[−–]/, "-");
  const negated = /^\((.*)\)$/.exec(bare) ?? /^-(.*)$/.exec(bare) ?? /^(.*)-$/.exec(bare);
  const unsigned = (negated?.[1] ?? bare.replace(/^\+/, "")).replace(GROUP_SPACE, "_");
  const [, whole = "", fraction = "", exponent] = SHAPES[mark].exec(unsigned) ?? [];
  if (whole === "" && fraction === "") return undefined;

  const plain = placePoint(whole.replace(/\D/g, ""), fraction, Number(exponent ?? 0));
  const maybeRounded = exponent !== undefined && /^\d{12}/.test(plain);
  return { digits: negated && plain !== "0" ? `-${plain}` : plain, maybeRounded };
}

function placePoint(whole: string, fraction: string, exponent: number): string {
  const point = whole.length + exponent;
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, "");
  return after ? `${before}.${after}` : before;
}
