import { NEVER } from "../query/filters.ts";
import type { Aggregation, GroupKey, Measure } from "../query/nodes.ts";
import { mayHave, playersIn, prune, type Types } from "../query/prune.ts";
import { concreteTypes } from "../schema/hierarchy.ts";
import type { Model } from "../schema/model.ts";
import { Bindings } from "./attributes.ts";
import { matchOnce } from "./filter.ts";
import { block, collapse, SUBJECT, stage, Variables } from "./text.ts";

export function keyColumn(index: number): string {
  return `key${index}`;
}

/**
 * Counts the instances in each group, or with a measure gives its statistics, each in a column of its own name.
 * Every measure needs its own query: the values of two attributes in one match would multiply each other.
 */
export function compileAggregate(model: Model, { filter, keys }: Aggregation, measure?: Measure): string {
  const variables = new Variables();
  const isMeasurable = !measure || mayHave(prune(filter, concreteTypes(model)).types, measure.path);
  const { stages, subject } = matchOnce(model, isMeasurable ? filter : NEVER, variables);
  const bound = keys
    .map((key, index) => ({ key, column: `$${keyColumn(index)}` }))
    .filter(({ key }) => mayBePresent(key, subject.types));
  const columns = bound.map(({ column }) => column);
  const grouping = bound.flatMap(({ key, column }) => bindKey(key, column, variables));

  const bindings = new Bindings(SUBJECT, variables);
  const value = measure && bindings.attribute(measure.path);
  const reducers = measure ? measure.statistics.map((name) => `$${name} = ${name}(${value})`) : ["$count = count"];
  return [
    ...stages,
    ...stage("match", grouping),
    ...(columns.length > 0 ? [collapse([SUBJECT, ...columns], variables)] : []),
    ...stage("match", bindings.statements),
    `reduce ${reducers.join(", ")}${columns.length > 0 ? ` groupby ${columns.join(", ")}` : ""};`,
  ].join("\n");
}

function mayBePresent(key: GroupKey, types: Types): boolean {
  if (key.kind === "player") return playersIn(types, [key.role]).length > 0;
  return key.kind === "type" || mayHave(types, key.path);
}

function bindKey(key: GroupKey, column: string, variables: Variables): string[] {
  switch (key.kind) {
    case "type":
      return [`${SUBJECT} isa! ${column}`];
    case "player":
      return [`try ${block([`${SUBJECT} links (${key.role.label}: ${column})`])}`];
    case "attribute": {
      // Grouping by the value puts equal values of different attribute subtypes together.
      const bindings = new Bindings(SUBJECT, variables);
      const attribute = bindings.attribute(key.path);
      return [`try ${block([...bindings.statements, `let ${column} = ${attribute}`])}`];
    }
  }
}
