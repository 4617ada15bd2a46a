import type { Constraint, ConstraintOf, TypeSet, TypeTerm, UntypedBlock, ValueTerm, VariableId } from "../ir/index.ts";
import { isThingCategory } from "../lower/categories.ts";
import type { Inference } from "./inference.ts";
import { resolveLabel, resolveRoleName, resolveValueType } from "./labels.ts";
import type { Edge, End, TypeGraph } from "./type-graph.ts";
import type { TypeRelation } from "./type-sets.ts";

/**
 * Turns a block's constraints into what its graph knows. In a write (`exact`), a label means that
 * type alone and not its subtypes. Whatever names a type goes first, so that a conflict is laid to the
 * constraint that relates two variables, where the message can name the types of both.
 */
export function seedGraph(inference: Inference, graph: TypeGraph, block: UntypedBlock, exact: boolean): void {
  const seeder = new Seeder(inference, graph, exact);
  for (const constraint of block.constraints) seeder.name(constraint);
  for (const constraint of block.constraints) seeder.relate(constraint);
}

class Seeder {
  constructor(
    private readonly inference: Inference,
    private readonly graph: TypeGraph,
    private readonly exact: boolean,
  ) {}

  name(constraint: Constraint): void {
    const { index, setting } = this.inference;
    switch (constraint.kind) {
      case "kind":
        this.#narrow(constraint.type, index.all(constraint.typeKind), constraint);
        break;
      case "label":
        this.#narrow(constraint.type, resolveLabel(setting, constraint.label), constraint);
        break;
      case "role-name": {
        const roles = resolveRoleName(setting, constraint.name, constraint.span);
        this.#narrow(constraint.role, roles && (this.exact ? roles : index.rolesUnder(constraint.name)), constraint);
        break;
      }
      case "isa":
        if (constraint.type.kind === "label") this.#isa(constraint);
        break;
      case "call":
        this.#call(constraint, "results");
        break;
    }
  }

  relate(constraint: Constraint): void {
    const { index, setting } = this.inference;
    const edge = (verb: Edge["verb"], relation: TypeRelation, left: Term, right: Term) =>
      this.#edge(verb, relation, left, right, constraint);
    switch (constraint.kind) {
      case "isa":
        if (constraint.type.kind === "variable") this.#isa(constraint);
        break;
      case "has":
      case "owns":
        edge("own", index.owns, constraint.owner, constraint.attribute);
        break;
      case "links":
        edge("relate", this.exact ? index.links : index.relates, constraint.relation, constraint.role);
        edge("play", index.plays, constraint.player, constraint.role);
        break;
      case "relates":
        edge("relate", index.relates, constraint.relation, constraint.role);
        break;
      case "plays":
        edge("play", index.plays, constraint.player, constraint.role);
        break;
      case "sub":
        edge("sub", constraint.exact ? index.directSub : index.sub, constraint.subtype, constraint.supertype);
        break;
      case "is":
        edge("is", index.same, constraint.left, constraint.right);
        break;
      case "value": {
        const types = resolveValueType(setting, constraint.valueType, constraint.span);
        if (constraint.attribute.kind === "variable") this.#narrow(constraint.attribute.id, types, constraint);
        else if (types) edge("isa", index.same, constraint.attribute, types);
        break;
      }
      case "compare":
        this.#compare(constraint);
        break;
      case "call":
        this.#call(constraint, "parameters");
        break;
    }
  }

  #isa(constraint: ConstraintOf<"isa">): void {
    const { index } = this.inference;
    const relation = this.exact || constraint.exact ? index.same : index.sub;
    this.#edge("isa", relation, constraint.thing, constraint.type, constraint);
  }

  /** TypeDB checks that two attributes can be compared, but lets a literal or a value be anything. */
  #compare(constraint: ConstraintOf<"compare">): void {
    const { index } = this.inference;
    const [left, right] = [this.#attributeIn(constraint.left), this.#attributeIn(constraint.right)];
    for (const id of [left, right].filter((side) => side !== undefined)) {
      const known = this.graph.types.get(id);
      // Asking for all attributes is costly, and would make the result depend on each of them.
      if (!known?.size || !index.holdsOnlyAttributes(known)) this.#narrow(id, index.all("attribute"), constraint);
    }
    if (left !== undefined && right !== undefined) this.#edge("compare", index.comparable, left, right, constraint);
  }

  #attributeIn(term: ValueTerm): VariableId | undefined {
    return term.kind === "variable" && isThingCategory(this.inference.categoryOf(term.id)) ? term.id : undefined;
  }

  #call({ callee, targets, arguments: passed, span }: ConstraintOf<"call">, side: "parameters" | "results"): void {
    if (callee.kind === "builtin") return;
    const types = this.inference.setting.signatureOf(callee.key)?.[side];
    for (const [position, id] of (side === "results" ? targets : passed).entries()) {
      const type = types?.[position];
      if (!type) this.inference.suspects.add(id);
      else if (type.kind !== "value") this.graph.narrow(id, type.types, { span, by: `\`${callee.name}\`` });
    }
  }

  #narrow(id: VariableId, types: TypeSet | undefined, constraint: Constraint): void {
    if (types) this.graph.narrow(id, types, constraint);
    else this.inference.suspects.add(id);
  }

  #edge(verb: Edge["verb"], relation: TypeRelation, leftTerm: Term, rightTerm: Term, constraint: Constraint): void {
    const left = this.#end(leftTerm);
    const right = this.#end(rightTerm, typeof left === "number" ? left : undefined);
    if (left === undefined || right === undefined) {
      for (const end of [left, right]) if (typeof end === "number") this.inference.suspects.add(end);
      return;
    }
    const edge = { verb, relation, left, right, constraint };
    if (typeof left === "number" && typeof right === "number") this.graph.connect(edge);
    else this.graph.apply(edge);
  }

  #end(term: Term, partner?: VariableId): End | undefined {
    if (typeof term === "number" || !("kind" in term)) return term;
    if (term.kind === "variable") return term.id;
    const { index, setting } = this.inference;
    if (index.find(term.label)) return index.only(term.label);
    const isAttribute = partner !== undefined && this.inference.categoryOf(partner) === "attribute";
    return resolveLabel(setting, term, isAttribute ? index.all("attribute") : undefined);
  }
}

type Term = End | TypeTerm;
