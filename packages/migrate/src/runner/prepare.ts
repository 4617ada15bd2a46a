import { migrationFiles, type ProjectTree, schemaFiles } from "@typeloom/model";
import type { Server } from "@typeloom/typedb";
import { spellingDigest } from "../compare/fingerprint.ts";
import { digest } from "../digest.ts";
import { type Problem, problemOf } from "../errors.ts";
import { listHazards } from "../hazards/list-hazards.ts";
import { conversionMarker } from "../script/markers.ts";
import { findRoute, type RouteOptions } from "./find-route.ts";
import { type InspectedState, inspect } from "./live-state.ts";
import { rehearse } from "./rehearse.ts";
import type { Database, PreparedMigration, PreparedRun, RunOptions, Target } from "./run.ts";
import { runChecks, unfitData } from "./run-checks.ts";

export interface PrepareOptions extends RouteOptions, RunOptions {
  /** Where the scratch database goes: by default beside the real one. False skips the rehearsal. */
  readonly rehearseOn?: Server | false | undefined;
}

/** A project with migration files is versioned, and one without is declarative. */
export function projectTarget(tree: ProjectTree): Target {
  const [schema, migrations] = [schemaFiles(tree), migrationFiles(tree)];
  return migrations.length > 0 ? { kind: "up", migrations, schema } : { kind: "schema", schema };
}

/** Of all that a migration would do and record. */
export function migrationDigest({ action, file, plan }: PreparedMigration): string {
  const steps = plan.steps.map((step) => [step.query, step.kind === "convert" && conversionMarker(step.conversion)]);
  return digest(JSON.stringify([action, file?.name, file?.checksum, plan.from, plan.to, steps]));
}

/**
 * Works out, rehearses and checks a run without writing to the database. Whatever stands in its way is listed
 * in `problems`; only a failure to talk to the server is thrown.
 */
export async function prepare(database: Database, target: Target, options: PrepareOptions = {}): Promise<PreparedRun> {
  const { signal, onProgress, rehearseOn = database.server } = options;
  await onProgress?.({ stage: "read", message: `Reading the schema of ${database.name}` });
  const { features } = await database.server.info({ signal });
  const state = await inspect(database, options);

  let migrations: PreparedMigration[] = [];
  const problems: Problem[] = [];
  try {
    await onProgress?.({ stage: "plan", message: "Planning" });
    migrations = findRoute(state, target, { nativeRenames: features.renames, ...options }).map((leg) => leg.migration);
    const rehearsed = migrations.filter(({ plan }) => plan.steps.length > 0);
    if (rehearseOn && rehearsed.length > 0) {
      await onProgress?.({ stage: "rehearse", message: "Rehearsing on a scratch database" });
      await rehearse(rehearseOn, state.schema, rehearsed, options);
    }
    migrations = await withFindings(database, state, migrations, options);
    problems.push(...migrations.flatMap(({ findings = [] }) => unfitData(findings) ?? []));
  } catch (error) {
    problems.push(problemOf(error));
  }

  const start = { sequence: state.ledger.at(-1)?.sequence ?? 0, schemaDigest: spellingDigest(state.schema) };
  return {
    format: 1,
    digest: digest(JSON.stringify([start.sequence, start.schemaDigest, migrations.map(migrationDigest)])),
    start,
    migrations,
    hazards: listHazards(migrations),
    ...(state.drifted && { drift: state.drifted.drift }),
    problems,
  };
}

/** The live data can answer only for the first migration that does anything, unless there is none to lose. */
async function withFindings(
  database: Database,
  { schema }: InspectedState,
  migrations: readonly PreparedMigration[],
  options: RunOptions,
): Promise<PreparedMigration[]> {
  const first = migrations.findIndex(({ plan }) => plan.steps.length > 0);
  const findings = await runChecks(database, schema, migrations[first]?.plan.checks ?? [], options);
  let isEmpty = schema.types.size === 0;
  return migrations.map((migration, index) => {
    const { checks, steps } = migration.plan;
    const nothing =
      isEmpty || checks.length === 0 ? checks.map((check) => ({ check, count: 0, examples: [] })) : undefined;
    isEmpty &&= !steps.some(({ kind }) => kind === "custom");
    const found = index === first ? findings : nothing;
    return found ? { ...migration, findings: found } : migration;
  });
}
