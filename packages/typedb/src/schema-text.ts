// TypeDB's schema export is not always TypeQL. In `@values` and `@range` it escapes a string's quotes and nothing
// else, so a backslash reads back as an escape. In `@doc` and `@meta` it writes U+0000 as `\0`, which TypeQL lacks.

/** `\"` is a quote inside the string, unless what follows shows it to be a backslash at the end. */
const RAW_STRING = String.raw`"(?:[^"]|(?<=\\)")*"`;
const ESCAPED_STRING = String.raw`"(?:[^"\\]|\\[^])*"`;
const END = String.raw`\)(?=,\n|;(?:\n|$)| @)`;

const PARTS = new RegExp(
  [
    String.raw`(?<raw>@(?:values|range)\((?:\.\.)?${RAW_STRING}(?:(?:, |\.\.)${RAW_STRING})*(?:\.\.)?${END})`,
    String.raw`(?<escaped>@(?:doc|meta)\(${ESCAPED_STRING}(?:, ${ESCAPED_STRING})?\))`,
    String.raw`@regex\(${RAW_STRING}${END}`,
    // Functions come last, as their authors wrote them.
    String.raw`\nfun\s[^]*`,
  ].join("|"),
  "g",
);

const RAW_ITEM = new RegExp(String.raw`${RAW_STRING}(?=(?:, |\.\.)${RAW_STRING}(?:, "|\)$)|(?:\.\.)?\)$)`, "g");

function escapeRaw(quoted: string): string {
  return JSON.stringify(quoted.slice(1, -1).replaceAll('\\"', '"'));
}

/** Turns the schema text that TypeDB exports into TypeQL that defines the same schema. */
export function repairSchemaText(exported: string): string {
  if (!exported.includes("\\")) return exported;
  return exported.replace(PARTS, (part, raw?: string, escaped?: string) => {
    if (raw) return raw.replace(RAW_ITEM, escapeRaw);
    return escaped ? escaped.replace(/\\./gs, (sequence) => (sequence === "\\0" ? "\\u0000" : sequence)) : part;
  });
}
