import { parse, textOf } from "@typeloom/typeql";
import { PHASES } from "../plan/phases.ts";
import type { Step } from "../plan/plan.ts";
import { refuseErrors, scriptFault } from "./script-fault.ts";

export function readDataSteps(text: string): Step[] {
  const source = { path: "data step", text };
  const { queries, diagnostics } = parse(text);
  refuseErrors(source, diagnostics);
  return queries.map(({ kind, span }) => {
    if (kind === "pipeline") return { kind: "custom", description: PHASES.custom, query: textOf(text, span) };
    throw scriptFault(source, { span, message: "A data step cannot change the schema. Edit the schema instead." });
  });
}
