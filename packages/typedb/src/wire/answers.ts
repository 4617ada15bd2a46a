import type { ExactJson } from "./exact-json.ts";

export type TransactionType = "read" | "write" | "schema";

/**
 * An integer beyond 2^53 is a bigint, and a whole double may look like an integer, so go by `valueType`.
 * Decimals, dates, times and durations are strings.
 */
export type WireValue = string | number | bigint | boolean;

export interface WireEntityType {
  readonly kind: "entityType";
  readonly label: string;
}

export interface WireRelationType {
  readonly kind: "relationType";
  readonly label: string;
}

export interface WireAttributeType {
  readonly kind: "attributeType";
  readonly label: string;
  readonly valueType?: string | null;
}

export interface WireRoleType {
  readonly kind: "roleType";
  /** Scoped, as in `employment:employee`. */
  readonly label: string;
}

export interface WireEntity {
  readonly kind: "entity";
  readonly iid: string;
  readonly type?: WireEntityType | null;
}

export interface WireRelation {
  readonly kind: "relation";
  readonly iid: string;
  readonly type?: WireRelationType | null;
}

export interface WireAttribute {
  readonly kind: "attribute";
  readonly iid: string;
  readonly value: WireValue;
  readonly valueType: string;
  readonly type?: WireAttributeType | null;
}

export interface WireComputedValue {
  readonly kind: "value";
  readonly value: WireValue;
  readonly valueType: string;
}

export type WireType = WireEntityType | WireRelationType | WireAttributeType | WireRoleType;
export type WireConcept = WireType | WireEntity | WireRelation | WireAttribute | WireComputedValue;

/** `null` is an optional variable that was left unbound. */
export type WireCell = WireConcept | readonly WireConcept[] | null;

export interface WireRow {
  readonly data: Readonly<Record<string, WireCell>>;
  readonly involvedBlocks?: readonly number[] | null;
}

interface AnswerHead {
  readonly queryType: TransactionType;
  /** The query's structure, when `includeQueryStructure` asked for it. */
  readonly query?: ExactJson;
  /** Set when there were more answers than `answerCountLimit`. A write is still carried out in full. */
  readonly warning?: string | null;
}

export type QueryAnswer =
  | (AnswerHead & { readonly answerType: "ok"; readonly answers?: null })
  | (AnswerHead & { readonly answerType: "conceptRows"; readonly answers: readonly WireRow[] })
  | (AnswerHead & { readonly answerType: "conceptDocuments"; readonly answers: readonly ExactJson[] });

/** Input for a `given` stage. A string is parsed as the declared value type, or as an IID for an instance. */
export type GivenRow = Readonly<Record<string, WireValue | WireConcept | null>>;

/** Enough to find an open transaction again from another process. */
export interface TransactionHandle {
  readonly id: string;
  readonly address: string;
}
