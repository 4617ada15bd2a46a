type Field = string | { readonly text: string; readonly numeric?: boolean };

/** A spreadsheet runs a cell that starts with one of these, also after spaces and in their full-width forms. */
const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;

function encode(field: Field): string {
  const { text, numeric = false } = typeof field === "string" ? { text: field } : field;
  if (numeric) return text;
  const inert = FORMULA.test(text) ? `'${text}` : text;
  // Semicolons and tabs are quoted too, since some locales split cells on them.
  return /[",;\t\r\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** RFC 4180, with the byte-order mark by which Excel recognises UTF-8. No cell can become a formula. */
export function toCsv(rows: readonly (readonly Field[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(encode).join(",")}\r\n`).join("")}`;
}
