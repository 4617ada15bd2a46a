export const SCHEMA_CODES = [
  "abstract-under-concrete",
  "annotation-misplaced",
  "annotation-value-type",
  "annotations-clash",
  "capability-misplaced",
  "conflicting-definition",
  "constraint-widened",
  "crashes-typedb",
  "data-in-the-way",
  "distinct-without-list",
  "duplicate-function",
  "duplicate-label",
  "duplicate-role",
  "inheritance-cycle",
  "invalid-cardinality",
  "invalid-literal",
  "invalid-range",
  "invalid-regex",
  "invalid-values",
  "list-mismatch",
  "missing-role",
  "missing-value-type",
  "not-a-schema-query",
  "not-defined",
  "not-implemented",
  "nothing-redefined",
  "redefine-too-much",
  "redundant-capability",
  "redundant-constraint",
  "redundant-value-type",
  "reserved-word",
  "role-not-inherited",
  "root-type",
  "still-in-use",
  "unknown-role",
  "unknown-type",
  "unknown-value-type",
  "value-type-conflict",
  "wrong-kind",
  // Warnings
  "abstract-without-subtypes",
  "cardinality-overruled",
  "entity-without-key",
  "holds-no-data",
  "misread-literal",
  "mixed-naming",
  "order-dependent",
  "shadowed-function",
  "unowned-attribute",
  "unplayed-role",
] as const;

export type SchemaCode = (typeof SCHEMA_CODES)[number];

/** A way to put a problem right. It becomes text edits once the problem's place in a file is known. */
export type Repair =
  /** Deletes the annotation or capability. */
  | { readonly kind: "remove" }
  /** Replaces the underlined text. */
  | { readonly kind: "replace"; readonly text: string }
  /** Replaces the underlined text with the closest candidate, if one is close. */
  | { readonly kind: "respell"; readonly candidates: (labels: Labels) => Iterable<string> }
  /** Adds a definition after the one that holds the problem. */
  | { readonly kind: "define"; readonly text: string }
  /** Turns `person sub entity` into `entity person`. */
  | { readonly kind: "unroot" }
  /** Adds an annotation, or a comma and a capability, to the type's definition. */
  | { readonly kind: "add"; readonly text: string; readonly to?: string };

/** The names that exist when a suggestion is made. */
export type Labels = (kind: "entity" | "relation" | "attribute" | "struct") => Iterable<string>;

/** Something wrong, apart from where it is written. */
export interface Problem {
  readonly code: SchemaCode;
  /** The code that TypeDB refuses it with. A problem without one is a warning. */
  readonly typedb?: string;
  readonly message: string;
  /** The part of a `relates` or `plays` to underline, in place of its whole label. */
  readonly focus?: "specialisation" | "relation" | "role";
  readonly repairs?: readonly Repair[];
}

export const REMOVE: readonly Repair[] = [{ kind: "remove" }];

export function withArticle(kind: string): string {
  return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}
