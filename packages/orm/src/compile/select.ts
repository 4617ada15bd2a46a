import type { Filter, Projection, Selection } from "../query/nodes.ts";
import { isPlayed } from "../query/parse-filter.ts";
import { family } from "../schema/hierarchy.ts";
import type { Model } from "../schema/model.ts";
import { quote } from "../values/literals.ts";
import { Bindings } from "./attributes.ts";
import { compileFilter, compileLink, matchOnce } from "./filter.ts";
import { block, collapse, indent, SUBJECT, stage, Variables } from "./text.ts";

/** The entries of a fetched document, besides `iid`, `type`, `attributes` and `players`. */
export const entryNames = {
  included: (name: string) => `include ${name}`,
  sortKey: (index: number) => `sort ${index}`,
};

type Entry = readonly [key: string, value: string];

export function compileSelect(model: Model, selection: Selection): string {
  const variables = new Variables();
  const match = matchOnce(SUBJECT, model, selection.filter, variables);
  return [...match, ...orderAndFetch(SUBJECT, selection, variables)].join("\n");
}

/** Every instance, of any type, that passes a filter on its attributes. */
export function compileOwners(filter: Filter, projection: Projection): string {
  const variables = new Variables();
  const match = [...stage("match", compileFilter(SUBJECT, filter, variables)), collapse([SUBJECT], variables)];
  return [...match, ...fetchInOrder(SUBJECT, projection, variables, [])].join("\n");
}

/** Every relation that the subject of `match` plays in, with the role. */
export function compileConnections(match: readonly string[], projection: Projection, variables: Variables): string {
  const [relation, role, label] = [variables.next("r"), variables.next("role"), variables.next("l")];
  const statements = [`${relation} links (${role}: ${SUBJECT})`, `let ${label} = label(${role})`];
  const fetch = fetchInOrder(relation, projection, variables, statements, [["role", label]]);
  return [...match, ...fetch].join("\n");
}

function orderAndFetch(subject: string, selection: Selection, variables: Variables): string[] {
  const { order, offset, limit, projection } = selection;
  const iid = variables.next("i");
  const keys = order.map(({ path, descending }) => {
    const bindings = new Bindings(subject, variables);
    const variable = bindings.attribute(path);
    const isCertain = path.field.min > 0 && !path.via;
    return {
      variable,
      descending,
      statements: isCertain ? bindings.statements : [`try ${block(bindings.statements)}`],
    };
  });
  const sort = [...keys.map(({ variable, descending }) => `${variable}${descending ? " desc" : ""}`), iid];
  const keyEntries = keys.map(({ variable }, index): Entry => [entryNames.sortKey(index), variable]);
  return [
    ...stage("match", [`let ${iid} = iid(${subject})`, ...keys.flatMap(({ statements }) => statements)]),
    `sort ${sort.join(", ")};`,
    ...(offset ? [`offset ${offset};`] : []),
    ...(limit === undefined ? [] : [`limit ${limit};`]),
    ...fetchRow(subject, projection, variables, keyEntries, iid),
  ];
}

function fetchInOrder(
  subject: string,
  projection: Projection,
  variables: Variables,
  statements: readonly string[],
  extra: readonly Entry[] = [],
): string[] {
  const iid = variables.next("i");
  return [
    ...stage("match", [...statements, `let ${iid} = iid(${subject})`]),
    `sort ${iid};`,
    ...fetchRow(subject, projection, variables, extra, iid),
  ];
}

/** The last stages of a query: those that turn each `subject` into a document for `decodeRow`. */
export function fetchRow(
  subject: string,
  projection: Projection,
  variables: Variables,
  extra: readonly Entry[] = [],
  boundIid?: string,
): string[] {
  const type = variables.next("t");
  const iid = boundIid ?? variables.next("i");
  const entries: Entry[] = [
    ["iid", iid],
    ["type", type],
    ["attributes", `{ ${subject}.* }`],
    ...relatedEntries(subject, projection, variables),
    ...extra,
  ];
  return [
    ...stage("match", [`${subject} isa! ${type}`, ...(boundIid ? [] : [`let ${iid} = iid(${subject})`])]),
    `fetch {\n${indent(entries.map(([key, value]) => `${quote(key)}: ${value}`).join(",\n"))}\n};`,
  ];
}

function relatedEntries(subject: string, projection: Projection, variables: Variables): Entry[] {
  const subquery = (stages: readonly string[]) => `[\n${indent(stages.join("\n"))}\n]`;
  const entries: Entry[] = [];
  if (projection.players && mayHavePlayers(projection)) {
    const [role, player] = [variables.next("role"), variables.next("p")];
    const bare: Projection = { scope: [], players: false, roles: [], links: [] };
    const statements = [`${subject} links (${role}: ${player})`];
    entries.push(["players", subquery(fetchInOrder(player, bare, variables, statements, [["role", role]]))]);
  }
  for (const { role, projection: inner } of projection.roles.filter(({ role }) => isPlayed(role))) {
    const player = variables.next("p");
    const statements = [`${subject} links (${role.label}: ${player})`];
    entries.push([entryNames.included(role.name), subquery(fetchInOrder(player, inner, variables, statements))]);
  }
  for (const { link, selection } of projection.links) {
    const relation = variables.next("r");
    const match = matchOnce(relation, link.relation, selection.filter, variables, compileLink(relation, link, subject));
    entries.push([
      entryNames.included(link.name),
      subquery([...match, ...orderAndFetch(relation, selection, variables)]),
    ]);
  }
  return entries;
}

/** TypeDB refuses `links` where no type could satisfy it. */
function mayHavePlayers({ scope }: Projection): boolean {
  return scope.flatMap(family).some((model) => [...model.roles.values()].some(isPlayed));
}
