export const code = (text: string): string => `\`${text}\``;

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** "`a`, `b` or `c`", cut short when there are many. */
export function listed(labels: readonly string[], conjunction: "and" | "or" = "and"): string {
  const shown = labels.length > 5 ? [...labels.slice(0, 4).map(code), `${labels.length - 4} more`] : labels.map(code);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : shown.join("");
}
