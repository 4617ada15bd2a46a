import { plainValue } from "../decode/concept-rows.ts";
import type { AnyRow } from "../decode/row.ts";
import { invalid, NotFoundError } from "../errors.ts";
import { groups, reduce, statisticOf } from "../operations/aggregate.ts";
import { deleteMany, deleteOne, update, updateEach, updateMany } from "../operations/change.ts";
import { insert, insertMany, parseNew } from "../operations/insert.ts";
import { put, putMany } from "../operations/put.ts";
import { connections, first, get, page, type Subject, select } from "../operations/read.ts";
import { expectOptions, type Options } from "../query/expect.ts";
import type { Update } from "../query/nodes.ts";
import { parseAggregation, STATISTICS } from "../query/parse-aggregation.ts";
import { parseMembers, parsePatch } from "../query/parse-data.ts";
import { parseFilter } from "../query/parse-filter.ts";
import { describeReference, parseReference } from "../query/parse-reference.ts";
import { parseSelection, SELECTION_OPTIONS } from "../query/parse-selection.ts";
import type { Statistic } from "../types/aggregate.ts";
import type { Aggregates, Changes, Inserts, Reads } from "../types/collection.ts";
import type { Shape } from "../types/shape.ts";
import { mapPlan, type Plan, Query } from "./query.ts";
import type { Session } from "./session.ts";

const ITERATION_SIZE = 2000;
const PAGE_OPTIONS = ["where", "orderBy", "include", "size"];

type Method = keyof (Reads<Shape> & Aggregates<Shape> & Changes<Shape> & Inserts<Shape>);

/** The methods of `Collection`. Their types are in `types/`; here every argument is unknown until it is parsed. */
export function createCollection(session: Session, subject: Subject): Record<Method, CallableFunction> {
  const { model } = subject;
  const scope = [model];
  const ref = (input: unknown) => parseReference(scope, input, "ref");
  const lazy =
    <Result>(prepare: (...input: unknown[]) => Plan<Result>) =>
    (...input: unknown[]) =>
      new Query(session, () => prepare(...input));

  const change = (parse: (data: unknown) => Update) => lazy((input, data) => update(subject, ref(input), parse(data)));

  const statistic = (name: Statistic) =>
    lazy((field, options) => {
      const aggregation = parseAggregation(scope, { ...expectOptions(options, ["where"]), [name]: [field] });
      const [measure] = aggregation.measures;
      return mapPlan(reduce(subject, aggregation, measure), ([row]) => measure && statisticOf(row, name, measure));
    });

  const readPage = (options: Options) => new Query(session, () => page(subject, options));

  return {
    findMany: lazy((options) => select(subject, parseSelection(scope, expectOptions(options, SELECTION_OPTIONS)))),
    first: lazy((options) => first(subject, parseSelection(scope, expectOptions(options, SELECTION_OPTIONS)))),
    get: lazy((input, options) => get(subject, ref(input), options)),
    getOrThrow: lazy((input, options) => {
      const reference = ref(input);
      return mapPlan(get(subject, reference, options), (row) => {
        if (!row) throw new NotFoundError(`There is no ${describeReference(reference)}`);
        return row;
      });
    }),
    page: lazy((options) => page(subject, expectOptions(options, [...PAGE_OPTIONS, "after"]))),
    iterate: (input: unknown) => {
      const { size = ITERATION_SIZE, ...options } = expectOptions(input, PAGE_OPTIONS);
      return iterate((after) => readPage({ ...options, size, after }));
    },
    connections: lazy((input) => connections(subject, ref(input))),

    count: lazy((options) => {
      const aggregation = parseAggregation(scope, expectOptions(options, ["where"]));
      return mapPlan(reduce(subject, aggregation), ([row]) => Number(plainValue(row?.count) ?? 0));
    }),
    sum: statistic("sum"),
    mean: statistic("mean"),
    median: statistic("median"),
    std: statistic("std"),
    min: statistic("min"),
    max: statistic("max"),
    aggregate: lazy((options) => {
      const aggregation = parseAggregation(scope, expectOptions(options, ["where", ...STATISTICS]));
      return mapPlan(groups(subject, aggregation), (all) => all.map(({ key: _, ...totals }) => totals)[0]);
    }),
    groupBy: lazy((options) =>
      groups(subject, parseAggregation(scope, expectOptions(options, ["by", "where", ...STATISTICS]))),
    ),

    insert: lazy((data) => insert(subject, parseNew(model, data, "data"))),
    insertMany: lazy((data) => insertMany(subject, data)),
    put: lazy((data) => put(subject, data)),
    putMany: lazy((data) => putMany(subject, data)),

    update: change((data) => parsePatch(model, data, "data")),
    add: change((data) => parseMembers(model, "add", data, "data")),
    remove: change((data) => parseMembers(model, "remove", data, "data")),
    updateMany: lazy((options) => {
      const { where, data } = expectOptions(options, ["where", "data"]);
      return updateMany(subject, parseFilter(scope, where, "where"), parsePatch(model, data, "data"));
    }),
    updateEach: lazy((options) => {
      const { where, data } = expectOptions(options, ["where", "data"]);
      if (typeof data !== "function") throw invalid("data", "expected a function from a row to its patch");
      return updateEach(subject, parseFilter(scope, where, "where"), (row) => data(row));
    }),
    delete: lazy((input) => mapPlan(deleteOne(subject, ref(input)), () => undefined)),
    deleteMany: lazy((options) =>
      deleteMany(subject, parseFilter(scope, expectOptions(options, ["where"]).where, "where")),
    ),
  };
}

function iterate(readPage: (after: string | null) => Query<{ items: AnyRow[]; next: string | null }>) {
  return {
    toTypeQL: () => readPage(null).toTypeQL(),
    async *[Symbol.asyncIterator]() {
      let after: string | null = null;
      do {
        const { items, next }: { items: AnyRow[]; next: string | null } = await readPage(after);
        yield* items;
        after = next;
      } while (after !== null);
    },
  };
}
