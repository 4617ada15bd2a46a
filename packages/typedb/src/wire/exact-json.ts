export type ExactJson =
  null | boolean | number | bigint | string | readonly ExactJson[] | { readonly [key: string]: ExactJson };

const MAY_HOLD_LONG_INTEGER = /(?:^|[:,[])\s*-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A prefix that the text being converted cannot have been written to contain. */
const newMarker = () => `bigint-${Math.random().toString(36).slice(2)}-${Math.random().toString(36).slice(2)}:`;

function needsBigint(token: string): boolean {
  if (!/^-?\d{16,19}$/.test(token) || Number.isSafeInteger(Number(token))) return false;
  return BigInt.asIntN(64, BigInt(token)) === BigInt(token);
}

/** `JSON.parse`, except that 64-bit integers which a double would round come back as bigints. */
export function parseExactJson(text: string): ExactJson {
  if (!MAY_HOLD_LONG_INTEGER.test(text)) return JSON.parse(text);
  const marker = newMarker();
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (needsBigint(token) ? `"${marker}${token}"` : token)),
    (_key, value: unknown) =>
      typeof value === "string" && value.startsWith(marker) ? BigInt(value.slice(marker.length)) : value,
  );
}

/** `JSON.stringify`, except that bigints are written as bare numbers. */
export function stringifyExactJson(value: unknown, indent?: number): string {
  let marker: string | undefined;
  const mark = (_key: string, item: unknown) => {
    if (typeof item !== "bigint") return item;
    marker ??= newMarker();
    return `${marker}${item}`;
  };
  const text = JSON.stringify(value, mark, indent);
  return marker ? text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1") : text;
}
