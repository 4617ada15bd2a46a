import type { Described } from "../../schema/declarations.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Site } from "../../schema/site.ts";
import { refuse, requireLabel } from "../refusal.ts";
import type { Revision } from "../revision.ts";
import { addMetadata, removeMetadata } from "./annotations.ts";
import { requireFreeFunction } from "./functions.ts";
import { requireFreeRole } from "./members.ts";
import { renameReferences } from "./references.ts";
import { requireFreeStruct } from "./structs.ts";
import { requireFreeLabel } from "./types.ts";

const RENAMED_FROM = "renamed-from";

export function rename(revision: Revision, site: Site, to: string, saved: Schema | undefined): void {
  revision.parts(site);
  if (site.kind === "function") {
    requireFreeFunction(revision, to);
    renameReferences(revision, { kind: "function", name: site.label }, to);
  } else if (site.kind === "struct") renameStruct(revision, site, to);
  else if (!site.capability) renameType(revision, site.label, to, saved);
  else if (site.capability.kind === "relates") renameRole(revision, site.label, site.capability.label, to, saved);
  else refuse(`Rename "${site.capability.label}" where it is declared.`);
}

function renameStruct(revision: Revision, site: Site & { kind: "struct" }, to: string): void {
  if (site.field === undefined) {
    requireFreeStruct(revision, to);
    renameReferences(revision, { kind: "struct", name: site.label }, to);
    return;
  }
  requireLabel(to);
  if (revision.schema.structs.get(site.label)?.fields.has(to)) refuse(`"${site.label}" already has a field "${to}".`);
  revision.rewrite(revision.parts(site), (field) => [{ span: field.label.span, text: to }]);
}

function renameType(revision: Revision, from: string, to: string, saved: Schema | undefined): void {
  requireFreeLabel(revision, to);
  const { declared } = revision.type(from);
  renameReferences(revision, { kind: "type", name: from }, to);
  const wasSaved = saved && ((name: string) => saved.types.has(name));
  recordRename(revision, { kind: "type", label: to }, { from, to, declared, wasSaved });
}

function renameRole(revision: Revision, label: string, from: string, to: string, saved: Schema | undefined): void {
  requireFreeRole(revision, label, to);
  const relation = revision.type(label).declared;
  const declared = relation.relates.get(from) ?? refuse(`"${label}" declares no role "${from}".`);
  renameReferences(revision, { kind: "role", name: `${label}:${from}` }, to);
  const scopes = [label, ...formerNames(relation)];
  const wasSaved = saved && ((name: string) => scopes.some((scope) => saved.roles.has(`${scope}:${name}`)));
  recordRename(
    revision,
    { kind: "type", label, capability: { kind: "relates", label: to } },
    { from, to, declared, wasSaved },
  );
}

interface Renaming {
  readonly from: string;
  readonly to: string;
  readonly declared: Described;
  readonly wasSaved: ((name: string) => boolean) | undefined;
}

/**
 * Records only names that a database can know: one that came and went within the draft needs no
 * migration. Earlier names stay, for databases that are several versions behind.
 */
function recordRename(revision: Revision, site: Site, { from, to, declared, wasSaved }: Renaming): void {
  const former = formerNames(declared);
  const isBackToSaved = wasSaved?.(to) === true && former.includes(to);
  const isKnown = wasSaved ? wasSaved(from) && !isBackToSaved : former.length === 0;
  removeMetadata(revision, site, RENAMED_FROM, to);
  if (isKnown && !former.includes(from)) addMetadata(revision, site, RENAMED_FROM, from);
}

/** The names in a declaration's `# @renamed-from(…)` comments, without quotes or a role's scope. */
export function formerNames({ metadata }: Described): string[] {
  const written = metadata.flatMap(({ name, args }) => (name === RENAMED_FROM && args ? args.split(",") : []));
  return written.map((name) => name.replace(/["'\s]/g, "").replace(/^.*:/, ""));
}
