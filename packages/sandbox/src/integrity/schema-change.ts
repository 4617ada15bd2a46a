import { type Census, printAnnotation, satisfies } from "@typeloom/model";
import type { Catalog, Definition } from "../catalog/catalog.ts";
import type { Budget } from "../runtime/budget.ts";
import { PAUSE, type Work } from "../runtime/stream.ts";
import type { Instance, TypeId } from "../store/concepts.ts";
import type { Draft } from "../store/draft.ts";
import type { Graph } from "../store/graph.ts";
import { cardinalityRules, checkCardinality, describeRule } from "./cardinality.ts";
import { isOrphan } from "./clean-up.ts";
import { checkOwnership, ownershipRules } from "./ownership-rules.ts";
import { badValue } from "./violations.ts";

export interface SchemaChange {
  readonly before: Catalog;
  readonly after: Catalog;
  readonly draft: Draft;
  readonly budget: Budget;
}

/** Leaves out orphaned attributes, which stand in the way of no schema change. */
export function takeCensus(graph: Graph, catalog: Catalog): Census {
  const { statistics } = graph;
  const label = (id: TypeId) => catalog.label(id);
  return {
    instances(type) {
      if (!catalog.schema.types.has(type)) return 0;
      const { id, definition } = catalog.named(type);
      if (definition.kind !== "attribute" || definition.independent) return statistics.instances(id);
      return [...graph.instancesOf(id)].filter((instance) => !isOrphan(instance, graph, catalog)).length;
    },
    ownerships: () =>
      statistics.ownerships().map((use) => ({ owner: label(use.owner), attribute: label(use.attribute) })),
    links: () =>
      statistics
        .links()
        .map((use) => ({ relation: label(use.relation), role: label(use.role), player: label(use.player) })),
  };
}

/** What TypeDB checks as soon as a schema query has run: `@regex`, `@range`, `@values` and uniqueness. */
export function* checkValuesAgainstSchema(change: SchemaChange): Work {
  const { before, after, draft, budget } = change;
  const { graph } = draft;
  for (const typeId of graph.statistics.populatedTypes()) {
    const old = before.type(typeId).definition;
    const current = after.find(typeId)?.definition;
    if (old.kind !== "attribute" || describeValues(old) === describeValues(current)) continue;
    const constraints = current?.kind === "attribute" ? current.valueConstraints : [];
    for (const instance of [...graph.instancesOf(typeId)]) {
      if (isOrphan(instance, graph, before)) draft.delete(instance);
      else if (instance.type === "attribute") {
        const broken = constraints.find((annotation) => !satisfies(instance.value, annotation));
        if (broken) throw badValue(instance.value, broken, after.label(typeId));
      }
      if (budget.tick()) yield PAUSE;
    }
  }
  for (const use of graph.statistics.ownerships()) {
    const known = new Set(describeOwnership(before, use.owner, use.attribute));
    if (describeOwnership(after, use.owner, use.attribute).every((rule) => known.has(rule))) continue;
    yield* visitInstances(change, use.owner, (owner) => {
      if (owner.type !== "individual") return;
      for (const { target } of graph.attributes.from(owner, use.attribute)) {
        checkOwnership({ type: "has", owner, attribute: target }, graph, after);
      }
    });
  }
}

/** What TypeDB leaves to the commit: new cardinalities, and dropping the values that `@independent` kept. */
export function* settleSchemaChange(change: SchemaChange): Work {
  const { before, after, draft } = change;
  const { graph } = draft;
  for (const typeId of graph.statistics.populatedTypes()) {
    const known = new Set(cardinalityRules(before, typeId).map(describeRule));
    for (const rule of cardinalityRules(after, typeId)) {
      if (known.has(describeRule(rule))) continue;
      yield* visitInstances(change, typeId, (instance) => checkCardinality(instance, rule, graph, after));
    }
    if (isIndependent(before.find(typeId)?.definition) && !isIndependent(after.type(typeId).definition)) {
      yield* visitInstances(change, typeId, (instance) => {
        if (isOrphan(instance, graph, after)) draft.delete(instance);
      });
    }
  }
}

function* visitInstances({ draft, budget }: SchemaChange, typeId: TypeId, visit: (instance: Instance) => void): Work {
  for (const instance of [...draft.graph.instancesOf(typeId)]) {
    visit(instance);
    if (budget.tick()) yield PAUSE;
  }
}

const isIndependent = (definition: Definition | undefined) =>
  definition?.kind === "attribute" && definition.independent;

/** Differs between two schemas when a value that one allows the other may not. */
function describeValues(definition: Definition | undefined): string | undefined {
  if (definition?.kind !== "attribute" || definition.abstract) return undefined;
  return [definition.valueType, ...definition.valueConstraints.map(printAnnotation)].join(" ");
}

function describeOwnership(catalog: Catalog, owner: TypeId, attribute: TypeId): string[] {
  const { values = [], unique = [] } = ownershipRules(catalog, owner, attribute) ?? {};
  return [
    ...values.map(printAnnotation),
    ...unique.map((rule) => `${[...rule.owners.ids]} ${[...rule.attributes.ids]}`),
  ];
}
