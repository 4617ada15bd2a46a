import type { ir } from "@typeloom/model";
import type { TypeFilter } from "../catalog/catalog.ts";

export type Bound = ReadonlySet<ir.VariableId>;

/** A variable with the types that it may hold. Value variables have no `types`. */
export interface Slot {
  readonly id: ir.VariableId;
  readonly types?: TypeFilter;
}

export type ConceptSlot = Required<Slot>;

export type TypeEdge = ir.ConstraintOf<"sub" | "owns" | "relates" | "plays">;

/** One way to bind more variables of a row, given those that earlier steps have bound. */
export type Step =
  | { readonly kind: "scan-types"; readonly target: ConceptSlot }
  /** With `low` or `high`, it reads only that range of each attribute type's values. */
  | {
      readonly kind: "scan-instances";
      readonly target: ConceptSlot;
      readonly low: ir.ValueTerm | undefined;
      readonly high: ir.ValueTerm | undefined;
    }
  | { readonly kind: "find-iid"; readonly iid: string; readonly target: ConceptSlot }
  | { readonly kind: "copy"; readonly from: ir.VariableId; readonly target: Slot }
  | {
      readonly kind: "types-of" | "instances-of";
      readonly from: ir.VariableId;
      readonly exact: boolean;
      readonly target: ConceptSlot;
    }
  | { readonly kind: "related-types"; readonly edge: TypeEdge; readonly target: ConceptSlot }
  /** Each of these follows the graph's index of the same name. */
  | { readonly kind: "attributes" | "owners"; readonly from: ir.VariableId; readonly target: ConceptSlot }
  | {
      readonly kind: "players" | "relations";
      readonly from: ir.VariableId;
      readonly role: ConceptSlot;
      readonly roleIsBound: boolean;
      readonly target: ConceptSlot;
    }
  | {
      readonly kind: "roles";
      readonly relation: ir.VariableId;
      readonly player: ir.VariableId;
      readonly target: ConceptSlot;
    }
  | { readonly kind: "assign"; readonly expression: ir.Expression; readonly target: Slot }
  | {
      readonly kind: "call";
      readonly call: ir.ConstraintOf<"call">;
      readonly targets: readonly (Slot & { readonly isBound: boolean; readonly optional: boolean })[];
    }
  | { readonly kind: "or"; readonly branches: readonly Plan[]; readonly targets: readonly Slot[] }
  | { readonly kind: "not"; readonly plan: Plan }
  | { readonly kind: "try"; readonly plan: Plan; readonly binds: readonly ir.VariableId[] };

export type StepOf<Kind extends Step["kind"]> = Step & { readonly kind: Kind };

/** A step with what it binds and what it is expected to cost, for each row that reaches it. */
export interface Move {
  readonly step: Step;
  readonly binds: readonly ir.VariableId[];
  /** Rows out. */
  readonly fanOut: number;
  /** Index entries read. */
  readonly work: number;
  /** False when it ignores the row, and so makes a cross product with it. */
  readonly connected: boolean;
}

export interface PlannedStep extends Move {
  /** The constraints whose last variable this step binds. */
  readonly checks: readonly ir.Constraint[];
}

/** The order in which to solve a block. */
export interface Plan {
  /** The variables that come bound. The block has no answer when one is empty or of another type. */
  readonly inputs: readonly Slot[];
  readonly checks: readonly ir.Constraint[];
  readonly steps: readonly PlannedStep[];
  readonly branch: number | undefined;
  readonly fanOut: number;
  readonly work: number;
}
