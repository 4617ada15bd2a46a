import type { Change } from "@typeloom/migrate";

export const SEVERITIES = ["breaking", "warning", "safe"] as const;

/** Changes that one explanation covers. */
export interface ChangeGroup {
  readonly severity: Change["severity"];
  /** Absent for safe changes, which are grouped by their kind. */
  readonly explanation: string | undefined;
  /** The saved queries and functions that each of them breaks. */
  readonly broken: readonly string[];
  readonly changes: Change[];
}

/** The gravest first. */
export function groupChanges(changes: readonly Change[]): ChangeGroup[] {
  const groups = new Map<string, ChangeGroup>();
  for (const change of SEVERITIES.flatMap((wanted) => changes.filter(({ severity }) => severity === wanted))) {
    const { kind, subject, severity, reason, advice, breaks } = change;
    const explanation = severity === "safe" ? undefined : `${reason} ${advice ?? ""}`.trim();
    const broken = [...breaks.queries, ...breaks.functions];
    const key = JSON.stringify([severity, explanation ?? [kind, subject.kind], broken]);
    if (!groups.has(key)) groups.set(key, { severity, explanation, broken, changes: [] });
    groups.get(key)?.changes.push(change);
  }
  return [...groups.values()];
}
