import {
  BundleError,
  GENERATOR_VERSION,
  generateBundle,
  parseProjectConfig,
  TARGETS,
  type Target,
} from "@typeloom/codegen";
import type { Version } from "@typeloom/db";
import { CONFIG_PATH, queryFiles, schemaFiles } from "@typeloom/model";
import { z } from "zod";
import type { JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { fromJson } from "../platform/json.ts";
import { sha256 } from "../platform/secrets.ts";
import { checkTree } from "../versions/check-tree.ts";
import { loadTree, type Manifest } from "../versions/trees.ts";
import { zipFiles } from "./archives.ts";

export const bundleTarget = z.enum(TARGETS, `The target must be one of ${TARGETS.join(", ")}.`);

/** Versions that differ only in layout, sample data or migrations share a bundle, labelled by the first to build it. */
export function bundleKey(version: Version, projectName: string, target: Target): string {
  const inputs = Object.entries(fromJson<Manifest>(version.manifest) ?? {}).filter(
    ([path]) => path === CONFIG_PATH || /^(schema|queries)\//.test(path),
  );
  return sha256(JSON.stringify([GENERATOR_VERSION, target, projectName, inputs]));
}

export const bundleJob: JobHandler<"bundle"> = {
  async run({ db, projectId, report }, payload) {
    const target = bundleTarget.parse(payload.target);
    const { project, ...version } = await db.version.findUniqueOrThrow({
      where: { id: payload.versionId },
      include: { project: true },
    });
    const key = bundleKey(version, project.name, target);
    if (await db.bundle.count({ where: { projectId, key } })) return report(1, `The ${target} bundle is unchanged.`);

    const tree = await loadTree(db, version);
    const { schema, valid } = checkTree(tree);
    if (!valid) throw new WorkspaceError("invalid", "A version with errors has no bundle.");
    try {
      const { name, files, warnings } = generateBundle({
        schema,
        target,
        files: schemaFiles(tree),
        queries: queryFiles(tree),
        options: parseProjectConfig(tree[CONFIG_PATH]).config,
        version: String(version.number),
        name: project.name,
      });
      const zip = zipFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])));
      await db.bundle.createMany({
        data: { projectId, key, name, zip, size: zip.length, fileCount: files.length },
        skipDuplicates: true,
      });
      for (const { file, message } of warnings) report(1, `${file}: ${message}`);
      report(1, `Built the ${target} bundle: ${files.length} files.`);
    } catch (error) {
      throw error instanceof BundleError ? new WorkspaceError("invalid", error.message) : error;
    }
  },
};
