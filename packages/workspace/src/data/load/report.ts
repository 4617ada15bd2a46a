import { z } from "zod";
import { id } from "../../platform/inputs.ts";
import { csvOptions } from "../csv/options.ts";
import type { RejectedRow } from "../csv/records.ts";

export const loadSource = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("script") }),
  z.object({ kind: z.literal("csv"), options: csvOptions }),
  z.object({ kind: z.literal("sample"), perType: z.int().min(1).max(200), seed: z.int() }),
]);

export const loadPayload = z.object({ loadId: id, source: loadSource });

export type LoadSource = z.infer<typeof loadSource>;

/** What a load has committed so far. */
export interface LoadReport {
  readonly format: 1;
  readonly unit: "query" | "row" | "instance";
  readonly loaded: number;
  /** How many of the file's readable rows have been tried. */
  readonly position: number;
  /** Where the first row that has not been tried starts, while there is one. */
  readonly nextLine?: number | undefined;
  readonly columns: readonly string[];
  /** The first `MOST_REJECTED` of `rejectedCount`. */
  readonly rejected: readonly RejectedRow[];
  readonly rejectedCount: number;
  readonly notes: readonly string[];
  /** Names what is being committed. If a job finds it set, nobody knows whether that commit happened. */
  readonly inDoubt?: string | undefined;
}

export const MOST_REJECTED = 10_000;

export function emptyReport(unit: LoadReport["unit"]): LoadReport {
  return { format: 1, unit, loaded: 0, position: 0, columns: [], rejected: [], rejectedCount: 0, notes: [] };
}

/** What a loader needs from the job that runs it. */
export interface Progress {
  readonly signal: AbortSignal;
  report(fraction: number, line?: string): void;
  save(report: LoadReport): Promise<void>;
}
