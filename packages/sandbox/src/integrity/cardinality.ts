import { type Cardinality, type Constraint, printAnnotation } from "@typeloom/model";
import type { Catalog, Definition, TypeConcept, TypeFilter } from "../catalog/catalog.ts";
import { iidOf } from "../catalog/iid.ts";
import { SandboxError } from "../errors.ts";
import type { Budget } from "../runtime/budget.ts";
import { remember } from "../runtime/maps.ts";
import { PAUSE, type Work } from "../runtime/stream.ts";
import type { Fact, Individual, Instance, TypeId } from "../store/concepts.ts";
import type { Draft } from "../store/draft.ts";
import type { Graph } from "../store/graph.ts";

type Side = "owns" | "plays" | "relates";

/** Limits how many edges an instance has to `targets`, all counted together. */
export interface CardinalityRule extends Cardinality {
  readonly side: Side;
  readonly target: TypeConcept;
  readonly targets: TypeFilter;
  readonly key: boolean;
}

const INDEXES = { owns: "attributes", plays: "relations", relates: "players" } as const;
const CODES = { owns: "DVL10", relates: "DVL11", plays: "DVL12" };

const cache = new WeakMap<TypeConcept, readonly CardinalityRule[]>();

/** Those that data can break: `@card(0..)` is left out. */
export function cardinalityRules(catalog: Catalog, typeId: TypeId): readonly CardinalityRule[] {
  const type = catalog.find(typeId);
  return type ? remember(cache, type, () => collectRules(type.definition, catalog)) : [];
}

function collectRules(definition: Definition, catalog: Catalog): CardinalityRule[] {
  if (!("owns" in definition)) return [];
  const rules = new Map<string, CardinalityRule>();
  const collect = (side: Side, capabilities: Iterable<{ constraints: readonly Constraint<Definition>[] }>) => {
    for (const { annotation, target } of [...capabilities].flatMap((capability) => capability.constraints)) {
      if (annotation.name !== "card" || (annotation.min === 0 && annotation.max === undefined)) continue;
      const { min, max } = annotation;
      const key = side === "owns" && (definition.owns.get(target.label)?.key ?? false);
      const rule = { side, min, max, key, target: catalog.named(target.label), targets: catalog.family(target) };
      rules.set(describeRule(rule), rule);
    }
  };
  collect("owns", definition.owns.values());
  collect("plays", definition.plays.values());
  if (definition.kind === "relation") collect("relates", definition.relates.values());
  return [...rules.values()];
}

/** The same for two rules, even of different catalogs, exactly when they ask the same of the data. */
export function describeRule({ side, min, max, targets }: CardinalityRule): string {
  return `${side} ${min} ${max} ${[...targets.ids]}`;
}

/** Each instance whose count of edges a fact is part of, with the rules that limit that count. */
export function rulesTouchedBy(fact: Fact, catalog: Catalog): [Individual, CardinalityRule[]][] {
  const touched = (individual: Individual, side: Side, tag: TypeId): [Individual, CardinalityRule[]] => [
    individual,
    cardinalityRules(catalog, individual.typeId).filter((rule) => rule.side === side && rule.targets.ids.has(tag)),
  ];
  switch (fact.type) {
    case "has":
      return [touched(fact.owner, "owns", fact.attribute.typeId)];
    case "links":
      return [touched(fact.relation, "relates", fact.role), touched(fact.player, "plays", fact.role)];
    default:
      return [];
  }
}

/** Checks only what the changes can have broken: a new edge can exceed a maximum, and nothing else can. */
export function* checkChangedCardinalities({ graph, changes }: Draft, catalog: Catalog, budget: Budget): Work {
  for (const { added, fact } of changes) {
    if (added && fact.type === "individual" && graph.find(fact)) {
      for (const rule of cardinalityRules(catalog, fact.typeId)) {
        if (rule.min > 0) checkCardinality(fact, rule, graph, catalog);
      }
    }
    for (const [individual, rules] of rulesTouchedBy(fact, catalog)) {
      for (const rule of rules) {
        const atRisk = added ? rule.max !== undefined : rule.min > 0;
        if (atRisk && graph.find(individual)) checkCardinality(individual, rule, graph, catalog);
      }
    }
    if (budget.tick()) yield PAUSE;
  }
}

export function checkCardinality(instance: Instance, rule: CardinalityRule, graph: Graph, catalog: Catalog): void {
  const { side, min, max, key, target } = rule;
  let count = 0;
  for (const { id } of rule.targets.list) {
    for (const _edge of graph[INDEXES[side]].from(instance, id)) {
      if (++count >= min && max === undefined) return;
    }
  }
  if (count >= min && count <= (max ?? count)) return;
  const limit = key ? "@key" : printAnnotation({ name: "card", min, max });
  const label = catalog.label(instance.typeId);
  throw new SandboxError(
    "CNT5",
    `An instance of '${label}' ${side} '${target.definition.label}' ${count} ${count === 1 ? "time" : "times"}, which ${limit} does not allow.`,
  ).within(key ? "DVL8" : CODES[side], `The instance is ${iidOf(instance, catalog)}.`);
}
