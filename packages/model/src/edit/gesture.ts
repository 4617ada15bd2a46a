import type { TypeKind } from "@typeloom/typeql";
import type { CapabilityKind } from "../schema/declarations.ts";
import type { Site } from "../schema/site.ts";

/** `label` is the attribute, the role as `relation:role` for `plays`, or the role's name for `relates`. */
export interface CapabilityRef {
  readonly kind: CapabilityKind;
  readonly label: string;
}

/** Something a person does to a schema without typing TypeQL. A missing optional value removes what was there. */
export type Gesture =
  | {
      readonly kind: "create-type";
      readonly typeKind: TypeKind;
      readonly label: string;
      readonly supertype?: string | undefined;
      readonly valueType?: string | undefined;
      readonly file?: string | undefined;
    }
  | { readonly kind: "rename"; readonly site: Site; readonly to: string }
  | { readonly kind: "delete"; readonly site: Site }
  | { readonly kind: "set-supertype"; readonly label: string; readonly supertype?: string | undefined }
  | { readonly kind: "set-value-type"; readonly label: string; readonly valueType?: string | undefined }
  /** `valueType` is used to create the attribute type when there is none of that label. */
  | { readonly kind: "add-owns"; readonly label: string; readonly attribute: string; readonly valueType: string }
  | { readonly kind: "add-role"; readonly label: string; readonly role: string }
  | { readonly kind: "add-plays"; readonly label: string; readonly role: string }
  | {
      readonly kind: "specialise-role";
      readonly label: string;
      readonly role: string;
      readonly specialises?: string | undefined;
    }
  | { readonly kind: "set-list"; readonly label: string; readonly capability: CapabilityRef; readonly list: boolean }
  /** `annotation` is TypeQL, such as `@card(1..)`. It replaces any that it cannot stand beside. */
  | { readonly kind: "annotate"; readonly site: Site; readonly annotation: string }
  /** `category` is as `annotationCategory` gives it. */
  | { readonly kind: "unannotate"; readonly site: Site; readonly category: string }
  | { readonly kind: "document"; readonly site: Site; readonly text: string }
  /** The literal that a migration gives to existing owners. */
  | { readonly kind: "set-default"; readonly site: Site; readonly literal?: string | undefined }
  | { readonly kind: "create-struct"; readonly label: string; readonly field: string; readonly valueType: string }
  | {
      readonly kind: "set-field";
      readonly label: string;
      readonly field: string;
      readonly valueType: string;
      readonly optional: boolean;
    }
  /** Replaces the function `label`, or adds a new one. */
  | { readonly kind: "set-function"; readonly label?: string | undefined; readonly text: string }
  | { readonly kind: "pull-up" | "push-down"; readonly label: string; readonly capability: CapabilityRef }
  | { readonly kind: "extract-supertype"; readonly label: string; readonly subtypes: readonly string[] };

export type GestureOf<Kind extends Gesture["kind"]> = Gesture & { readonly kind: Kind };
