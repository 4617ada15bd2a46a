import { invalid } from "../errors.ts";
import type { Statistic } from "../types/aggregate.ts";
import { isNumeric, type ValueType } from "../values/value-types.ts";
import { expectArray, type Options } from "./expect.ts";
import type { Aggregation, GroupKey, Measure, Scope } from "./nodes.ts";
import { optionalFilter } from "./parse-filter.ts";
import { pathIn, roleIn } from "./scope.ts";

export const STATISTICS: readonly Statistic[] = ["sum", "mean", "min", "max", "median", "std"];

export function parseAggregation(scope: Scope, options: Options): Aggregation {
  const measures = new Map<string, Measure>();
  for (const statistic of STATISTICS) {
    for (const input of new Set(expectArray(options[statistic] ?? [], statistic))) {
      const name = String(input);
      const path = pathIn(scope, name, statistic);
      if (!applies(statistic, path.field.valueType)) {
        throw invalid(
          statistic,
          `there is no ${statistic} of ${name}, whose values are of type ${path.field.valueType}`,
        );
      }
      measures.set(name, { name, path, statistics: [...(measures.get(name)?.statistics ?? []), statistic] });
    }
  }
  const keys = [...new Set(expectArray(options.by ?? [], "by"))].map((name) => groupKey(scope, String(name)));
  return { filter: optionalFilter(scope, options.where), keys, measures: [...measures.values()] };
}

function applies(statistic: Statistic, type: ValueType): boolean {
  return statistic === "min" || statistic === "max" ? type !== "boolean" && type !== "duration" : isNumeric(type);
}

function groupKey(scope: Scope, name: string): GroupKey {
  if (name === "$type") return { kind: "type", name };
  const role = roleIn(scope, name);
  return role ? { kind: "player", name, role } : { kind: "attribute", name, path: pathIn(scope, name, "by") };
}
