import type { ValueType } from "@typeloom/typeql";
import type { Change, DiffOptions, Rename, RenameSuggestion } from "../diff/change.ts";
import type { Check, Default, Hazard, MissingDefault } from "../hazards/hazard.ts";

export interface QueryStep {
  /** `move` keeps every fact, `delete` removes facts, `backfill` adds defaults, and `custom` is a user's own. */
  readonly kind: "schema" | "move" | "delete" | "backfill" | "custom";
  readonly description: string;
  /** Without `end;`. */
  readonly query: string;
}

/** Copies the values of `attribute` to `spare`, which has the new value type, and refuses if any would change. */
export interface Conversion {
  readonly attribute: string;
  readonly spare: string;
  readonly valueType: ValueType;
  /** Whether values that have no owner are copied too. */
  readonly independent: boolean;
  /** The types whose ownerships are copied. */
  readonly owners: readonly string[];
}

export interface ConvertStep {
  readonly kind: "convert";
  readonly description: string;
  readonly conversion: Conversion;
  /**
   * Absent when TypeQL has no such cast. The runner then converts the values and deletes the originals itself,
   * so a tool that skips the step is refused at the change of value type, and loses nothing.
   */
  readonly query?: string;
}

export type Step = QueryStep | ConvertStep;

/** Plain data, so it can be stored as JSON. */
export interface Plan {
  readonly format: 1;
  /** Fingerprints of the two schemas. */
  readonly from: string;
  readonly to: string;
  readonly changes: readonly Change[];
  readonly steps: readonly Step[];
  /** The index in `steps` where the new schema can be written and the old data can still be read. */
  readonly dataStepsAt: number;
  readonly hazards: readonly Hazard[];
  readonly checks: readonly Check[];
  readonly renames: readonly Rename[];
  readonly suggestions: readonly RenameSuggestion[];
  readonly defaults: readonly Default[];
  readonly missingDefaults: readonly MissingDefault[];
  /** The data that the reverse plan cannot bring back. */
  readonly irreversible: readonly string[];
  /** The new schema's rename notes that a later plan must not act on again. */
  readonly spentNotes: readonly Rename[];
}

export interface PlanOptions extends DiffOptions {
  /** These win over `# @default` notes. */
  readonly defaults?: readonly Default[] | undefined;
  /** Write queries of the user's own, run at `dataStepsAt`. Each text may hold several, closed by `end;`. */
  readonly dataSteps?: readonly string[] | undefined;
  /** False for a server with no `redefine … label`, where a rename copies the data. */
  readonly nativeRenames?: boolean | undefined;
}
