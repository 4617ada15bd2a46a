import { ALWAYS, NEVER } from "../query/filters.ts";
import type { Filter, Projection, Selection } from "../query/nodes.ts";
import { plainProjection } from "../query/parse-selection.ts";
import { mayHave, playersIn, pruneLink, type Types } from "../query/prune.ts";
import type { Model } from "../schema/model.ts";
import { quote } from "../values/literals.ts";
import { Bindings } from "./attributes.ts";
import { type Bound, compileFilter, compileLink, matchOnce } from "./filter.ts";
import { block, collapse, indent, SUBJECT, stage, Variables } from "./text.ts";

/** The entries of a fetched document, besides `iid`, `type`, `attributes` and `players`. */
export const entryNames = {
  included: (name: string) => `include ${name}`,
  sortKey: (index: number) => `sort ${index}`,
};

type Entry = readonly [key: string, value: string];

export function compileSelect(model: Model, selection: Selection): string {
  const variables = new Variables();
  const { stages, subject } = matchOnce(model, selection.filter, variables);
  return [...stages, ...orderAndFetch(subject, selection, variables)].join("\n");
}

/** Every instance that passes a filter on an attribute which these types own. */
export function compileOwners(filter: Filter, types: Types): string {
  const variables = new Variables();
  const match = [...stage("match", compileFilter(SUBJECT, filter, variables)), collapse([SUBJECT], variables)];
  return [...match, ...fetchInOrder({ variable: SUBJECT, types }, plainProjection(types), variables, [])].join("\n");
}

/** Every relation that the matching instance plays in, with the role. Undefined when there can be none. */
export function compileConnections(model: Model, filter: Filter): string | undefined {
  const variables = new Variables();
  const { stages, subject } = matchOnce(model, filter, variables);
  const types = [...model.links.values()].flatMap((link) => pruneLink(link, ALWAYS, subject.types).relations.types);
  if (types.length === 0) return undefined;
  const [variable, role] = [variables.next("r"), variables.next("role")];
  const statements = [`${variable} links (${role}: ${SUBJECT})`];
  const fetch = fetchInOrder({ variable, types }, plainProjection(types), variables, statements, [["role", role]]);
  return [...stages, ...fetch].join("\n");
}

function orderAndFetch(subject: Bound, selection: Selection, variables: Variables): string[] {
  const { order, offset, limit, projection } = selection;
  const iid = variables.next("i");
  const keys = order.flatMap(({ path, descending }, index) => {
    if (!mayHave(subject.types, path)) return [];
    const bindings = new Bindings(subject.variable, variables);
    const variable = bindings.attribute(path);
    const statements = path.field.min > 0 && !path.via ? bindings.statements : [`try ${block(bindings.statements)}`];
    const entry: Entry = [entryNames.sortKey(index), variable];
    return [{ statements, sort: `${variable}${descending ? " desc" : ""}`, entry }];
  });
  const entries = keys.map(({ entry }) => entry);
  return [
    ...stage("match", [`let ${iid} = iid(${subject.variable})`, ...keys.flatMap(({ statements }) => statements)]),
    `sort ${[...keys.map(({ sort }) => sort), iid].join(", ")};`,
    ...(offset ? [`offset ${offset};`] : []),
    ...(limit === undefined ? [] : [`limit ${limit};`]),
    ...fetchRow(subject, projection, variables, entries, iid),
  ];
}

function fetchInOrder(
  subject: Bound,
  projection: Projection,
  variables: Variables,
  statements: readonly string[],
  extra: readonly Entry[] = [],
): string[] {
  const iid = variables.next("i");
  return [
    ...stage("match", [...statements, `let ${iid} = iid(${subject.variable})`]),
    `sort ${iid};`,
    ...fetchRow(subject, projection, variables, extra, iid),
  ];
}

/** The last stages of a query: those that turn each `subject` into a document for `decodeRow`. */
export function fetchRow(
  subject: Bound,
  projection: Projection,
  variables: Variables,
  extra: readonly Entry[] = [],
  boundIid?: string,
): string[] {
  const { variable } = subject;
  const type = variables.next("t");
  const iid = boundIid ?? variables.next("i");
  const entries: Entry[] = [
    ["iid", iid],
    ["type", type],
    ["attributes", `{ ${variable}.* }`],
    ...(projection.players ? playersEntry(subject, variables) : []),
    ...includedEntries(subject, projection, variables),
    ...extra,
  ];
  return [
    ...stage("match", [`${variable} isa! ${type}`, ...(boundIid ? [] : [`let ${iid} = iid(${variable})`])]),
    `fetch {\n${indent(entries.map(([key, value]) => `${quote(key)}: ${value}`).join(",\n"))}\n};`,
  ];
}

function subquery(stages: readonly string[]): string {
  return `[\n${indent(stages.join("\n"))}\n]`;
}

function playersEntry(subject: Bound, variables: Variables): Entry[] {
  const types = subject.types.flatMap((type) => playersIn([type], [...type.roles.values()]));
  if (types.length === 0) return [];
  const [role, variable] = [variables.next("role"), variables.next("p")];
  const statements = [`${subject.variable} links (${role}: ${variable})`];
  const bare: Projection = { ...plainProjection(types), players: false };
  return [["players", subquery(fetchInOrder({ variable, types }, bare, variables, statements, [["role", role]]))]];
}

/** What cannot match gets no entry, and is decoded as empty. */
function includedEntries(subject: Bound, { roles, links }: Projection, variables: Variables): Entry[] {
  const entries: Entry[] = [];
  for (const { role, projection } of roles) {
    const player = { variable: variables.next("p"), types: playersIn(subject.types, [role]) };
    if (player.types.length === 0) continue;
    const statements = [`${subject.variable} links (${role.label}: ${player.variable})`];
    entries.push([entryNames.included(role.name), subquery(fetchInOrder(player, projection, variables, statements))]);
  }
  for (const { link: asked, selection } of links) {
    const { link, relations } = pruneLink(asked, selection.filter, subject.types);
    if (relations.filter === NEVER) continue;
    const relation = { variable: variables.next("r"), types: relations.types };
    const stages = [
      ...stage("match", compileLink(relation.variable, link, subject.variable, relations.filter, variables)),
      collapse([relation.variable], variables),
      ...orderAndFetch(relation, selection, variables),
    ];
    entries.push([entryNames.included(link.name), subquery(stages)]);
  }
  return entries;
}
