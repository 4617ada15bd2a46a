import type { Variable } from "./ir/index.ts";

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** "`a`, `b` or `c`", cut short when there are many. */
export function listOf(names: Iterable<string>, conjunction: "or" | "and" = "or"): string {
  const all = [...names].map((name) => `\`${name}\``);
  const shown = all.length > 5 ? [...all.slice(0, 4), `${all.length - 4} others`] : all;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export function nameOf(variable: Pick<Variable, "name"> | undefined): string {
  return `\`$${variable?.name ?? "_"}\``;
}
