import { migrationFiles, type ProjectTree, schemaFiles } from "../project/tree.ts";
import { Arbiter, type MergeConflict, type Resolutions, type Versions } from "./conflict.ts";
import { mergeJsonFile } from "./files/json.ts";
import { alignLineBreaks } from "./files/line-breaks.ts";
import { mergeTextFile } from "./files/lines.ts";
import { mergeMigrations } from "./files/migrations.ts";
import { mergeSchemaFiles } from "./schema/merge-schema.ts";
import { alignNames } from "./schema/renames.ts";
import { type Segments, splitIntoSegments } from "./schema/segments.ts";
import { mapVersions, mergeMaps, prevailing } from "./three-way.ts";

export interface MergeResult {
  /** Where a conflict is not yet settled, this holds our side of it. */
  readonly tree: ProjectTree;
  /** The conflicts that `resolutions` does not settle. Settling one may bring up another. */
  readonly conflicts: readonly MergeConflict[];
}

/**
 * Merges two descendants of `base`: the schema by meaning, JSON by key, and queries by line. Two sound changes can
 * still break a rule together, such as by making a cycle, so the result needs `checkSchema` like any other edit.
 */
export function mergeTrees(
  base: ProjectTree,
  ours: ProjectTree,
  theirs: ProjectTree,
  resolutions: Resolutions = {},
): MergeResult {
  const originals = { base, ours, theirs };
  const unopposed = prevailing(originals, sameFiles);
  if (unopposed) return { tree: originals[unopposed], conflicts: [] };

  const arbiter = new Arbiter(resolutions);
  const aligned = alignLineBreaks(originals);
  const asWritten = segmentsOf(aligned);
  const trees = asWritten ? alignNames(aligned, arbiter) : aligned;
  const segments = trees === aligned ? asWritten : segmentsOf(trees);

  const schema = segments ? mergeSchemaFiles(segments, arbiter) : [];
  const others = mergeMaps(
    mapVersions(trees, (tree) =>
      filesOtherThan(tree, [...migrationFiles(tree), ...(segments ? schemaFiles(tree) : [])]),
    ),
    (texts, path) => {
      const side = prevailing(texts);
      return side ? texts[side] : (path.endsWith(".json") ? mergeJsonFile : mergeTextFile)(path, texts, arbiter);
    },
  );
  const files = [...schema, ...others, ...mergeMigrations(originals, arbiter)];
  return { tree: Object.fromEntries(files.sort(([a], [b]) => (a < b ? -1 : 1))), conflicts: arbiter.conflicts };
}

function sameFiles(a: ProjectTree, b: ProjectTree): boolean {
  return Object.keys({ ...a, ...b }).every((path) => a[path] === b[path]);
}

/** A schema that cannot be taken apart on every side is merged by line, like any other text. */
function segmentsOf(trees: Versions<ProjectTree>): Versions<Segments> | undefined {
  const { base, ours, theirs } = mapVersions(trees, (tree) => splitIntoSegments(schemaFiles(tree)));
  return base && ours && theirs && { base, ours, theirs };
}

function filesOtherThan(tree: ProjectTree, excluded: readonly { path: string }[]): Map<string, string> {
  const files = new Map(Object.entries(tree));
  for (const { path } of excluded) files.delete(path);
  return files;
}
