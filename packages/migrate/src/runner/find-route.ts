import { checkSchema, type Schema, type SourceFile } from "@typeloom/model";
import { fingerprint } from "../compare/fingerprint.ts";
import { pairSchemas } from "../compare/pairing.ts";
import { reusableNotes } from "../compare/rename-notes.ts";
import { isAlreadySwapped } from "../compare/resolve-renames.ts";
import { diffPairing } from "../diff/diff-schemas.ts";
import { summarise } from "../diff/summarise.ts";
import { MigrationError } from "../errors.ts";
import { type Revision, replayHistory } from "../history/history.ts";
import { countThrough, readMigrationFiles } from "../history/migration-files.ts";
import type { PlanOptions } from "../plan/plan.ts";
import { scriptFault } from "../script/script-fault.ts";
import { appliedFiles } from "./ledger.ts";
import type { InspectedState } from "./live-state.ts";
import { type Leg, Route } from "./route.ts";
import type { Target } from "./run.ts";
import { compareWithLedger } from "./status.ts";

export interface RouteOptions extends Omit<PlanOptions, "spentNotes"> {
  /** What to do about drift, or about a schema that no migration file is recorded as having made. */
  readonly onDrift?: "adopt" | "undo" | undefined;
}

/** The migrations that take a database from its present state to a target. Throws `MigrationError`. */
export function findRoute(state: InspectedState, target: Target, options: RouteOptions): Leg[] {
  const route = new Route(state.schema, state.ledger.at(-1)?.spentNotes ?? [], options);
  if (target.kind === "schema") toSchema(route, state, validSchema(target.schema), target.script, options);
  else if (!target.migrations) settleDrift(route, state, options);
  else throughFiles(route, state, { ...target, migrations: target.migrations }, options);
  return route.legs;
}

function validSchema(files: readonly SourceFile[]): Schema {
  const { schema, diagnostics } = checkSchema(files);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return schema;
  const source = files.find(({ path }) => path === error.file) ?? { path: "schema", text: "" };
  throw new MigrationError("bad-schema", scriptFault(source, error).message);
}

function settleDrift(route: Route, { drifted, ledger }: InspectedState, { onDrift }: RouteOptions): void {
  if (onDrift === "adopt" && (drifted || ledger.length === 0)) route.adopt();
  else if (drifted && onDrift === "undo") route.plan(drifted.recorded, {});
  else if (drifted) {
    const message = `The live schema was changed outside Typeloom. Adopt these changes or undo them:\n${summarise(drifted.drift.changes)}`;
    throw new MigrationError("drift", message);
  }
}

function toSchema(
  route: Route,
  state: InspectedState,
  after: Schema,
  script: string | undefined,
  options: RouteOptions,
) {
  // Drift that the schema has caught up with leaves nothing to decide.
  if (state.drifted && fingerprint(state.schema) !== fingerprint(after)) settleDrift(route, state, options);
  if (script !== undefined) return route.follow({ action: "apply", path: "script", text: script, after });
  const notes = reusableNotes(after);
  // With no ledger to ask, the schema itself is the only evidence of whether a swap has happened.
  if (state.ledger.length === 0 && !options.renames?.length && isAlreadySwapped(state.schema, after))
    return route.adopt(notes);
  const isRecorded =
    state.ledger.length > 0 && !state.drifted && JSON.stringify(notes) === JSON.stringify(route.spentNotes);
  if (!route.plan(after) && !isRecorded && route.legs.length === 0) route.adopt(notes);
}

type FileTarget = Exclude<Target, { kind: "schema" }> & { readonly migrations: readonly SourceFile[] };

function throughFiles(route: Route, state: InspectedState, target: FileTarget, options: RouteOptions): void {
  const [problem] = compareWithLedger(readMigrationFiles(target.migrations), state.ledger);
  if (problem) throw new MigrationError(problem.code, problem.message);
  const history = replayHistory(
    target.migrations,
    target.kind === "up" && target.schema ? validSchema(target.schema) : undefined,
  );
  const named = target.to === undefined ? undefined : countThrough(history, target.to);
  const recorded = appliedFiles(state.ledger).length;
  const applied = settleFiles(route, state, history.slice(0, target.kind === "down" ? recorded : named), recorded, {
    ...options,
    exactly: target.kind === "settle" && named !== undefined,
  });

  if (target.kind === "up") {
    for (const { up, down, name, checksum, before, spentNotes } of history.slice(applied, named)) {
      route.follow({
        action: "apply",
        ...up,
        file: { name, checksum },
        reverseScript: down?.text,
        assumes: before,
        spentNotes,
      });
    }
  } else if (target.kind === "down") {
    for (const revision of history.slice(named ?? Math.max(0, applied - 1), applied).reverse()) {
      revert(route, revision, history[history.indexOf(revision) - 1]);
    }
  }
}

/** Deals with drift and adoption, and returns how many files the database then counts as having run. */
function settleFiles(
  route: Route,
  state: InspectedState,
  history: readonly Revision[],
  recorded: number,
  options: RouteOptions & { readonly exactly: boolean },
): number {
  const live = fingerprint(state.schema);
  const isForeign = recorded === 0 && history[0] !== undefined && live !== fingerprint(history[0].before);
  const expected = history[recorded - 1]?.after;
  const isAhead = isForeign || options.exactly || (expected !== undefined && live !== fingerprint(expected));
  const matches = history.map(({ after }, index) => index >= recorded && fingerprint(after) === live);
  // With no target named, a later file that changes only data is left to be run.
  const reached = (options.exactly ? (matches.at(-1) ? history.length - 1 : -1) : matches.indexOf(true)) + 1;

  if (options.onDrift === "adopt" && isAhead && reached > 0) {
    for (const { name, checksum, spentNotes } of history.slice(recorded, reached))
      route.adopt(spentNotes, { name, checksum });
    return reached;
  }
  if (isForeign || (options.exactly && history.length > recorded)) {
    if (state.drifted && options.onDrift === "undo") settleDrift(route, state, options);
    if (history[0] && fingerprint(route.schema) === fingerprint(history[0].before) && !options.exactly) return 0;
    throw notAdopted(state.schema, history, reached);
  }
  if (state.drifted) settleDrift(route, state, options);
  return recorded;
}

function notAdopted(live: Schema, history: readonly Revision[], reached: number): MigrationError {
  const [match, last] = [history[reached - 1], history.at(-1)];
  const rest = last ? summarise(diffPairing(pairSchemas(last.after, live, [])).changes) : "";
  const advice = match
    ? `It matches ${match.name}: \`typeloom migrate adopt\` records that without running anything.`
    : `It matches none of the migrations. Compared with ${last?.name}, it has these changes:\n${rest}`;
  return new MigrationError(
    "not-adopted",
    `This database has a schema that its ledger does not trace to a migration. ${advice}`,
  );
}

function revert(route: Route, { name, checksum, up, down, after }: Revision, earlier: Revision | undefined): void {
  if (!down) throw new MigrationError("irreversible", `${name} cannot be undone: it has no ${name}.down.tql.`);
  const spentNotes = earlier?.spentNotes ?? [];
  route.follow({
    action: "revert",
    ...down,
    file: { name, checksum },
    reverseScript: up.text,
    assumes: after,
    spentNotes,
  });
}
