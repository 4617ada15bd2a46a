import { invalid } from "../errors.ts";
import type { Argument, Call } from "../query/nodes.ts";
import { literal } from "../values/literals.ts";
import { compileReference } from "./filter.ts";
import { stage, Variables } from "./text.ts";

export function resultColumn(index: number): string {
  return `result${index}`;
}

export function compileCall({ label, arguments: given, stream, results, sorts, offset, limit }: Call): string {
  const variables = new Variables();
  const bound = given.map((argument) => bindArgument(argument, variables));
  const columns = results.map((result, index) => ({ ...result, variable: `$${resultColumn(index)}` }));
  const targets = columns.map(({ variable, optional }) => `${variable}${optional ? "?" : ""}`).join(", ");
  const call = `let ${targets} ${stream ? "in" : "="} ${label}(${bound.map(({ term }) => term).join(", ")})`;

  // A whole stream keeps the function's own order unless asked. A slice of one needs an order that is the same every time.
  const isSorted = sorts.length > 0 || offset !== undefined || limit !== undefined;
  const asked = sorts.map(({ index, descending }) => `$${resultColumn(index)}${descending ? " desc" : ""}`);
  const keys = (isSorted ? columns : [])
    .filter(({ order }, index) => order !== "none" && !sorts.some((sort) => sort.index === index))
    .map(({ variable, order }) => ({ variable, key: order === "by-iid" ? variables.next("i") : variable }));
  const iids = keys
    .filter(({ variable, key }) => key !== variable)
    .map(({ variable, key }) => `let ${key} = iid(${variable})`);
  const order = [...asked, ...keys.map(({ key }) => key)];
  return [
    ...stage("match", [...bound.flatMap(({ statements }) => statements), call, ...iids]),
    ...(order.length > 0 ? [`sort ${order.join(", ")};`] : []),
    ...(offset ? [`offset ${offset};`] : []),
    ...(limit === undefined ? [] : [`limit ${limit};`]),
    `select ${columns.map(({ variable }) => variable).join(", ")};`,
  ].join("\n");
}

function bindArgument(argument: Argument, variables: Variables): { term: string; statements: readonly string[] } {
  switch (argument.kind) {
    case "absent":
      throw invalid("", "TypeQL cannot pass a function an absent argument");
    case "value":
      return { term: literal(argument.value), statements: [] };
    case "attribute": {
      const term = variables.next("a");
      return { term, statements: [`${term} isa ${argument.attribute.label}`, `${term} == ${literal(argument.value)}`] };
    }
    case "instance": {
      const term = variables.next("p");
      return { term, statements: compileReference(term, argument.reference, variables) };
    }
  }
}
