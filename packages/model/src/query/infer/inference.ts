import type { Fix, Span, ValueType } from "@typeloom/typeql";
import type { FaultCode, Faults } from "../faults.ts";
import type { Block, Category, Pipeline, TypeSet, Variable, VariableId, VariableType } from "../ir/index.ts";
import { isTypeCategory } from "../lower/categories.ts";
import type { LoweredPipeline } from "../lower/lowered.ts";
import { nameOf } from "../phrases.ts";
import type { TypeIndex } from "./type-index.ts";

/** An entry is missing where the function has a fault. */
export interface TypedSignature {
  readonly parameters: readonly (VariableType | undefined)[];
  readonly results: readonly (VariableType | undefined)[];
}

/** What is known of the variables in one stretch of the text. Regions nest, and the innermost knows best. */
export interface Region {
  readonly span: Span;
  readonly variables: Pipeline["variables"];
  readonly types: ReadonlyMap<VariableId, VariableType>;
  readonly block?: Block;
}

/** What all the pipelines of one query or function share. */
export interface Setting {
  readonly index: TypeIndex;
  readonly faults: Faults;
  /** Stored functions keep abstract types among an instance's types, so that they suit subtypes yet to come. */
  readonly keepsAbstract: boolean;
  signatureOf(key: string): TypedSignature | undefined;
  /** Receives the regions, for an editor. */
  readonly regions?: Region[] | undefined;
}

/** What is known of one pipeline's variables after the stages inferred so far. */
export class Inference {
  readonly index: TypeIndex;
  readonly variables: readonly Variable[];
  readonly concepts = new Map<VariableId, TypeSet>();
  readonly values = new Map<VariableId, ValueType>();
  readonly suspects: Set<VariableId>;

  constructor(
    readonly setting: Setting,
    pipeline: LoweredPipeline,
    inputs: Iterable<readonly [VariableId, VariableType | undefined]>,
  ) {
    this.index = setting.index;
    this.variables = pipeline.variables;
    this.suspects = new Set(pipeline.suspects);
    for (const [id, type] of inputs) {
      if (!type) this.suspects.add(id);
      else if (type.kind === "value") this.values.set(id, type.valueType);
      else this.concepts.set(id, type.types);
    }
  }

  categoryOf(id: VariableId): Category {
    return this.variables[id]?.category ?? "value";
  }

  name(id: VariableId): string {
    return nameOf(this.variables[id]);
  }

  /** For the start of a sentence. A variable that the user did not write has no name to show. */
  subject(id: VariableId): string {
    return this.variables[id]?.name === undefined ? "This" : this.name(id);
  }

  conceptType(id: VariableId, types: TypeSet): VariableType {
    return { kind: isTypeCategory(this.categoryOf(id)) ? "type" : "instance", types };
  }

  typeOf(id: VariableId): VariableType | undefined {
    const valueType = this.values.get(id);
    const types = this.concepts.get(id);
    return valueType ? { kind: "value", valueType } : types && this.conceptType(id, types);
  }

  typesOf(ids: Iterable<VariableId>): Map<VariableId, VariableType> {
    const types = new Map<VariableId, VariableType>();
    for (const id of ids) {
      const type = this.typeOf(id);
      if (type) types.set(id, type);
    }
    return types;
  }

  /** Reports a fault, unless it may follow from an earlier one in a variable that it is `about`. */
  complain(about: readonly VariableId[], code: FaultCode, span: Span, message: string, fix?: Fix): void {
    if (!about.some((id) => this.suspects.has(id))) this.setting.faults.report(code, span, message, fix);
  }

  observe(span: Span, ids: readonly VariableId[]): void {
    this.setting.regions?.push({ span, variables: this.variables, types: this.typesOf(ids) });
  }
}
