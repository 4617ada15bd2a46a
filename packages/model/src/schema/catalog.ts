import { isValueType } from "@typeloom/typeql";
import {
  type CapabilityKind,
  type FunctionDeclaration,
  type StructDeclaration,
  splitRoleLabel,
  type TypeDeclaration,
} from "./declarations.ts";
import type { Schema } from "./schema.ts";

/**
 * The ways a type can name something. `value` names a struct, `scope` the relation of a played role,
 * and `list` stands for any list, under the name "owns".
 */
export type Mention = CapabilityKind | "as" | "scope" | "list";

type MentionIndex = Record<Mention, Map<string, Set<string>>>;

const NOBODY: ReadonlySet<string> = new Set();

/** The working set of declarations behind a schema. Once a `Schema` is handed out, its catalog never changes. */
export class Catalog {
  readonly #types: Map<string, TypeDeclaration>;
  #index: MentionIndex | undefined;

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
    if (this.#index) addMentions(this.#index, type);
  }

  delete(label: string): void {
    this.#unindex(label);
    this.#types.delete(label);
  }

  /** Rewrites every type, labels included, and keeps their order. */
  rewrite(change: (type: TypeDeclaration) => TypeDeclaration): void {
    const changed = [...this.#types.values()].map(change);
    this.#index = undefined;
    this.#types.clear();
    for (const type of changed) this.put(type);
  }

  /** The labels of the types whose own declarations name `label` in this way, whether or not it exists. */
  mentioning(how: Mention, label: string): ReadonlySet<string> {
    this.#index ??= buildIndex(this.#types.values());
    return this.#index[how].get(label) ?? NOBODY;
  }

  /** These labels and all that are below them by `sub`. */
  withSubtypes(labels: Iterable<string>): Set<string> {
    const family = new Set(labels);
    for (const label of family) for (const subtype of this.mentioning("sub", label)) family.add(subtype);
    return family;
  }

  #unindex(label: string): void {
    const index = this.#index;
    const type = index && this.#types.get(label);
    if (type) forEachMention(type, (how, named) => index[how].get(named)?.delete(label));
  }
}

export function forEachMention(type: TypeDeclaration, visit: (how: Mention, label: string) => void): void {
  if (type.sub) visit("sub", type.sub.label);
  if (type.value && !isValueType(type.value.label)) visit("value", type.value.label);
  if (type.kind === "attribute") return;
  for (const { label, list } of type.owns.values()) {
    visit("owns", label);
    if (list) visit("list", "owns");
  }
  for (const label of type.plays.keys()) {
    visit("plays", label);
    visit("scope", splitRoleLabel(label).relation);
  }
  for (const { label, specialises } of type.relates.values()) {
    visit("relates", label);
    if (specialises !== undefined) visit("as", specialises);
  }
}

function buildIndex(types: Iterable<TypeDeclaration>): MentionIndex {
  const index: MentionIndex = {
    sub: new Map(),
    value: new Map(),
    owns: new Map(),
    plays: new Map(),
    relates: new Map(),
    as: new Map(),
    scope: new Map(),
    list: new Map(),
  };
  for (const type of types) addMentions(index, type);
  return index;
}

function addMentions(index: MentionIndex, type: TypeDeclaration): void {
  forEachMention(type, (how, label) => {
    const known = index[how].get(label);
    if (known) known.add(type.label);
    else index[how].set(label, new Set<string>().add(type.label));
  });
}
