import { migrationFiles, type ProjectTree } from "../../project/tree.ts";
import type { Arbiter, Versions } from "../conflict.ts";
import { mapVersions, mergeMaps, otherSide, prevailing } from "../three-way.ts";
import { chooseFile } from "./lines.ts";

/**
 * Migrations are history: each starts from the schema that the one before left, and databases hold their checksums.
 * So they are never rewritten, and when both sides added some, only one side's can stay.
 */
export function mergeMigrations(trees: Versions<ProjectTree>, arbiter: Arbiter): Map<string, string> {
  const files = mapVersions(trees, (tree) => new Map(migrationFiles(tree).map(({ path, text }) => [path, text])));
  const added = mapVersions(files, (own) =>
    [...own].filter(
      ([path, text]) => !files.base.has(path) && [files.ours, files.theirs].some((side) => side.get(path) !== text),
    ),
  );
  if (added.ours.length > 0 && added.theirs.length > 0) {
    const kept = arbiter.choose({
      id: "migrations",
      path: "migrations",
      subject: "New migrations",
      message:
        "Both sides added migrations that start from the same schema. Keep those that a database has already run, then add a migration for the other side's changes.",
      ...mapVersions(added, (list) => list.map(([path, text]) => `# ${path}\n${text}`).join("\n") || undefined),
    });
    for (const [path] of added[otherSide(kept)]) files[otherSide(kept)].delete(path);
  }
  return mergeMaps(files, (texts, path) => texts[prevailing(texts) ?? chooseFile(path, texts, arbiter)]);
}
