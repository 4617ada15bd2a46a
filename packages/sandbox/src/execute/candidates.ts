import { supertypesOf } from "@typeloom/model";
import type { Value } from "@typeloom/typeql";
import type { Definition, TypeConcept } from "../catalog/catalog.ts";
import { findByIid } from "../catalog/iid.ts";
import { isOrphan } from "../integrity/clean-up.ts";
import type { StepOf } from "../plan/plan.ts";
import type { Instance } from "../store/concepts.ts";
import { areComparable } from "../values/comparison.ts";
import { relatedTypes } from "./checks.ts";
import { evaluate } from "./evaluate.ts";
import type { Execution } from "./execution.ts";
import { type Concept, individualAt, instanceAt, type Row, typeAt, valueOfTerm } from "./row.ts";

type SimpleStep = StepOf<
  | "scan-types"
  | "scan-instances"
  | "find-iid"
  | "copy"
  | "types-of"
  | "instances-of"
  | "related-types"
  | "roles"
  | "assign"
>;

/** What a step that binds one variable offers for it. The caller drops those of the wrong type. */
export function candidatesFor(step: SimpleStep, row: Row, execution: Execution): Iterable<Concept | undefined> {
  const { catalog, graph } = execution;
  const concepts = (definitions: readonly Definition[]) => definitions.map(({ label }) => catalog.named(label));
  switch (step.kind) {
    case "scan-types":
      return step.target.types.list;
    case "scan-instances": {
      const low = step.low && valueOfTerm(step.low, row);
      const high = step.high && valueOfTerm(step.high, row);
      return scan(step.target.types.list, execution, low, high);
    }
    case "find-iid":
      return [findByIid(step.iid, graph, catalog)];
    case "copy":
      return [row.slots[step.from]];
    case "types-of": {
      const type = catalog.type(instanceAt(row, step.from).typeId);
      return step.exact ? [type] : [type, ...concepts(supertypesOf<Definition>(type.definition))];
    }
    case "instances-of": {
      const type = typeAt(row, step.from);
      const family = step.exact ? [type] : catalog.family(type.definition).list;
      return scan(
        family.filter(({ id }) => step.target.types.ids.has(id)),
        execution,
      );
    }
    case "related-types":
      return concepts(relatedTypes(step.edge, row, catalog));
    case "roles": {
      const [relation, player] = [individualAt(row, step.relation), individualAt(row, step.player)];
      return step.target.types.list.filter((role) => graph.players.has(relation, role.id, player));
    }
    case "assign":
      return [evaluate(step.expression, row)];
  }
}

function* scan(types: readonly TypeConcept[], execution: Execution, low?: Value, high?: Value): Iterable<Instance> {
  const { graph, catalog, dirty } = execution;
  for (const { id, definition } of types) {
    if (definition.kind !== "attribute") {
      yield* graph.instancesOf(id);
      continue;
    }
    const { valueType } = definition;
    if (!valueType || graph.statistics.instances(id) === 0) continue;
    if ((low && !areComparable(valueType, low.type)) || (high && !areComparable(valueType, high.type))) continue;
    for (const attribute of graph.values.between(id, low, high)) {
      if (!dirty || !isOrphan(attribute, graph, catalog)) yield attribute;
    }
  }
}
