import { constraintInputs, type ir } from "@typeloom/model";
import { textOf } from "@typeloom/typeql";
import type { Describer, JsonObject } from "./describer.ts";

type Term = ir.VariableId | ir.TypeTerm | ir.ValueTerm;

/** Describes the constraints of one pipeline, and notes which variables they show. */
export class ConstraintDescriber {
  readonly shown = new Set<ir.VariableId>();
  readonly #roleNames = new Map<ir.VariableId, string>();

  constructor(
    private readonly describer: Describer,
    blocks: readonly ir.Block[],
  ) {
    for (const { constraints } of blocks) {
      for (const each of constraints) if (each.kind === "role-name") this.#roleNames.set(each.role, each.name);
    }
  }

  describe(constraint: ir.Constraint): JsonObject | undefined {
    const fields = this.#fields(constraint);
    return fields && { textSpan: constraint.kind === "kind" ? null : this.describer.span(constraint.span), ...fields };
  }

  #fields(c: ir.Constraint): JsonObject | undefined {
    const vertex = (term: Term) => this.#vertex(term);
    switch (c.kind) {
      case "isa":
        return { tag: c.exact ? "isa!" : "isa", instance: vertex(c.thing), type: vertex(c.type) };
      case "has":
      case "owns":
        return { tag: c.kind, owner: vertex(c.owner), attribute: vertex(c.attribute) };
      case "links":
        return { tag: c.kind, relation: vertex(c.relation), player: vertex(c.player), role: this.#role(c.role) };
      case "sub":
        return { tag: c.exact ? "sub!" : "sub", subtype: vertex(c.subtype), supertype: vertex(c.supertype) };
      case "relates":
        return { tag: c.kind, relation: vertex(c.relation), role: this.#role(c.role) };
      case "plays":
        return { tag: c.kind, player: vertex(c.player), role: vertex(c.role) };
      case "call": {
        const name = textOf(this.describer.text, c.span);
        return { tag: "functionCall", name, assigned: c.targets.map(vertex), arguments: c.arguments.map(vertex) };
      }
      case "assign": {
        const text = textOf(this.describer.text, c.span);
        return { tag: "expression", text, assigned: vertex(c.target), arguments: constraintInputs(c).map(vertex) };
      }
      case "is":
        return { tag: c.kind, lhs: vertex(c.left), rhs: vertex(c.right) };
      case "iid":
        return { tag: c.kind, concept: vertex(c.thing), iid: c.iid };
      case "compare":
        return { tag: "comparison", lhs: vertex(c.left), rhs: vertex(c.right), comparator: c.comparator };
      case "kind":
        return { tag: c.kind, kind: c.typeKind, type: vertex(c.type) };
      case "label":
        return { tag: c.kind, type: vertex(c.type), label: c.label.label };
      case "value":
        return { tag: c.kind, attributeType: vertex(c.attribute), valueType: c.valueType };
      case "role-name":
      case "distinct-links":
        return undefined;
    }
  }

  #vertex(term: Term): JsonObject {
    if (typeof term === "number") {
      this.shown.add(term);
      return { tag: "variable", id: String(term) };
    }
    if (term.kind === "variable") return this.#vertex(term.id);
    if (term.kind === "label") return { tag: "label", type: this.describer.type(term.label) };
    return { tag: "value", ...this.describer.value(term.value) };
  }

  #role(term: ir.VariableId | ir.TypeTerm): JsonObject {
    const id = typeof term === "number" ? term : term.kind === "variable" ? term.id : undefined;
    const name = id === undefined ? undefined : this.#roleNames.get(id);
    return name === undefined ? this.#vertex(term) : { tag: "namedRole", variable: String(id), name };
  }
}
