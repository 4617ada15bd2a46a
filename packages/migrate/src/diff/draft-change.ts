import type { CapabilityDeclaration, Schema, SchemaType } from "@typeloom/model";
import type { Pairing } from "../compare/pairing.ts";
import type { Change, ChangeSubject } from "./change.ts";
import type { Judge, Target } from "./verdicts.ts";

/** A change before its path and what it breaks are filled in. */
export interface DraftChange extends Omit<Change, "path" | "breaks" | "before" | "after"> {
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  /** Old labels, role names and function names that a query must mention for this to break it. */
  readonly names: readonly string[];
}

/** A type that is in both schemas. */
export interface TypeComparison {
  readonly pairing: Pairing;
  readonly judge: Judge;
  readonly was: SchemaType;
  readonly now: SchemaType;
}

export function subjectOf({ kind, label }: SchemaType, capability?: CapabilityDeclaration): ChangeSubject {
  return capability ? { kind, label, capability: { kind: capability.kind, label: capability.label } } : { kind, label };
}

export function pathOf({ kind, label, capability, annotation }: ChangeSubject): string {
  const head = kind === "function" ? `fun ${label}` : kind === "struct" ? `struct ${label}` : label;
  const site = capability ? `${head} ${capability.kind} ${capability.label}` : head;
  return annotation ? `${site} ${annotation}` : site;
}

/** The attribute or role that a capability of `type` is about. */
export function targetOf(schema: Schema, type: SchemaType, { kind, label }: CapabilityDeclaration): Target | undefined {
  if (kind === "owns") return schema.attributes.get(label);
  return schema.roles.get(kind === "relates" ? `${type.label}:${label}` : label);
}
