import type { Span } from "@typeloom/typeql";
import type { Constraint, TypeSet, VariableId } from "../ir/index.ts";
import { isThingCategory } from "../lower/categories.ts";
import { explainEdge, explainNarrowing } from "./explain.ts";
import type { Inference } from "./inference.ts";
import { intersect, NO_TYPES, type TypeRelation } from "./type-sets.ts";

/** A variable, or the one type that a label names. */
export type End = VariableId | TypeSet;

export interface Edge {
  readonly verb: "isa" | "is" | "sub" | "own" | "play" | "relate" | "compare";
  readonly relation: TypeRelation;
  readonly left: End;
  readonly right: End;
  readonly constraint: Constraint;
}

/** Why a variable is narrowed, should that leave it no type. */
export interface Demand {
  readonly span: Span;
  /** Completes "but … needs": "this statement" unless given. */
  readonly by?: string;
}

/**
 * The variables of one conjunction, each narrowed until every one of its types has a partner across every
 * edge. A variable that is absent from `types` may still have any type.
 *
 * TypeDB refuses a conjunction in which some variable has no type left, but only if it is about instances
 * (`strict`). There the edge to blame is reported and dropped, so that the rest can still be checked.
 */
export class TypeGraph {
  readonly types = new Map<VariableId, TypeSet>();
  /** Grows whenever a variable is narrowed. */
  revision = 0;
  readonly #edgesAt = new Map<VariableId, Edge[]>();
  readonly #pending = new Set<Edge>();
  readonly #dropped = new Set<Edge>();

  constructor(
    private readonly inference: Inference,
    private readonly strict: boolean,
    private readonly keepsAbstract: boolean,
  ) {}

  connect(edge: Edge): void {
    this.#attach(edge.left, edge);
    this.#attach(edge.right, edge);
    this.#pending.add(edge);
  }

  narrow(id: VariableId, allowed: TypeSet, demand: Demand): void {
    const before = this.types.get(id);
    const after = before ? intersect(before, allowed) : this.#admit(id, allowed);
    if (after.size === 0 && this.strict) explainNarrowing(this.inference, id, before, allowed, demand);
    else this.#update(id, after);
  }

  /** Applies an edge between a variable and a label, which has nothing more to say after that. */
  apply(edge: Edge): void {
    this.#revise(edge);
  }

  propagate(): void {
    for (const edge of this.#pending) {
      this.#pending.delete(edge);
      if (!this.#dropped.has(edge)) this.#revise(edge);
    }
  }

  #revise(edge: Edge): void {
    const { relation } = edge;
    const [knownLeft, knownRight] = [this.#typesAt(edge.left), this.#typesAt(edge.right)];
    const left = knownLeft ?? (knownRight && this.#admit(edge.left, relation.sources(knownRight)));
    if (!left) return;
    const right = knownRight ?? this.#admit(edge.right, relation.targets(left));
    const supported = relation.supported(left, right);
    if (supported.size === 0 && this.strict) {
      this.#dropped.add(edge);
      explainEdge(this.inference, edge, knownLeft, knownRight);
      return;
    }
    const reached = supported.size === 0 ? NO_TYPES : intersect(right, relation.targets(supported));
    if (typeof edge.left === "number") this.#update(edge.left, supported);
    if (typeof edge.right !== "number") return;
    if (edge.right === edge.left) this.narrow(edge.right, reached, edge.constraint);
    else this.#update(edge.right, reached);
  }

  #update(id: VariableId, types: TypeSet): void {
    if (this.types.get(id)?.size === types.size) return;
    this.types.set(id, types);
    this.revision++;
    for (const edge of this.#edgesAt.get(id) ?? []) this.#pending.add(edge);
  }

  #typesAt(end: End): TypeSet | undefined {
    return typeof end === "number" ? this.types.get(end) : end;
  }

  #admit(end: End, types: TypeSet): TypeSet {
    const isInstance = typeof end === "number" && isThingCategory(this.inference.categoryOf(end));
    return isInstance && !this.keepsAbstract ? this.inference.index.concrete(types) : types;
  }

  #attach(end: End, edge: Edge): void {
    if (typeof end === "number" && !this.#edgesAt.get(end)?.push(edge)) this.#edgesAt.set(end, [edge]);
  }
}
