import type { JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { toJson } from "../platform/json.ts";
import { checkTree } from "./check-tree.ts";
import { compareTrees, countChanges } from "./compare-trees.ts";
import { loadParentTree } from "./read.ts";
import { loadTree, loadTreeOf } from "./trees.ts";

export const validateJob: JobHandler<"validate"> = {
  async run({ db, report }, { versionId }) {
    const { schema, valid, problems } = checkTree(await loadTreeOf(db, versionId));
    await db.version.update({
      where: { id: versionId },
      data: { status: valid ? "valid" : "invalid", diagnostics: toJson(problems) },
    });
    const [first] = problems;
    if (!valid && first) throw new WorkspaceError("invalid", `${first.file}:${first.line}: ${first.message}`);
    report(1, `Types: ${schema.types.size}. Functions: ${schema.functions.size}. No errors.`);
  },
};

export const diffJob: JobHandler<"diff"> = {
  async run({ db, report }, { versionId }) {
    const version = await db.version.findUniqueOrThrow({ where: { id: versionId } });
    const comparison = compareTrees(await loadParentTree(db, version), await loadTree(db, version));
    const count = countChanges(comparison.changes);
    await db.version.update({ where: { id: versionId }, data: { comparison: toJson(comparison), changeCount: count } });
    report(1, `${count.safe} safe, ${count.warning} depending on data, ${count.breaking} breaking.`);
  },
};
