import { checkSchema } from "../../check/check-schema.ts";
import { removeMetadata } from "../../edit/gestures/annotations.ts";
import { followingFiles } from "../../edit/gestures/references.ts";
import { formerNames } from "../../edit/gestures/rename.ts";
import { Revision } from "../../edit/revision.ts";
import { findReferences } from "../../language/index.ts";
import { type ProjectTree, schemaFiles } from "../../project/tree.ts";
import { type Described, splitRoleLabel } from "../../schema/declarations.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Site } from "../../schema/site.ts";
import type { Arbiter, Side, Versions } from "../conflict.ts";
import { mapVersions, otherSide, prevailing } from "../three-way.ts";

/** For each type, and each role as `relation:role`, of the base: what a side calls it. A removed one has no entry. */
type Labels = ReadonlyMap<string, string>;

/**
 * Gives each type and role its merged name in all three trees, queries included. After that a rename is no
 * difference between them, and the other side's edits land on the renamed type.
 */
export function alignNames(trees: Versions<ProjectTree>, arbiter: Arbiter): Versions<ProjectTree> {
  const mayRename = (tree: ProjectTree) =>
    schemaFiles(tree).some(({ path, text }) => text !== trees.base[path] && text.includes("@renamed-from"));
  if (!mayRename(trees.ours) && !mayRename(trees.theirs)) return trees;
  const schemas = mapVersions(trees, (tree) => checkSchema(schemaFiles(tree)).schema);
  const labels = mapVersions(schemas, (schema) => followLabels(schemas.base, schema));

  const names = new Map<string, string>();
  for (const label of labels.base.keys()) {
    const versions = mapVersions(labels, (each) => nameOf(each.get(label) ?? label));
    const side = chooseName(label, versions, schemas, labels, arbiter);
    if (versions.ours !== versions.base || versions.theirs !== versions.base) names.set(label, versions[side]);
  }
  return mapVersions(trees, (tree, version) => renameAll(tree, schemas[version], labels[version], names));
}

function nameOf(label: string): string {
  return label.slice(label.indexOf(":") + 1);
}

function siteOf(label: string): Site {
  if (!label.includes(":")) return { kind: "type", label };
  const { relation, name } = splitRoleLabel(label);
  return { kind: "type", label: relation, capability: { kind: "relates", label: name } };
}

function followLabels(base: Schema, side: Schema): Labels {
  const typesOf = ({ types }: Schema) => new Map([...types].map(([label, type]) => [label, type.declared]));
  const labels = followNames(typesOf(base), typesOf(side));
  for (const [from, to] of [...labels]) {
    const [before, after] = [base.relations.get(from), side.relations.get(to)];
    if (!before || !after) continue;
    for (const [old, now] of followNames(before.declared.relates, after.declared.relates))
      labels.set(`${from}:${old}`, `${to}:${now}`);
  }
  return labels;
}

/** A `@renamed-from` that the base already had is history, and renames nothing now. */
function followNames(base: ReadonlyMap<string, Described>, side: ReadonlyMap<string, Described>): Map<string, string> {
  const names = new Map<string, string>();
  for (const [name, declared] of side) {
    const old = base.get(name);
    const known = old ? formerNames(old) : [];
    const from = formerNames(declared).findLast((former) => base.has(former) && !known.includes(former));
    if (from !== undefined) names.set(from, name);
  }
  const taken = new Set(names.values());
  for (const name of base.keys()) if (!names.has(name) && !taken.has(name) && side.has(name)) names.set(name, name);
  return names;
}

function chooseName(
  label: string,
  names: Versions<string>,
  schemas: Versions<Schema>,
  labels: Versions<Labels>,
  arbiter: Arbiter,
): Side {
  const dispute = (message: string) => {
    const path = schemas.base.locate(siteOf(label))[0]?.file ?? "";
    return arbiter.choose({ id: `name:${label}`, path, subject: label, message, ...names });
  };
  const renamer = prevailing(names);
  if (!renamer) return dispute(`Both sides renamed \`${label}\`, to different names.`);
  if (names.ours === names.theirs) return renamer;

  const other = otherSide(renamer);
  const there = labels[other].get(label) ?? label;
  const wanted = there.slice(0, there.indexOf(":") + 1) + names[renamer];
  const isTaken = schemas[other].types.has(wanted) || schemas[other].roles.has(wanted);
  if (!isTaken || labels.base.has(label.slice(0, label.indexOf(":") + 1) + names[renamer])) return renamer;
  return dispute(
    `One side renamed \`${label}\` to \`${names[renamer]}\`, and the other gave that name to something else. With the new name the two become one; with the old they stay apart.`,
  );
}

/** All at once, so that two names can swap. */
function renameAll(tree: ProjectTree, schema: Schema, labels: Labels, names: ReadonlyMap<string, string>): ProjectTree {
  const revision = new Revision(tree);
  const renames = [...names].flatMap(([original, to]) => {
    const label = labels.get(original);
    return label === undefined || nameOf(label) === to ? [] : [{ label, to, isUndone: nameOf(original) === to }];
  });
  for (const { label, to, isUndone } of renames)
    if (isUndone) removeMetadata(revision, siteOf(label), "renamed-from", to);
  const [files, current] = [followingFiles(revision.tree), revision.steps.length > 0 ? revision.schema : schema];
  revision.apply(
    renames.flatMap(({ label, to }) =>
      findReferences(current, files, { kind: label.includes(":") ? "role" : "type", name: label }).map(
        ({ file, span }) => ({
          path: file,
          edits: [{ span, text: to }],
        }),
      ),
    ),
  );
  return revision.tree;
}
