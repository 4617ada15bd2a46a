/** Hands out variable names that are unique within one query. Labels never take part in them. */
export class Variables {
  #count = 0;

  next(hint: string): string {
    this.#count += 1;
    return `$${hint}${this.#count}`;
  }
}

/** The variable of the instance that a query is about. */
export const SUBJECT = "$x";

export function block(statements: readonly string[]): string {
  return `{ ${statements.map((statement) => `${statement};`).join(" ")} }`;
}

export function disjunction(branches: readonly (readonly string[])[]): readonly string[] {
  return branches.length > 1 ? [branches.map(block).join(" or ")] : (branches[0] ?? []);
}

/** A `match`, `insert` or `delete`, or nothing when it would be empty. */
export function stage(keyword: string, statements: readonly string[]): string[] {
  return statements.length > 0 ? [[keyword, ...statements.map((statement) => `  ${statement};`)].join("\n")] : [];
}

/** Keeps one row for each combination of `kept`. TypeDB's `distinct` can let repeats from an `or` through. */
export function collapse(kept: readonly string[], variables: Variables): string {
  return `reduce ${variables.next("n")} = count groupby ${kept.join(", ")};`;
}

export function indent(text: string): string {
  return `  ${text.replaceAll("\n", "\n  ")}`;
}
