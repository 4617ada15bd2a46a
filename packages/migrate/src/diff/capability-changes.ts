import { type CapabilityDeclaration, printCapability, type RoleType, type SchemaType } from "@typeloom/model";
import { flatMap } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import { capabilityHead } from "../compare/meaning.ts";
import { unscoped } from "../compare/rename-notes.ts";
import { pairCapabilities } from "../compare/sites.ts";
import { keepsSpecialisation } from "../compare/unsettled.ts";
import { code } from "../wording.ts";
import { annotationChanges } from "./annotation-changes.ts";
import { type DraftChange, subjectOf, type TypeComparison, targetOf } from "./draft-change.ts";
import { RENAMED } from "./type-changes.ts";
import { safe, type Verdict } from "./verdicts.ts";

type Side = "owns" | "plays" | "relates";

const isSide = (kind: string): kind is Side => kind === "owns" || kind === "plays" || kind === "relates";

export function capabilityChanges(comparison: TypeComparison): DraftChange[] {
  const { pairing, was, now } = comparison;
  const pairs = pairCapabilities(pairing, was);
  return [
    ...annotationChanges(comparison, was.declared.value, now.declared.value),
    ...flatMap(pairs, ({ before, after }) => {
      if (before && after) {
        const annotations = before.kind === "value" ? [] : annotationChanges(comparison, before, after);
        return [...roleChanges(comparison, before), ...annotations];
      }
      if (before && isSide(before.kind)) return removed(comparison, before, before.kind);
      return after && isSide(after.kind) ? [added(comparison, after, after.kind)] : [];
    }),
  ];
}

function added({ pairing, judge, now }: TypeComparison, capability: CapabilityDeclaration, side: Side): DraftChange {
  const target = targetOf(pairing.after, now, capability);
  const replaced = target?.kind === "role" && target.supertype ? pairing.previousRole(target.supertype) : undefined;
  const former = target?.kind === "attribute" ? pairing.previous(target) : replaced;
  const kinds = ["too-few", "too-many", "duplicates", "values", "no-links"] as const;
  return {
    kind: `add-${side}`,
    subject: subjectOf(now, capability),
    after: printCapability(capability),
    summary: `${code(now.label)} now ${side} ${code(capability.label)}.`,
    ...(judge({ type: now, targets: [target, former], kinds }) ?? safe("No data that exists can break it.")),
    names: [],
  };
}

/** Whether the type, or a subtype, still has the capability through another declaration. */
function livesOn({ pairing, was }: TypeComparison, target: SchemaType | RoleType, side: Side): boolean {
  return subtree(was).some((below) => {
    const successor = pairing.next(below);
    if (!successor || successor.kind === "attribute") return false;
    if (target.kind !== "role") return successor.owns.has(pairing.next(target)?.label ?? "");
    if (side === "relates") return below.kind === "relation" && pairing.destination(below, target) !== undefined;
    const destinations = subtree(target.relation).flatMap((relation) => pairing.destination(relation, target) ?? []);
    return destinations.some(({ role }) => successor.plays.has(role.label));
  });
}

const UNUSED: Verdict = {
  severity: "breaking",
  reason: "Queries that rely on it stop working.",
  advice: "Update those queries first.",
};

function removed(comparison: TypeComparison, capability: CapabilityDeclaration, side: Side): DraftChange[] {
  const { pairing, judge, was, now } = comparison;
  const target = targetOf(pairing.before, was, capability);
  const loss = judge({ type: was, targets: [target], kinds: ["ownerships", "links"] });
  const about = {
    subject: subjectOf(now, capability),
    before: printCapability(capability),
    names: [unscoped(capability.label)],
  };
  if (!loss && target && livesOn(comparison, target, side)) {
    const summary = `Moves ${code(capabilityHead(capability))} from ${code(now.label)} to another place in the hierarchy.`;
    return [{ kind: `move-${side}`, ...about, summary, ...safe("Every type with instances keeps it, and its data.") }];
  }
  const summary = `${code(now.label)} no longer ${side} ${code(capability.label)}.`;
  return [{ kind: `remove-${side}`, ...about, summary, ...(loss ?? UNUSED) }];
}

function roleChanges({ pairing, judge, was, now }: TypeComparison, capability: CapabilityDeclaration): DraftChange[] {
  const role = capability.kind === "relates" ? pairing.before.roles.get(`${was.label}:${capability.label}`) : undefined;
  const successor = role && pairing.nextRole(role);
  if (!role || !successor || keepsSpecialisation(pairing, role)) return [];
  const [from, to] = [role.supertype, successor.supertype];
  const verdict = judge({ type: was, targets: [from, to, to && pairing.previousRole(to), successor] });
  return [
    {
      kind: "change-specialisation",
      subject: subjectOf(now, successor.declared),
      before: from && `as ${from.name}`,
      after: to && `as ${to.name}`,
      summary: `${code(successor.label)} ${to ? `now specialises ${code(to.label)}` : `no longer specialises ${code(from?.label ?? "")}`}.`,
      ...(verdict ?? safe("The links stay in their role.")),
      names: from ? [from.name] : [],
    },
  ];
}

export function renamedRole(from: RoleType, to: RoleType): DraftChange {
  return {
    kind: "rename-role",
    subject: subjectOf(to.relation, to.declared),
    before: from.label,
    after: to.label,
    summary: `Renames the role ${code(from.label)} to ${code(to.label)}.`,
    ...RENAMED,
    names: [from.name],
  };
}
