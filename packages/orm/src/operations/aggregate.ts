import type { Plan } from "../client/query.ts";
import type { Session, Statement } from "../client/session.ts";
import { compileAggregate, keyColumn } from "../compile/aggregate.ts";
import { type ConceptRow, conceptDecoder, conceptRowsOf, plainValue } from "../decode/concept-rows.ts";
import type { Aggregation, Measure } from "../query/nodes.ts";
import type { Statistic } from "../types/aggregate.ts";
import { rank } from "../values/constraints.ts";
import { decoders } from "../values/wire.ts";
import { canHaveInstances, type Subject } from "./read.ts";

type Totals = { count: number } & { [Name in Statistic]?: Record<string, unknown> };

/** One statement's rows. With no measure it counts. */
export function reduce({ model }: Subject, aggregation: Aggregation, measure?: Measure): Plan<ConceptRow[]> {
  const statement: Statement = { type: "read", text: compileAggregate(model, aggregation, measure) };
  return {
    statements: [statement],
    execute: async (session) => (canHaveInstances(model) ? conceptRowsOf(await session.run(statement)) : []),
  };
}

export function statisticOf(row: ConceptRow | undefined, statistic: Statistic, { path }: Measure): unknown {
  return plainValue(row?.[statistic]) ?? (statistic === "sum" ? decoders[path.field.valueType](0) : null);
}

/** The groups in the order of their keys. With no keys there is one group, even of no instances. */
export function groups(subject: Subject, aggregation: Aggregation): Plan<(Totals & { key: object })[]> {
  const { keys, measures } = aggregation;
  const counting = reduce(subject, aggregation);
  const measuring = measures.map((measure) => ({ measure, plan: reduce(subject, aggregation, measure) }));
  const keyOf = (row: ConceptRow) => keys.map((_, index) => row[keyColumn(index)]);
  const identify = (row: ConceptRow) =>
    JSON.stringify(
      keyOf(row).map((concept) => concept && sortable(concept)),
      asText,
    );

  async function execute(session: Session) {
    const counted = await counting.execute(session);
    const rows = counted.length === 0 && keys.length === 0 ? [{}] : counted;
    const measured: { measure: Measure; byGroup: Map<string, ConceptRow> }[] = [];
    for (const { measure, plan } of measuring) {
      measured.push({ measure, byGroup: new Map((await plan.execute(session)).map((row) => [identify(row), row])) });
    }
    const decode = await conceptDecoder(session, subject.models, rows);
    return rows
      .sort((a, b) => compareKeys(keyOf(a), keyOf(b)))
      .map((row: ConceptRow) => {
        const key = Object.fromEntries(keys.map(({ name }, index) => [name, decode(row[keyColumn(index)])]));
        const totals: Totals = { count: Number(plainValue(row.count) ?? 0) };
        for (const { measure, byGroup } of measured) {
          for (const name of measure.statistics) {
            totals[name] = { ...totals[name], [measure.name]: statisticOf(byGroup.get(identify(row)), name, measure) };
          }
        }
        return { key, ...totals };
      });
  }

  const isOneQuery = measures.length === 0 && keys.every(({ kind }) => kind !== "player");
  return {
    statements: [counting, ...measuring.map(({ plan }) => plan)].flatMap(({ statements }) => statements),
    execute: (session) => (isOneQuery ? execute(session) : session.atomic({ type: "read" }, execute)),
  };
}

type Cell = ConceptRow[string];

function sortable(concept: NonNullable<Cell>) {
  if ("value" in concept) return rank(concept.valueType, decoders[concept.valueType](concept.value));
  return "label" in concept ? concept.label : concept.iid;
}

function asText(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

function compareKeys(left: readonly Cell[], right: readonly Cell[]): number {
  for (const [index, a] of left.entries()) {
    const b = right[index];
    if (!a || !b) {
      if (a || b) return a ? 1 : -1;
    } else if (sortable(a) !== sortable(b)) {
      return sortable(a) < sortable(b) ? -1 : 1;
    }
  }
  return 0;
}
