import type { Value } from "@typeloom/typeql";
import type { Attribute, Change, Fact, Individual, Instance, TypeId } from "./concepts.ts";
import { Graph } from "./graph.ts";

/** A private copy of a graph, with the list of changes that lead to it. It checks no constraint. */
export class Draft {
  readonly graph: Graph;
  /** In order, and only those that changed something. */
  readonly changes: Change[] = [];

  constructor(
    base: Graph,
    private readonly newId: () => number,
  ) {
    this.graph = new Graph(base);
  }

  add(fact: Fact): void {
    if (this.graph.add(fact)) this.changes.push({ added: true, fact });
  }

  remove(fact: Fact): void {
    if (this.graph.remove(fact)) this.changes.push({ added: false, fact });
  }

  create(typeId: TypeId): Individual {
    const individual: Individual = { type: "individual", id: this.newId(), typeId };
    this.add(individual);
    return individual;
  }

  /** The one attribute of this type and value, created if need be. */
  put(typeId: TypeId, value: Value): Attribute {
    const existing = this.graph.values.find(typeId, value);
    if (existing) return existing;
    const attribute: Attribute = { type: "attribute", id: this.newId(), typeId, value };
    this.add(attribute);
    return attribute;
  }

  /** Removes an instance with all its edges. */
  delete(instance: Instance): void {
    for (const edge of [...this.edgesOf(instance)]) this.remove(edge);
    this.remove(instance);
  }

  /** Repeats a change from a draft of an older graph, in which an attribute of the same value may have another id. */
  replay({ added, fact }: Change): void {
    const current = this.counterpart(fact, added);
    if (current && added) this.add(current);
    else if (current) this.remove(current);
  }

  private counterpart(fact: Fact, added: boolean): Fact | undefined {
    if (fact.type === "attribute") return this.graph.values.find(fact.typeId, fact.value) ?? fact;
    if (fact.type !== "has") return fact;
    const { typeId, value } = fact.attribute;
    const attribute = added ? this.put(typeId, value) : this.graph.values.find(typeId, value);
    return attribute && { ...fact, attribute };
  }

  private *edgesOf(instance: Instance): Generator<Fact, void> {
    const { attributes, owners, players, relations } = this.graph;
    if (instance.type === "attribute") {
      for (const { target } of owners.from(instance)) yield { type: "has", owner: target, attribute: instance };
      return;
    }
    for (const { target } of attributes.from(instance)) yield { type: "has", owner: instance, attribute: target };
    for (const { tag, target } of players.from(instance)) {
      yield { type: "links", relation: instance, role: tag, player: target };
    }
    for (const { tag, target } of relations.from(instance)) {
      yield { type: "links", relation: target, role: tag, player: instance };
    }
  }
}
