import { printType, type SchemaType } from "@typeloom/model";
import { valueTypeName } from "../compare/meaning.ts";
import type { Pairing } from "../compare/pairing.ts";
import { code } from "../wording.ts";
import { type DraftChange, subjectOf, type TypeComparison } from "./draft-change.ts";
import { type Judge, safe } from "./verdicts.ts";

export const RENAMED = {
  severity: "breaking",
  reason: "The data is kept, but queries and code that use the old name stop working.",
  advice: "Update them, and release them together with this change.",
} as const;

export function addedType(pairing: Pairing, type: SchemaType): DraftChange {
  const namesake = pairing.before.types.get(type.label);
  const about = { subject: subjectOf(type), after: printType(type.declared) };
  if (!namesake || pairing.next(namesake) || namesake.kind === type.kind) {
    const summary = `Adds the ${type.kind} ${code(type.label)}.`;
    return { kind: "add-type", ...about, summary, ...safe("A new type has no data."), names: [] };
  }
  return {
    kind: "change-kind",
    ...about,
    before: printType(namesake.declared),
    summary: `Changes the kind of ${code(type.label)} from ${namesake.kind} to ${type.kind}.`,
    severity: "breaking",
    reason: "An instance cannot change its kind, so those that exist are deleted.",
    advice: "Rebuild them with a data step, then allow `deletes-data`.",
    names: [type.label],
  };
}

/** Nothing for a type that changes kind, which `addedType` reports. */
export function removedType(pairing: Pairing, type: SchemaType): DraftChange[] {
  const namesake = pairing.after.types.get(type.label);
  if (namesake && namesake.kind !== type.kind && !pairing.previous(namesake)) return [];
  return [
    {
      kind: "remove-type",
      subject: subjectOf(type),
      before: printType(type.declared),
      summary: `Removes the ${type.kind} ${code(type.label)}.`,
      severity: "breaking",
      reason: `${type.abstract ? "It has no instances of its own, but" : "Its instances are deleted, and"} queries that name it stop working.`,
      advice: `If it has only been renamed, write \`# @renamed-from(${type.label})\` above the new type.`,
      names: [type.label, ...type.declared.relates.keys()],
    },
  ];
}

export function renamedType(was: SchemaType, now: SchemaType): DraftChange[] {
  if (was.label === now.label) return [];
  const summary = `Renames ${code(was.label)} to ${code(now.label)}.`;
  const about = { subject: subjectOf(now), before: was.label, after: now.label };
  return [{ kind: "rename-type", ...about, summary, ...RENAMED, names: [was.label] }];
}

function supertypeVerdict(judge: Judge, was: SchemaType) {
  return judge({ type: was }) ?? safe("Its instances keep all their data and meet every rule that they inherit.");
}

export function changedSupertype({ pairing, judge, was, now }: TypeComparison): DraftChange[] {
  const [from, to] = [was.supertype, now.supertype];
  if (from ? to && pairing.next(from) === to : !to) return [];
  return [
    {
      kind: "change-supertype",
      subject: subjectOf(now),
      before: from && `sub ${from.label}`,
      after: to && `sub ${to.label}`,
      summary: to
        ? `Makes ${code(now.label)} a subtype of ${code(to.label)}${from ? ` instead of ${code(from.label)}` : ""}.`
        : `Takes ${code(now.label)} out from under ${code(from?.label ?? "")}.`,
      ...supertypeVerdict(judge, was),
      names: [was.label],
    },
  ];
}

export function changedValueType({ was, now }: TypeComparison): DraftChange[] {
  const [from, to] = [valueTypeName(was), valueTypeName(now)];
  if (from === to && !was.declared.value === !now.declared.value) return [];
  const about = {
    subject: subjectOf(now),
    before: from && `value ${from}`,
    after: to && `value ${to}`,
    names: [was.label],
  };
  if (from === to) {
    const summary = `${code(now.label)} now ${now.declared.value ? "declares" : "inherits"} its value type.`;
    return [{ kind: "move-value", ...about, summary, ...safe("The value type is the same.") }];
  }
  const summary = `Changes the value type of ${code(now.label)} from ${from ?? "none"} to ${to ?? "none"}.`;
  if (!from) return [{ kind: "change-value-type", ...about, summary, ...safe("It had no values.") }];
  return [
    {
      kind: "change-value-type",
      ...about,
      summary,
      severity: "breaking",
      reason: "Every value is converted, and queries and code that expect the old type stop working.",
      advice: "Correct any value that would not convert exactly: the migration is refused while there is one.",
    },
  ];
}
