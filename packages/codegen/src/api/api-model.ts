import type { ValueRules } from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";
import type { ExtraField, Variant } from "../config/options.ts";

// API models describe JSON bodies, so their names are the same in every language.
// Integers beyond 2^53, decimals, dates, times and durations are strings there.

export type ApiItem =
  | {
      readonly kind: "value";
      readonly valueType: ValueType;
      readonly rules: readonly ValueRules[];
      /** Names from `ApiModels.validators`. */
      readonly validators: readonly string[];
    }
  /** An iid. A player is written as one. */
  | { readonly kind: "id" }
  /** A player as it is read: an object with the id field and the type field. */
  | { readonly kind: "ref"; readonly labels: readonly string[] }
  /** The type field. With one label, a Create or a Patch may leave it out. */
  | { readonly kind: "tag"; readonly labels: readonly string[] };

export interface ApiField {
  /** The JSON key. */
  readonly name: string;
  /** The label of the attribute or role behind it, if there is one. */
  readonly label?: string;
  readonly doc?: string;
  readonly item: ApiItem;
  /** Set for an array. `max` may be `Infinity`. */
  readonly count?: { readonly min: number; readonly max: number };
  /** A field with a default is never required. */
  readonly required: boolean;
  readonly nullable: boolean;
  readonly default?: ExtraField["default"];
}

export interface ApiObject {
  readonly name: string;
  readonly variant: Variant;
  readonly doc?: string;
  /** The concrete type that it describes. A base or a composite has none. */
  readonly label?: string;
  /** All of them, with those that come from `base`. Those are the same objects as the base's unless they differ. */
  readonly fields: readonly ApiField[];
  readonly base?: ApiObject;
  /** Pairs of JSON keys. When only one of a pair is given, the other takes its value before validation. */
  readonly sync: readonly (readonly [string, string])[];
}

export interface ApiUnion {
  readonly name: string;
  readonly variant: Variant;
  readonly doc?: string;
  /** Told apart by the type field. May be empty. */
  readonly members: readonly ApiObject[];
}

export interface ApiModels {
  readonly idField: string;
  readonly typeField: string;
  /** The JSON key of each attribute and role, by its name in the client, where the two differ. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly validators: readonly { readonly name: string; readonly pattern: string }[];
  /** A base comes before the objects that extend it. */
  readonly objects: readonly ApiObject[];
  readonly unions: readonly ApiUnion[];
}

export const SUFFIXES: Readonly<Record<Variant, string>> = { out: "Out", create: "Create", patch: "Patch" };
