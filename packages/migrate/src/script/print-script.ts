import type { Plan, Step } from "../plan/plan.ts";
import { conversionMarker, marker, stepMarker } from "./markers.ts";

/** Whatever the text holds, it stays one comment and is never read as a marker. */
const comment = (text: string) => `# ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").replace(/^[\s#]*@/, "at ")}`;

const DATA_STEPS = comment("--- Data steps of your own go here, each closed by `end;`. ---");

function header(plan: Plan): string[] {
  return [
    marker("typeloom-migration", String(plan.format)),
    marker("from", plan.from),
    marker("to", plan.to),
    ...plan.renames.map(({ from, to }) => marker("rename", from, to)),
    ...plan.spentNotes.map(({ from, to }) => marker("spent-note", from, to)),
    ...plan.defaults.map(({ owner, attribute, literal }) => marker("fill", owner, attribute, literal)),
    ...plan.hazards.flatMap(({ name, details }) => [
      "#",
      comment(`Hazard ${name}:`),
      ...details.map((detail) => comment(`- ${detail}`)),
    ]),
  ];
}

function markersOf(step: Step): string[] {
  if (step.kind === "schema" || step.kind === "custom") return [];
  if (step.kind !== "convert") return [stepMarker(step.kind, step.query)];
  return step.query
    ? [conversionMarker(step.conversion), stepMarker(step.kind, step.query)]
    : [
        comment("TypeQL has no such cast, so Typeloom's runner carries this step out."),
        conversionMarker(step.conversion),
      ];
}

function printStep(step: Step): string {
  return [comment(step.description), ...markersOf(step), ...(step.query ? [step.query, "end;"] : [])].join("\n");
}

/** The plan as a TypeQL script, to be run in one schema transaction. `verifyScript` reads it back. */
export function printScript(plan: Plan): string {
  const steps = plan.steps.map(printStep).toSpliced(plan.dataStepsAt, 0, DATA_STEPS);
  return `${[header(plan).join("\n"), ...steps].join("\n\n")}\n`;
}
