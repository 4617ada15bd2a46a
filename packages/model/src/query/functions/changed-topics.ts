import type { Graph } from "../../schema/graph/graph.ts";
import { supertypesOf } from "../../schema/hierarchy.ts";
import type { RoleType, SchemaType } from "../../schema/schema.ts";
import { allOfKind, allRolesNamed, type Topic } from "../infer/reads.ts";
import type { AnyType } from "../infer/type-index.ts";

type Subject = SchemaType | RoleType;

/**
 * The topics on which inference would get other answers from the two schemas. `labels` must hold every type whose
 * declared or inherited parts differ. A link that comes or goes counts for both its ends.
 */
export function changedTopics(before: Graph, after: Graph, labels: Iterable<string>): Set<Topic> {
  const topics = new Set<Topic>();
  const compare = (label: string, versions: readonly (Subject | undefined)[]) => {
    const [oldNature, newNature] = versions.map((subject) => subject && natureOf(subject));
    for (const subject of oldNature === newNature ? [] : versions) {
      if (subject) topics.add(label).add(allOfKind(subject.kind));
      if (subject?.kind === "role") topics.add(allRolesNamed(subject.name));
    }
    const links = versions.map((subject) => new Map(subject && linksOf(subject)));
    for (const [link, other] of links.flatMap((version) => [...version])) {
      if (!links.every((version) => version.has(link))) topics.add(label).add(other);
    }
  };
  for (const label of labels) {
    compare(label, [before.type(label), after.type(label)]);
    const names = [before, after].flatMap(({ catalog }) => [...(catalog.types.get(label)?.relates.keys() ?? [])]);
    for (const role of new Set(names.map((name) => `${label}:${name}`))) {
      compare(role, [before.role(role), after.role(role)]);
    }
  }
  return topics;
}

/** Stored functions take no notice of which types are abstract. */
function natureOf(subject: Subject): string {
  return subject.kind === "attribute" ? `attribute ${subject.valueType ?? subject.struct?.name}` : subject.kind;
}

/** Each link as a phrase, with the label at its other end. */
function linksOf(subject: Subject): [string, string][] {
  const link =
    (verb: string) =>
    (label: string): [string, string] => [`${verb} ${label}`, label];
  const above = supertypesOf<AnyType>(subject).map(({ label }) => label);
  const links = [...above.map(link("sub")), ...above.slice(0, 1).map(link("sub!"))];
  if (subject.kind === "attribute" || subject.kind === "role") return links;
  const roles = subject.kind === "relation" ? [...subject.relates.values()].map(({ role }) => role.label) : [];
  const [owned, played] = [[...subject.owns.keys()], [...subject.plays.keys()]];
  return links.concat(owned.map(link("owns")), played.map(link("plays")), roles.map(link("relates")));
}
