import { satisfies } from "@typeloom/model";
import { castValue, type Value } from "@typeloom/typeql";
import type { Catalog, TypeConcept } from "../catalog/catalog.ts";
import { SandboxError } from "../errors.ts";
import type { Attribute, Individual, Instance, Link, Ownership } from "../store/concepts.ts";
import type { Draft } from "../store/draft.ts";
import type { Graph } from "../store/graph.ts";
import { checkOwnership, requireOwnershipRules } from "./ownership-rules.ts";
import { abstractType, badValue, quoteValue } from "./violations.ts";

export function checkSize(graph: Graph, limit: number): void {
  if (graph.statistics.facts <= limit) return;
  throw new SandboxError(
    "SBX3",
    `A sandbox database holds at most ${limit.toLocaleString("en")} facts (instances, ownerships and links). Connect a TypeDB server for more.`,
  );
}

/** Changes a draft, refusing at once all that TypeDB refuses at once. Cardinalities wait for the commit. */
export class Writer {
  constructor(
    private readonly draft: Draft,
    private readonly catalog: Catalog,
    private readonly factLimit: number,
  ) {}

  create({ id, definition }: TypeConcept): Individual {
    if (definition.abstract) throw abstractType(definition.kind, definition.label);
    if (!("owns" in definition)) {
      throw new SandboxError("WEX1", `'${definition.label}' is not an entity type or a relation type.`);
    }
    return this.sized(this.draft.create(id));
  }

  put({ id, definition }: TypeConcept, given: Value): Attribute {
    const { label } = definition;
    if (definition.abstract) throw abstractType(definition.kind, label);
    if (definition.kind !== "attribute" || !definition.valueType) {
      throw new SandboxError("DVL14", `'${label}' has no value type that can hold ${quoteValue(given)}.`);
    }
    const value = castValue(given, definition.valueType);
    if (!value) {
      const problem = `'${label}' holds ${definition.valueType} values, but ${quoteValue(given)} is of type ${given.type}.`;
      throw new SandboxError("DVL15", problem);
    }
    const broken = definition.valueConstraints.find((annotation) => !satisfies(given, annotation));
    if (broken) throw badValue(value, broken, label);
    return this.sized(this.draft.put(id, value));
  }

  add(edge: Ownership | Link): void {
    if (edge.type === "has") {
      this.requireAlive(edge.owner, "DVL16");
      this.requireAlive(edge.attribute, "DVL20");
      checkOwnership(edge, this.draft.graph, this.catalog);
    } else {
      this.requireAlive(edge.relation, "DVL18");
      this.requireAlive(edge.player, "DVL21");
      this.checkLink(edge);
    }
    this.draft.add(edge);
    this.sized(edge);
  }

  /** Adds an edge in place of any that has the same attribute type or role. */
  replace(edge: Ownership | Link): void {
    const { attributes, players } = this.draft.graph;
    const old =
      edge.type === "has"
        ? Array.from(attributes.from(edge.owner, edge.attribute.typeId), ({ target }) => ({
            ...edge,
            attribute: target,
          }))
        : Array.from(players.from(edge.relation, edge.role), ({ target }) => ({ ...edge, player: target }));
    for (const replaced of old) this.draft.remove(replaced);
    this.add(edge);
  }

  remove(edge: Ownership | Link): void {
    if (edge.type === "has") {
      this.requireAlive(edge.owner, "DVL17");
      requireOwnershipRules(this.catalog, edge);
    } else {
      this.requireAlive(edge.relation, "DVL19");
      this.checkLink(edge);
    }
    this.draft.remove(edge);
  }

  delete(instance: Instance): void {
    this.draft.delete(instance);
  }

  private checkLink(link: Link): void {
    const relation = this.catalog.type(link.relation.typeId).definition;
    const player = this.catalog.type(link.player.typeId).definition;
    const role = this.catalog.type(link.role).definition;
    const relates = relation.kind === "relation" && role.kind === "role" ? relation.relates.get(role.name) : undefined;
    if (relates?.role.label !== role.label) {
      throw new SandboxError("DVL4", `'${relation.label}' does not relate '${role.label}'.`);
    }
    if (!("plays" in player && player.plays.has(role.label))) {
      throw new SandboxError("DVL3", `'${player.label}' does not play '${role.label}'.`);
    }
    if (relates.abstract) throw abstractType("role", role.label);
  }

  private requireAlive(instance: Instance, code: string): void {
    if (this.draft.graph.find(instance)) return;
    const label = this.catalog.label(instance.typeId);
    throw new SandboxError(code, `The query writes to an instance of '${label}' that has been deleted.`);
  }

  private sized<Written>(written: Written): Written {
    checkSize(this.draft.graph, this.factLimit);
    return written;
  }
}
