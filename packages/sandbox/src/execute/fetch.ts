import type { ir } from "@typeloom/model";
import { SandboxError } from "../errors.ts";
import { append } from "../runtime/maps.ts";
import { each, first, PAUSE, type Stream, type Work } from "../runtime/stream.ts";
import type { Attribute, Individual } from "../store/concepts.ts";
import { orderAttributes } from "../store/value-index.ts";
import { typeDocumentJson, valueJson } from "../wire/concepts.ts";
import type { Execution } from "./execution.ts";
import { runBody, runPipeline } from "./pipeline.ts";
import { type Concept, newRow, type Row } from "./row.ts";

// Documents are built as JSON text, since JSON.stringify cannot write a 64-bit integer.

const list = (items: readonly string[]) => `[${items.join(",")}]`;
const object = (entries: readonly (readonly [string, string])[]) =>
  `{${entries.map(([key, json]) => `${JSON.stringify(key)}:${json}`).join(",")}}`;

export function* fetchDocuments(shape: ir.FetchObject, rows: Stream<Row>, execution: Execution): Stream<string> {
  for (const row of rows) yield row === PAUSE ? PAUSE : yield* fetchValue(shape, row, execution);
}

function* fetchValue(shape: ir.FetchValue, row: Row, execution: Execution): Work<string> {
  const { catalog, budget } = execution;
  budget.spend(1);
  switch (shape.kind) {
    case "object": {
      const entries: [string, string][] = [];
      for (const { key, value } of shape.entries) entries.push([key, yield* fetchValue(value, row, execution)]);
      return object(entries);
    }
    case "variable":
      return leaf(row.slots[shape.id], execution);
    case "label":
      return leaf(catalog.named(shape.label), execution);
    case "attribute": {
      const owner = ownerIn(row.slots[shape.owner]);
      if (!owner) return "null";
      const values = attributesOf(owner, shape.attribute, execution).map(({ value }) => valueJson(value));
      return shape.list ? list(values) : (values[0] ?? "null");
    }
    case "all-attributes": {
      const owner = ownerIn(row.slots[shape.owner]);
      return owner ? allAttributes(owner, execution) : "null";
    }
    case "function": {
      const tuples = runBody(shape.body, newRow(shape.body.variables.length, row.slots), execution);
      if (shape.list)
        return yield* gather(tuples, (tuple) => tuple.map((item) => leaf(item, execution)).join(), execution);
      const tuple = (yield* first(tuples)) ?? [];
      if (tuple.length > 1) throw new SandboxError("FEX7", "A fetched value must be one value, but this is a tuple.");
      return leaf(tuple[0], execution);
    }
    case "subquery": {
      const rows = runPipeline(shape.pipeline, [newRow(shape.pipeline.variables.length, row.slots)], execution);
      return yield* gather(fetchDocuments(shape.fetch, rows, execution), (document) => document, execution);
    }
  }
}

function* gather<Item>(items: Stream<Item>, toJson: (item: Item) => string, { budget }: Execution): Work<string> {
  const parts: string[] = [];
  let bytes = 0;
  yield* each(items, (item) => {
    const json = toJson(item);
    parts.push(json);
    bytes += 32 + json.length;
    budget.retain(32 + json.length);
  });
  budget.release(bytes);
  return list(parts);
}

function leaf(concept: Concept | undefined, { catalog }: Execution): string {
  if (!concept) return "null";
  if (concept.type === "type") return typeDocumentJson(concept);
  if (concept.type !== "individual") return valueJson(concept.type === "attribute" ? concept.value : concept);
  const { kind } = catalog.type(concept.typeId).definition;
  throw new SandboxError(
    kind === "entity" ? "FEX5" : "FEX6",
    `A document cannot hold a whole ${kind}. Fetch its attributes, as in { $x.* } or $x.name.`,
  );
}

function ownerIn(concept: Concept | undefined): Individual | undefined {
  if (!concept || concept.type === "individual") return concept;
  const code = concept.type === "type" ? "FEX1" : concept.type === "attribute" ? "FEX2" : "FEX3";
  throw new SandboxError(code, "Only entities and relations have attributes to fetch.");
}

/** Ordered by type and value, which is how TypeDB stores them. */
function attributesOf(owner: Individual, label: string | undefined, { graph, catalog }: Execution): Attribute[] {
  const family = label === undefined ? undefined : catalog.family(catalog.named(label).definition);
  const onlyType = family?.list.length === 1 ? family.list[0]?.id : undefined;
  const attributes: Attribute[] = [];
  for (const { tag, target } of graph.attributes.from(owner, onlyType)) {
    if (!family || family.ids.has(tag)) attributes.push(target);
  }
  return attributes.sort(orderAttributes);
}

/** An attribute type that the owner can have more than one of is a list, even of one value. */
function allAttributes(owner: Individual, execution: Execution): string {
  const { catalog } = execution;
  const { definition } = catalog.type(owner.typeId);
  const byLabel = new Map<string, string[]>();
  for (const { typeId, value } of attributesOf(owner, undefined, execution)) {
    append(byLabel, catalog.label(typeId), valueJson(value));
  }
  const isSingle = (label: string) => "owns" in definition && (definition.owns.get(label)?.cardinality.max ?? 2) <= 1;
  return object(
    Array.from(byLabel, ([label, values]) => [label, isSingle(label) ? (values.at(-1) ?? "null") : list(values)]),
  );
}
