import { type Schema, type Site, siteAt } from "@typeloom/model";
import type { Diagnostic } from "@typeloom/typeql";
import { useMemo } from "react";
import type { CardMarks } from "@/features/canvas/view/nodes.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { selectedSites } from "../state/selection.ts";

/** Finding a problem's type searches the schema, and a paste can bring thousands. */
const MOST_MARKED = 100;

/** The worst problem of each type. That of an attribute type shows on its owners too, as it has no card by default. */
export function useMarks(): ReadonlyMap<string, CardMarks> {
  const schema = useBench("current");
  const diagnostics = useBench("diagnostics");
  const workbench = useWorkbench();
  return useMemo(
    () => marksOf(schema, diagnostics, selectedSites(workbench.state.selection, schema)),
    [workbench, schema, diagnostics],
  );
}

function marksOf(schema: Schema, diagnostics: readonly Diagnostic[], likely: readonly Site[]): Map<string, CardMarks> {
  const marks = new Map<string, CardMarks>();
  const errorsFirst = diagnostics.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  for (const { file = "", span, severity, message } of errorsFirst.slice(0, MOST_MARKED)) {
    const site = siteAt(schema, file, span.start, likely);
    if (site?.kind !== "type") continue;
    const owners = severity === "error" ? (schema.attributes.get(site.label)?.owners ?? []) : [];
    for (const { label } of [site, ...owners])
      if (!marks.has(label)) marks.set(label, { problem: { severity, message } });
  }
  return marks;
}
