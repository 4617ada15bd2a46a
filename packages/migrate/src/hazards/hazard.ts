import type { ValueType } from "@typeloom/typeql";

export const HAZARD_NAMES = ["deletes-data", "breaks-queries", "rewrites-data", "depends-on-data"] as const;

export type HazardName = (typeof HAZARD_NAMES)[number];

export interface Hazard {
  readonly name: HazardName;
  /** Whether a run stops until this name is allowed. The others only inform. */
  readonly needsAllowing: boolean;
  /** One sentence for each cause. */
  readonly details: readonly string[];
}

/** A read on the database as it is before the migration. Each row is one fact that is lost or does not fit. */
export interface Check {
  readonly kind: "loss" | "violation";
  /** What the rows are, as a plural noun phrase: "instances of `person` with no `age`". */
  readonly description: string;
  readonly advice?: string;
  /** `$x` is an instance and `$a` is a value; a row has either or both. */
  readonly query: string;
  /** When present, only the values that cannot become `valueType` or that break `annotations` count. */
  readonly valueRule?: { readonly valueType: ValueType; readonly annotations: readonly string[] };
  /** False when the migration itself may put the rows right, so that only running it can tell. */
  readonly decisive: boolean;
}

/** What a check found. */
export interface Finding {
  readonly check: Check;
  readonly count: number;
  /** Up to five, as text for people. */
  readonly examples: readonly string[];
}

/** The value for instances of `owner` and its subtypes that lack a required attribute. */
export interface Default {
  readonly owner: string;
  readonly attribute: string;
  /** A TypeQL literal, so a string has its quotes. */
  readonly literal: string;
}

/** An attribute that becomes required, with no default to fill it from. */
export interface MissingDefault {
  readonly owner: string;
  readonly attribute: string;
  readonly valueType: ValueType;
  /** One default cannot serve two instances, so this needs a data step. */
  readonly unique: boolean;
}
