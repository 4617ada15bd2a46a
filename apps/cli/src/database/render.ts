import type { Change, Finding, Hazard, Plan, RenameSuggestion } from "@typeloom/migrate";
import { countOf } from "../support/print-diagnostics.ts";
import type { Terminal } from "../support/terminal.ts";

type Colors = Terminal["colors"];

/** Stored values and annotations must not drive the terminal. */
export const plain = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

const lines = (rows: readonly string[]) => rows.map((row) => `${row}\n`).join("");

export function renderChanges(changes: readonly Change[], colors: Colors): string {
  const paint = { safe: colors.green, warning: colors.yellow, breaking: colors.red };
  return lines(
    changes.flatMap(({ severity, summary, reason, advice, breaks }) => {
      const broken = [...breaks.queries, ...breaks.functions.map((name) => `fun ${name}`)];
      const notes = [
        ...(severity === "safe" ? [] : [[reason, advice].filter(Boolean).join(" ")]),
        ...(broken.length > 0 ? [`Breaks ${broken.join(", ")}.`] : []),
      ];
      return [
        `${paint[severity](severity.padEnd(8))}  ${plain(summary)}`,
        ...notes.map((note) => colors.dim(`          ${plain(note)}`)),
      ];
    }),
  );
}

export function renderTotals(changes: readonly Change[]): string {
  if (changes.length === 0) return "No changes.\n";
  const totals = (["breaking", "warning", "safe"] as const)
    .map((severity) => ({ severity, count: changes.filter((change) => change.severity === severity).length }))
    .filter(({ count }) => count > 0);
  return `${countOf(changes.length, "change")}: ${totals.map(({ severity, count }) => `${count} ${severity}`).join(", ")}.\n`;
}

export function renderSuggestions(suggestions: readonly RenameSuggestion[], colors: Colors): string {
  return lines(
    suggestions.map(
      ({ from, to, note }) =>
        `${colors.cyan("hint:")} If ${to} is ${from} renamed, keep its data by writing "${note}" above it.`,
    ),
  );
}

/** What the author of a plan may want to put right before it runs. */
export function renderHints({ suggestions, missingDefaults }: Plan, colors: Colors): string {
  const defaults = missingDefaults.map(({ owner, attribute, unique }) => {
    const remedy = unique ? "a data step" : `"# @default(…)" above the owns, or a data step`;
    return `${colors.cyan("hint:")} ${owner} now requires ${attribute}. Instances that lack it need ${remedy}.`;
  });
  return renderSuggestions(suggestions, colors) + lines(defaults);
}

export function renderHazards(hazards: readonly Hazard[], colors: Colors): string {
  return lines(
    hazards.flatMap(({ name, needsAllowing, details }) => [
      (needsAllowing ? colors.red : colors.yellow)(`hazard ${name}`),
      ...details.map((detail) => `  ${plain(detail)}`),
    ]),
  );
}

export function renderLosses(findings: readonly Finding[], colors: Colors): string {
  return lines(
    findings
      .filter(({ check, count }) => check.kind === "loss" && count > 0)
      .flatMap(({ check, examples }) => [
        `Among the ${check.description}:`,
        ...examples.map((example) => colors.dim(`  ${plain(example)}`)),
      ]),
  );
}
