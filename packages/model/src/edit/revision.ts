import {
  applyEdits,
  type Capability,
  type Definition,
  hasErrors,
  parse,
  positionAt,
  type Script,
  type StructField,
  type TextEdit,
  type TypeDefinition,
} from "@typeloom/typeql";
import { checkSchema } from "../check/check-schema.ts";
import { type ProjectTree, schemaFiles } from "../project/tree.ts";
import type { Schema, SchemaType } from "../schema/schema.ts";
import type { Site } from "../schema/site.ts";
import type { CapabilityRef } from "./gesture.ts";
import { refuse } from "./refusal.ts";

/** Edits to one file, whose spans refer to its text after all earlier steps. A missing file counts as empty. */
export interface EditStep {
  readonly path: string;
  readonly edits: readonly TextEdit[];
}

/** A syntax node with the file that its spans point into. */
export interface Found<Node> {
  readonly path: string;
  readonly text: string;
  readonly node: Node;
}

export type Part = Definition | Capability | StructField;

/** A project tree under edit. Nodes found before an `apply` are stale after it. */
export class Revision {
  readonly steps: EditStep[] = [];
  readonly #scripts = new Map<string, Script>();
  #tree: ProjectTree;
  #schema: Schema | undefined;

  constructor(tree: ProjectTree) {
    this.#tree = tree;
  }

  get tree(): ProjectTree {
    return this.#tree;
  }

  get schema(): Schema {
    this.#schema ??= checkSchema(schemaFiles(this.#tree)).schema;
    return this.#schema;
  }

  /** Applies edits that all refer to the present text, in any number of files. */
  apply(changes: readonly EditStep[]): void {
    for (const path of new Set(changes.map((change) => change.path))) {
      const edits = changes.flatMap((change) => (change.path === path ? change.edits : []));
      const text = applyEdits(this.#tree[path] ?? "", edits);
      if (text === this.#tree[path]) continue;
      this.steps.push({ path, edits });
      this.#tree = { ...this.#tree, [path]: text };
      this.#scripts.delete(path);
      this.#schema = undefined;
    }
  }

  /** Applies the edits that `edit` makes of each found node. */
  rewrite<Node>(found: readonly Found<Node>[], edit: (node: Node, text: string) => readonly TextEdit[]): void {
    this.apply(found.map(({ path, text, node }) => ({ path, edits: edit(node, text) })));
  }

  /** Refuses on a syntax error, since spans around one cannot be trusted. */
  script(path: string): Script {
    const text = this.#tree[path] ?? "";
    const script = this.#scripts.get(path) ?? parse(text);
    this.#scripts.set(path, script);
    const error = script.diagnostics.find((diagnostic) => hasErrors([diagnostic]));
    if (error) refuse(`Fix the syntax error in ${path}, line ${positionAt(text, error.span.start).line}, first.`);
    return script;
  }

  definitions(): Found<Definition>[] {
    return schemaFiles(this.#tree).flatMap(({ path, text }) =>
      this.script(path)
        .queries.flatMap((query) => (query.kind === "define" ? query.definitions : []))
        .map((node) => ({ path, text, node })),
    );
  }

  typeDefinitions(): Found<TypeDefinition>[] {
    return this.definitions().filter((found): found is Found<TypeDefinition> => found.node.kind === "type-definition");
  }

  /** Every piece of a type, those with the kind keyword first. */
  pieces(label: string): [Found<TypeDefinition>, ...Found<TypeDefinition>[]] {
    const [first, ...rest] = this.typeDefinitions()
      .filter(({ node }) => node.label.name === label)
      .sort((a, b) => Number(!a.node.typeKind) - Number(!b.node.typeKind));
    return first ? [first, ...rest] : refuse(`There is no type "${label}".`);
  }

  capabilities(label: string, matches: (capability: Capability) => boolean): Found<Capability>[] {
    return this.pieces(label).flatMap((piece) =>
      piece.node.capabilities.filter(matches).map((node) => ({ ...piece, node })),
    );
  }

  /** Every place where a site is written. */
  parts(site: Site): [Found<Part>, ...Found<Part>[]] {
    const [first, ...rest] = this.#find(site);
    return first ? [first, ...rest] : refuse(`"${describeSite(site)}" is not declared in the schema.`);
  }

  type(label: string): SchemaType {
    return this.schema.types.get(label) ?? refuse(`There is no type "${label}".`);
  }

  #find(site: Site): Found<Part>[] {
    if (site.kind === "type") {
      return site.capability ? this.capabilities(site.label, isCapability(site.capability)) : this.pieces(site.label);
    }
    return this.definitions().flatMap(({ node, ...file }): Found<Part>[] => {
      if (node.kind !== `${site.kind}-definition` || node.label.name !== site.label) return [];
      if (node.kind !== "struct-definition" || site.kind !== "struct" || site.field === undefined) {
        return [{ ...file, node }];
      }
      return node.fields.filter((field) => field.label.name === site.field).map((field) => ({ ...file, node: field }));
    });
  }
}

export function capabilityLabel({ label }: Capability): string {
  return label.kind === "scoped-label" ? `${label.scope.name}:${label.role.name}` : label.name;
}

export function isCapability(ref: CapabilityRef): (capability: Capability) => boolean {
  return (capability) => capability.kind === ref.kind && capabilityLabel(capability) === ref.label;
}

/** `person`, `person owns name` or `address.street` */
export function describeSite(site: Site): string {
  if (site.kind === "type" && site.capability) return `${site.label} ${site.capability.kind} ${site.capability.label}`;
  return site.kind === "struct" && site.field ? `${site.label}.${site.field}` : site.label;
}
