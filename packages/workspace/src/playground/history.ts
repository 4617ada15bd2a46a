import type { ProjectScope } from "../access/scopes.ts";
import { findEnvironment } from "../environments/open.ts";
import { fromJson } from "../platform/json.ts";
import type { GivenInputs } from "./given-inputs.ts";
import type { RunResult } from "./run-result.ts";

const KEPT = 100;
const LONGEST_TEXT = 50_000;

interface Asked {
  readonly environmentId: string;
  readonly text: string;
  readonly given: GivenInputs;
}

/** Running a text again moves it to the top. A text that cannot be stored whole is left out. */
export async function recordRun({ db, actor }: ProjectScope, { environmentId, text, given }: Asked, result: RunResult) {
  if (text.length + JSON.stringify(given).length > LONGEST_TEXT || /[\0\p{Cs}]/u.test(text)) return;
  const own = { userId: actor.id, environmentId };
  const { outcome, elapsedMs, results } = result;
  await db.queryRun.deleteMany({ where: { ...own, text } });
  await db.queryRun.create({ data: { ...own, text, given, outcome, elapsedMs, answers: results.at(-1)?.count ?? 0 } });
  const old = await db.queryRun.findMany({
    where: own,
    orderBy: { createdAt: "desc" },
    skip: KEPT,
    select: { id: true },
  });
  if (old.length > 0) await db.queryRun.deleteMany({ where: { id: { in: old.map(({ id }) => id) } } });
}

/** The actor's own, newest first. */
export async function listHistory(scope: ProjectScope, environmentId: string) {
  await findEnvironment(scope, environmentId);
  const where = { userId: scope.actor.id, environmentId };
  const rows = await scope.db.queryRun.findMany({ where, orderBy: { createdAt: "desc" }, omit: { userId: true } });
  return rows.map((row) => ({ ...row, given: fromJson<GivenInputs>(row.given) ?? [] }));
}

export async function clearHistory(scope: ProjectScope, environmentId: string): Promise<void> {
  await findEnvironment(scope, environmentId);
  await scope.db.queryRun.deleteMany({ where: { userId: scope.actor.id, environmentId } });
}
