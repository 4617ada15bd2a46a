import type { FunctionDeclaration, StructDeclaration, TypeDeclaration } from "./declarations.ts";
import { type Mention, MentionIndex } from "./mentions.ts";
import type { Schema } from "./schema.ts";

/** The working set of declarations behind a schema. Once a `Schema` is handed out, its catalog never changes. */
export class Catalog {
  readonly #types: Map<string, TypeDeclaration>;
  /** Each is built when it is first needed, and then kept up to date. */
  readonly #indexes = new Map<Mention, MentionIndex>();

  constructor(
    types = new Map<string, TypeDeclaration>(),
    readonly structs = new Map<string, StructDeclaration>(),
    readonly functions = new Map<string, FunctionDeclaration>(),
  ) {
    this.#types = types;
  }

  static of(schema: Schema): Catalog {
    const types = new Map<string, TypeDeclaration>();
    for (const { declared } of schema.types.values()) types.set(declared.label, declared);
    return new Catalog(types, new Map(schema.structs), new Map(schema.functions));
  }

  get types(): ReadonlyMap<string, TypeDeclaration> {
    return this.#types;
  }

  put(type: TypeDeclaration): void {
    this.#unindex(type.label);
    this.#types.set(type.label, type);
    if (this.#indexes.size > 0) for (const index of this.#indexes.values()) index.add(type);
  }

  delete(label: string): void {
    this.#unindex(label);
    this.#types.delete(label);
  }

  /** Rewrites every type, labels included, and keeps their order. */
  rewrite(change: (type: TypeDeclaration) => TypeDeclaration): void {
    this.#refill([...this.#types.values()].map(change));
  }

  /** `labels` must hold that of every type. */
  reorder(labels: Iterable<string>): void {
    this.#refill([...labels].flatMap((label) => this.#types.get(label) ?? []));
  }

  /** The labels of the types whose own declarations name `label` in this way, whether or not it exists. */
  mentioning(how: Mention, label: string): ReadonlySet<string> {
    return this.#index(how).of(label);
  }

  countMentions(how: Mention, label: string): number {
    return this.#index(how).count(label);
  }

  /** These labels and all that are below them by `sub`. */
  withSubtypes(labels: Iterable<string>): Set<string> {
    const family = new Set(labels);
    for (const label of family) for (const subtype of this.mentioning("sub", label)) family.add(subtype);
    return family;
  }

  #index(how: Mention): MentionIndex {
    let index = this.#indexes.get(how);
    if (!index) {
      index = new MentionIndex(how, this.#types.values());
      this.#indexes.set(how, index);
    }
    return index;
  }

  #unindex(label: string): void {
    const type = this.#indexes.size > 0 ? this.#types.get(label) : undefined;
    if (type) for (const index of this.#indexes.values()) index.remove(type);
  }

  #refill(types: readonly TypeDeclaration[]): void {
    this.#indexes.clear();
    this.#types.clear();
    for (const type of types) this.put(type);
  }
}
