import { type Diagnostic, positionAt } from "@typeloom/typeql";
import { checkSchema } from "../check/check-schema.ts";
import { findReferences, type SchemaSymbol } from "../language/index.ts";
import { dataFiles, type ProjectTree, queryFiles, schemaFiles } from "../project/tree.ts";
import { checkQuery } from "../query/index.ts";
import type { Schema } from "../schema/schema.ts";
import type { Site } from "../schema/site.ts";
import { rolesOf } from "./gestures/delete.ts";
import { followingFiles } from "./gestures/references.ts";
import { planGestures } from "./plan-gestures.ts";
import { siteAt } from "./site-at.ts";

export interface DeleteImpact {
  /** What the delete changes in other types, as sentences. */
  readonly mended: readonly { readonly label: string; readonly effect: string }[];
  /** The definitions and files that it leaves with an error. */
  readonly broken: readonly { readonly name: string; readonly file: string; readonly line: number }[];
}

export function deleteImpact(tree: ProjectTree, sites: readonly Site[]): DeleteImpact {
  const before = checkSchema(schemaFiles(tree));
  const survives = (label: string) =>
    !sites.some((site) => site.kind === "type" && !site.capability && site.label === label);
  const mended = sites.flatMap((site) => mendedBy(before.schema, site)).filter(({ label }) => survives(label));
  return { mended, broken: brokenBy(tree, before, sites) };
}

function mendedBy(schema: Schema, site: Site): DeleteImpact["mended"] {
  const type = site.kind === "type" && !site.capability ? schema.types.get(site.label) : undefined;
  const subtypes = (type?.subtypes ?? []).map(({ label }) => ({
    label,
    effect: type?.supertype
      ? `becomes a subtype of ${type.supertype.label}`
      : "loses its supertype and what it inherits",
  }));
  const owners = (type?.kind === "attribute" ? type.owners : [])
    .filter((owner) => owner.declared.owns.has(site.label))
    .map(({ label }) => ({ label, effect: `no longer owns ${site.label}` }));
  const roles = rolesOf({ schema }, site).flatMap((role) => [
    ...role.players
      .filter((player) => player.declared.plays.has(role.label))
      .map(({ label }) => ({ label, effect: `no longer plays ${role.label}` })),
    ...role.subtypes.map(({ label }) => ({ label, effect: `no longer specialises ${role.name}` })),
  ]);
  return [...subtypes, ...owners, ...roles];
}

interface Checked {
  readonly schema: Schema;
  readonly diagnostics: readonly Diagnostic[];
}

/** Whatever still names the part, and whatever fails to check only once it is gone. */
function brokenBy(tree: ProjectTree, before: Checked, sites: readonly Site[]): DeleteImpact["broken"] {
  const plan = planGestures(
    tree,
    sites.map((site) => ({ kind: "delete", site })),
  );
  if (plan.kind === "refused") return [];
  const after = checkSchema(schemaFiles(plan.tree));
  const known = new Set(errorsIn(tree, before).map(({ message }) => message));
  const symbols = sites.flatMap((site) => symbolOf(site) ?? []);
  const places = [
    ...symbols.flatMap((symbol) => findReferences(before.schema, followingFiles(plan.tree), symbol)),
    ...errorsIn(plan.tree, after).filter(({ message }) => !known.has(message)),
  ];
  const broken = places.map(({ file = "", span }) => {
    const holder = siteAt(after.schema, file, span.start);
    const was = holder && before.schema.locate(holder)[0];
    const line = positionAt(tree[was?.file ?? file] ?? "", (was ?? { span }).span.start).line;
    return { name: holder?.label ?? file, file: was?.file ?? file, line };
  });
  return broken.filter(({ name }, index) => broken.findIndex((other) => other.name === name) === index);
}

function errorsIn(tree: ProjectTree, { schema, diagnostics }: Checked): Diagnostic[] {
  const ofQueries = [...queryFiles(tree), ...dataFiles(tree)].flatMap(({ path, text }) =>
    checkQuery(schema, text).diagnostics.map((diagnostic) => ({ ...diagnostic, file: path })),
  );
  return [...diagnostics, ...ofQueries].filter(({ severity }) => severity === "error");
}

function symbolOf(site: Site): SchemaSymbol | undefined {
  if (site.kind === "struct" && site.field !== undefined) return undefined;
  if (site.kind !== "type" || !site.capability) return { kind: site.kind, name: site.label };
  return site.capability.kind === "relates"
    ? { kind: "role", name: `${site.label}:${site.capability.label}` }
    : undefined;
}
