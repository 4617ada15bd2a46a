import { printSchema, type Schema } from "@typeloom/model";
import { fingerprint, spellingDigest } from "../compare/fingerprint.ts";
import { pairSchemas } from "../compare/pairing.ts";
import type { Rename } from "../diff/change.ts";
import { type OrderedSteps, orderOperations } from "../plan/order.ts";
import type { Plan, PlanOptions } from "../plan/plan.ts";
import { planMigration, planReverse } from "../plan/plan-migration.ts";
import { typeOperations } from "../plan/type-operations.ts";
import { printScript } from "../script/print-script.ts";
import { verifyScript } from "../script/verify-script.ts";
import type { LedgerAction, PreparedMigration } from "./run.ts";

export interface Leg {
  readonly migration: PreparedMigration;
  readonly before: Schema;
}

interface ScriptLeg {
  readonly action: LedgerAction;
  readonly path: string;
  readonly text: string;
  readonly file?: PreparedMigration["file"];
  readonly reverseScript?: string | undefined;
  /** The schema that the script was written for. */
  readonly assumes?: Schema;
  readonly after?: Schema;
  readonly spentNotes?: readonly Rename[];
}

/** The migrations of one run, each starting from the schema that the last one leads to. */
export class Route {
  readonly legs: Leg[] = [];
  schema: Schema;
  spentNotes: readonly Rename[];
  readonly #options: PlanOptions;

  constructor(schema: Schema, spentNotes: readonly Rename[], options: PlanOptions) {
    this.schema = schema;
    this.spentNotes = spentNotes;
    this.#options = options;
  }

  /** Plans a way to `after`. Returns false when there is nothing to do. */
  plan(after: Schema, options: PlanOptions = this.#options): boolean {
    const { nativeRenames } = this.#options;
    const planned = planMigration(this.schema, after, { ...options, nativeRenames, spentNotes: this.spentNotes });
    const plan = planned.steps.length > 0 ? planned : { ...planned, ...reorderValues(this.schema, after) };
    if (plan.steps.length === 0) return false;
    const script = printScript(plan);
    if (options.dataSteps?.length) verifyScript(this.schema, script, { after });
    const reverseScript = printScript(planReverse(this.schema, after, plan, { nativeRenames }));
    this.#add({ action: "apply", plan, script, reverseScript }, after);
    return true;
  }

  follow({ action, path, text, file, reverseScript, assumes, after, spentNotes }: ScriptLeg): void {
    const respelling = assumes ? respell(this.schema, assumes) : [];
    const start = assumes && respelling.length > 0 ? assumes : this.schema;
    const { plan, schema } = verifyScript(start, text, { after, path, queries: this.#options.queries });
    const steps = [...respelling, ...plan.steps];
    const reverse = reverseScript ?? (file ? undefined : this.#reverseOf(plan, schema));
    this.#add(
      {
        action,
        ...(file && { file }),
        plan: { ...plan, steps, dataStepsAt: plan.dataStepsAt + respelling.length, ...(spentNotes && { spentNotes }) },
        script: text,
        ...(reverse !== undefined && { reverseScript: reverse }),
      },
      schema,
    );
  }

  /** Records the schema as it stands, and perhaps a file as having been run. */
  adopt(spentNotes = this.spentNotes, file?: PreparedMigration["file"]): void {
    const plan = { ...planMigration(this.schema, this.schema), spentNotes };
    this.#add({ action: "adopt", ...(file && { file }), plan, script: "" }, this.schema);
  }

  #reverseOf(plan: Plan, after: Schema): string {
    return printScript(planReverse(this.schema, after, plan, { nativeRenames: this.#options.nativeRenames }));
  }

  #add(migration: Omit<PreparedMigration, "schema">, after: Schema): void {
    this.legs.push({
      migration: { ...migration, schema: printSchema(after, { comments: false }) },
      before: this.schema,
    });
    this.schema = after;
    this.spentNotes = migration.plan.spentNotes;
  }
}

/** An adopted database may spell out other defaults than a script assumes, and `define` and `redefine` care. */
function respell(live: Schema, assumed: Schema) {
  if (fingerprint(live) !== fingerprint(assumed) || spellingDigest(live) === spellingDigest(assumed)) return [];
  return stepsBetween(live, assumed).steps;
}

/** The order of `@values` means nothing, but TypeDB keeps it, and a `pull` should give back what was pushed. */
function reorderValues(live: Schema, wanted: Schema): OrderedSteps | undefined {
  const ordered = stepsBetween(live, wanted);
  return ordered.steps.some(({ query }) => query?.startsWith("undefine") && query.includes("@values"))
    ? ordered
    : undefined;
}

const stepsBetween = (before: Schema, after: Schema) => orderOperations(typeOperations(pairSchemas(before, after, [])));
