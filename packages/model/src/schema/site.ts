import type { Span } from "@typeloom/typeql";
import type { CapabilityKind } from "./declarations.ts";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** Names a part of a schema without saying where it is written. */
export type Site =
  | {
      readonly kind: "type";
      readonly label: string;
      readonly capability?: { readonly kind: CapabilityKind; readonly label: string };
      /** An annotation of the capability or else of the type, as `annotationCategory` names it. */
      readonly annotation?: string;
    }
  | { readonly kind: "struct"; readonly label: string; readonly field?: string }
  | { readonly kind: "function"; readonly label: string };

export interface SourceLocation {
  readonly file: string;
  /** The whole definition, capability, field or annotation. */
  readonly span: Span;
  /** Its label alone. */
  readonly nameSpan: Span;
}
