import type { Label, Literal, ScopedLabel } from "../syntax/terms.ts";
import type { Span } from "../text/span.ts";

// The part of TypeQL 2.x that a schema uses.

export type OldConstraint = { readonly span: Span } & (
  | { readonly kind: "abstract" }
  | { readonly kind: "sub" | "value"; readonly label: Label }
  | { readonly kind: "regex"; readonly pattern: Literal }
  | { readonly kind: "owns"; readonly label: Label; readonly overrides?: Label; readonly marks: readonly string[] }
  | { readonly kind: "relates"; readonly label: Label; readonly overrides?: Label }
  | { readonly kind: "plays"; readonly label: ScopedLabel; readonly overrides?: Label }
);

export type OldConstraintOf<Kind> = OldConstraint & { readonly kind: Kind };

export interface OldStatement {
  readonly span: Span;
  readonly label: Label;
  readonly constraints: readonly OldConstraint[];
}

export interface OldRule {
  readonly span: Span;
  readonly label: Label;
  /** The text between the braces of each block. */
  readonly condition: Span;
  readonly conclusion: Span;
}

export interface OldSchema {
  /** Where each `define` keyword is. */
  readonly defines: readonly Span[];
  readonly statements: readonly OldStatement[];
  readonly rules: readonly OldRule[];
}
