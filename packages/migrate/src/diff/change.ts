/** `warning` depends on the data. `breaking` loses data, or stops queries that work today. */
export type ChangeSeverity = "safe" | "warning" | "breaking";

export type ChangeKind =
  | `${"add" | "remove" | "rename"}-type`
  | `change-${"kind" | "supertype" | "value-type" | "specialisation"}`
  | `${"add" | "remove" | "move"}-${"owns" | "plays" | "relates" | "value"}`
  | "rename-role"
  | `${"add" | "remove" | "change"}-${"annotation" | "struct" | "function"}`;

/** What a change is about, under its new name unless it is removed. */
export interface ChangeSubject {
  readonly kind: "entity" | "relation" | "attribute" | "struct" | "function";
  readonly label: string;
  readonly capability?: { readonly kind: "sub" | "value" | "owns" | "plays" | "relates"; readonly label: string };
  readonly annotation?: string;
}

export interface Change {
  readonly kind: ChangeKind;
  /** The subject as text: `person`, `person owns name`, `person owns name @card`, `fun adults`. */
  readonly path: string;
  readonly subject: ChangeSubject;
  /** TypeQL. */
  readonly before?: string;
  readonly after?: string;
  readonly severity: ChangeSeverity;
  /** What changes, as a sentence. */
  readonly summary: string;
  /** Why it has its severity. */
  readonly reason: string;
  readonly advice?: string;
  /** Paths of saved queries, and names of functions, that stop working as they are written today. */
  readonly breaks: { readonly queries: readonly string[]; readonly functions: readonly string[] };
}

/** Roles are scoped, `from` by the old schema and `to` by the new: `job:worker` to `employment:employee`. */
export interface Rename {
  readonly from: string;
  readonly to: string;
}

export interface RenameSuggestion extends Rename {
  readonly kind: "entity" | "relation" | "attribute" | "role";
  /** From 0 to 1. */
  readonly confidence: number;
  /** The comment that accepts it, to go on the line above the new type or `relates`. */
  readonly note: string;
}

export interface SchemaDiff {
  readonly changes: readonly Change[];
  /** Those in force, from notes and options. */
  readonly renames: readonly Rename[];
  /** Likely renames among the removals and additions. They are never assumed. */
  readonly suggestions: readonly RenameSuggestion[];
}

export interface DiffOptions {
  /** In addition to the `# @renamed-from` notes. */
  readonly renames?: readonly Rename[] | undefined;
  /** Notes that have been acted on, so that a swap is not done twice. By default, those in the old schema. */
  readonly spentNotes?: readonly Rename[] | undefined;
  /** Saved queries, to find those that break. */
  readonly queries?: readonly { readonly path: string; readonly text: string }[] | undefined;
}
