import { dataFiles } from "@typeloom/model";
import { loadScript } from "../data/load/load-script.ts";
import { emptyReport } from "../data/load/report.ts";
import type { JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { openTarget } from "../playground/target.ts";
import { loadTree } from "../versions/trees.ts";
import { loadStep } from "./step.ts";

/** Fills a new database with the version's `data/` scripts, in the order of their names. */
export const seedJob: JobHandler<"seed"> = {
  async run(context, { deploymentId }) {
    const { attempt, signal, report } = context;
    const deployment = await loadStep(context, deploymentId);
    if (deployment?.status !== "succeeded") return;
    // Nobody knows how far the last attempt came, and a script is not safe to repeat.
    if (attempt > 1)
      throw new WorkspaceError("conflict", "Loading was interrupted. Load the sample data from the Data page.");

    const files = dataFiles(await loadTree(context.db, deployment.version));
    const target = await openTarget(context, deployment.environmentId);
    for (const [index, file] of files.entries()) {
      const progress = {
        signal,
        report: (part: number) => report((index + part) / files.length),
        save: async () => {},
      };
      report(index / files.length, `Loading ${file.path}`);
      await loadScript(target, file, progress, () => emptyReport("query"));
    }
    report(1, files.length > 0 ? "The sample data is loaded." : "The project has no sample data.");
  },
};
