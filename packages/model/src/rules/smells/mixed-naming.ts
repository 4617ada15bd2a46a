import type { Problem } from "../problem.ts";

const STYLES = ["kebab-case", "snake_case", "camelCase", "PascalCase"] as const;
type Style = (typeof STYLES)[number];

/** A single lower-case word fits every style but the last, and so counts for none. */
function styleOf(label: string): Style | undefined {
  if (label.includes("-")) return "kebab-case";
  if (label.includes("_")) return "snake_case";
  if (/^\p{Lu}.*\p{Ll}/u.test(label)) return "PascalCase";
  return /\p{Ll}\p{Lu}/u.test(label) ? "camelCase" : undefined;
}

/** Sorts labels by how they join words, to point out those that depart from the most common way. */
export class NamingStyles {
  readonly #labels = new Map(STYLES.map((style) => [style, new Set<string>()]));

  note(label: string, exists: boolean): void {
    const style = styleOf(label);
    const labels = style && this.#labels.get(style);
    if (exists) labels?.add(label);
    else labels?.delete(label);
  }

  outliers(): { label: string; problem: Problem }[] {
    const [usual, ...others] = [...this.#labels].sort(([, a], [, b]) => b.size - a.size);
    return others.flatMap(([style, labels]) =>
      [...labels].map((label) => {
        const message = `\`${label}\` is in ${style}, while the schema mostly uses ${usual?.[0]}.`;
        return { label, problem: { code: "mixed-naming", message } };
      }),
    );
  }
}
