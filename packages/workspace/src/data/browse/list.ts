import { type ObjectType, type Schema, subtypesOf } from "@typeloom/model";
import { printLiteral, quoteString } from "@typeloom/typeql";
import { WorkspaceError } from "../../platform/errors.ts";
import { instanceAt, integerAt, labelAt, rowsOf } from "../rows.ts";
import { describeInstances, type Instance, type Session } from "./describe.ts";
import type { Filter, ListInput } from "./inputs.ts";
import { requireOwns, requireType, requireValue } from "./lookup.ts";

export const INSTANCES_PER_PAGE = 50;

export interface InstancePage {
  readonly instances: readonly Instance[];
  readonly total: number;
  readonly pageSize: number;
  /** The TypeQL that finds these instances, to carry on from in the playground. */
  readonly query: string;
}

export async function listInstances(session: Session, input: ListInput): Promise<InstancePage> {
  const type = requireType(session.schema, input.type);
  const query = matchQuery(type, input);
  const page = { instances: [], total: 0, pageSize: INSTANCES_PER_PAGE, query };
  if (input.search !== "" && !hasText(type)) return page;

  // An instance matches once for each of its values that passes a filter.
  const each = input.search === "" && input.filters.length === 0 ? query : `${query}select $x;\ndistinct;\n`;
  const [counted] = rowsOf(await session.transaction.query(`${each}reduce $total = count;`));
  const window = `offset ${input.page * INSTANCES_PER_PAGE}; limit ${INSTANCES_PER_PAGE};`;
  const rows = rowsOf(await session.transaction.query(`${each}${sortStages(type, input.sort)}${window}`));
  const refs = rows.map((row) => instanceAt(row, "x"));
  return { ...page, instances: await describeInstances(session, refs), total: integerAt(counted, "total") };
}

/** How many instances each type has, without those of its subtypes. */
export async function countInstances({ transaction, schema }: Session): Promise<Record<string, number>> {
  const counts: [string, number][] = [];
  for (const kind of kindsIn(schema)) {
    const answer = await transaction.query(`match ${kind} $type; $x isa! $type; reduce $total = count groupby $type;`);
    for (const row of rowsOf(answer)) counts.push([labelAt(row, "type"), integerAt(row, "total")]);
  }
  return Object.fromEntries(counts.filter(([label]) => schema.types.has(label)));
}

function kindsIn({ entities, relations }: Schema): string[] {
  return [...new Set([...entities.values(), ...relations.values()].filter((t) => !t.abstract).map((t) => t.kind))];
}

function hasText(type: ObjectType): boolean {
  const family: ObjectType[] = [type, ...subtypesOf<ObjectType>(type)];
  return family.some(({ owns }) => [...owns.values()].some(({ attribute }) => attribute.valueType === "string"));
}

function matchQuery(type: ObjectType, { search, filters }: ListInput): string {
  const patterns = [
    `$x isa ${type.label};`,
    ...(search === "" ? [] : ["$x has $text; $text isa $text-type; attribute $text-type, value string;"]),
    ...(search === "" ? [] : [`$text contains ${quoteString(search)};`]),
    ...filters.map((filter, index) => filterPattern(type, filter, `$value-${index + 1}`)),
  ];
  return `match\n${patterns.map((pattern) => `  ${pattern}\n`).join("")}`;
}

function filterPattern(type: ObjectType, { attribute, operator, text }: Filter, variable: string): string {
  const owns = requireOwns(type, attribute);
  const has = `$x has ${owns.attribute.label} ${variable};`;
  if (operator === "present") return has;
  if (operator === "absent") return `not { ${has} };`;
  if (operator === "contains" && owns.attribute.valueType !== "string") {
    throw new WorkspaceError("invalid", `${attribute} is not text, so it cannot be searched with contains.`);
  }
  return `${has} ${variable} ${operator} ${printLiteral(requireValue(owns, text))};`;
}

function sortStages(type: ObjectType, sort: ListInput["sort"]): string {
  if (!sort) return "";
  const { attribute, cardinality } = requireOwns(type, sort.attribute);
  if (cardinality.max !== 1) {
    throw new WorkspaceError(
      "invalid",
      `A ${type.label} may have several of ${attribute.label}, so it gives no order.`,
    );
  }
  return `match try { $x has ${attribute.label} $order; }; sort $order ${sort.descending ? "desc" : "asc"};`;
}
