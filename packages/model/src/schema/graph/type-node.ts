import type { TypeKind } from "@typeloom/typeql";
import { findAnnotation } from "../annotation.ts";
import { docOf, type TypeDeclaration } from "../declarations.ts";
import type { Graph, TypeOfKind } from "./graph.ts";

/** What entities, relations and attributes have in common. */
export abstract class TypeNode<Kind extends TypeKind> {
  abstract readonly kind: Kind;
  readonly label: string;
  readonly #graph: Graph;
  #supertype: TypeOfKind<Kind> | undefined;
  #supertypeKnown = false;
  #subtypes?: readonly TypeOfKind<Kind>[];

  constructor(
    graph: Graph,
    readonly declared: TypeDeclaration,
  ) {
    this.#graph = graph;
    this.label = declared.label;
  }

  protected get graph(): Graph {
    return this.#graph;
  }

  get abstract(): boolean {
    return findAnnotation(this.declared.annotations, "abstract") !== undefined;
  }

  get doc(): string | undefined {
    return docOf(this.declared);
  }

  get supertype(): TypeOfKind<Kind> | undefined {
    const { sub } = this.declared;
    if (sub && !this.#supertypeKnown) {
      if (!this.graph.cycles.includes(this.declared)) this.#supertype = this.graph.typeOfKind(this.kind, sub.label);
      this.#supertypeKnown = true;
    }
    return this.#supertype;
  }

  get subtypes(): readonly TypeOfKind<Kind>[] {
    this.#subtypes ??= [...this.graph.catalog.mentioning("sub", this.label)]
      .map((label) => this.graph.typeOfKind(this.kind, label))
      .filter((type): type is TypeOfKind<Kind> => type?.supertype !== undefined);
    return this.#subtypes;
  }
}
