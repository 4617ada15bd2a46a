import type { Environment } from "@typeloom/db";
import type { PreparedRun } from "@typeloom/migrate";
import { prepare, projectTarget } from "@typeloom/migrate/runner";
import { type ProjectTree, queryFiles } from "@typeloom/model";
import { isTypeDBError } from "@typeloom/typedb";
import { databaseOf } from "../environments/open.ts";
import type { JobContext } from "../jobs/handler.ts";
import { checkTree } from "../versions/check-tree.ts";

export interface CheckResult {
  readonly name: string;
  readonly status: "passed" | "warned" | "failed";
  readonly details: readonly string[];
}

const verdict = (name: string, failures: readonly string[], warnings: readonly string[] = []): CheckResult => ({
  name,
  status: failures.length > 0 ? "failed" : warnings.length > 0 ? "warned" : "passed",
  details: [...failures, ...warnings],
});

/** What deploying the tree would meet, for change requests and pull requests alike. It writes to no environment. */
export async function checkChange(
  context: JobContext,
  tree: ProjectTree,
  environments: readonly Environment[],
): Promise<CheckResult[]> {
  const errors = checkTree(tree).problems.filter(({ severity }) => severity === "error");
  const results = [
    verdict(
      "The schema is valid",
      errors.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    ),
  ];
  if (errors.length > 0) return results;

  for (const [index, environment] of environments.entries()) {
    context.report(index / environments.length, `Planning for ${environment.name}`);
    try {
      const options = { queries: queryFiles(tree), signal: context.signal };
      results.push(
        ...judge(environment.name, await prepare(databaseOf(context, environment), projectTarget(tree), options)),
      );
    } catch (error) {
      if (!isTypeDBError(error)) throw error;
      results.push(verdict(`The database of ${environment.name} answers`, [error.message]));
    }
  }
  return results;
}

function judge(name: string, { problems, hazards }: PreparedRun): CheckResult[] {
  const misfits = problems.filter(({ code }) => code === "data-does-not-fit").map(({ message }) => message);
  const others = problems.filter(({ code }) => code !== "data-does-not-fit").map(({ message }) => message);
  const rehearsal = verdict(`The plan for ${name} was rehearsed`, others);
  if (others.length > 0) return [rehearsal];
  const losses = hazards.filter(({ needsAllowing }) => needsAllowing).flatMap(({ details }) => details);
  return [rehearsal, verdict(`The data in ${name} fits`, misfits, losses)];
}
