import { isReserved, type Label, type Span } from "@typeloom/typeql";
import { reserved } from "../declare/merge.ts";
import type { Problem } from "../rules/problem.ts";
import type { Law, TypeSite } from "../rules/rule.ts";
import type { Catalog } from "../schema/catalog.ts";
import type { TypeDeclaration } from "../schema/declarations.ts";
import { Graph } from "../schema/graph/graph.ts";
import type { SchemaType } from "../schema/schema.ts";
import { type Census, renamedCensus } from "./census.ts";

/** The part of a query that a refusal is pinned to. */
export interface At {
  readonly span: Span;
}

/** Ends a schema query at its first fault, as TypeDB does. */
export class Refusal extends Error {
  constructor(
    readonly at: At,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

export function refuse(at: At, problem: Problem): never {
  throw new Refusal(at, problem);
}

export function notDefined(at: At, typedb: string, message: string): never {
  refuse(at, { code: "not-defined", typedb, message });
}

/** A schema in the middle of one query. TypeDB checks each step against the result of the steps before it. */
export class Draft {
  /** From the labels before the query to the present ones, for types and roles. */
  readonly renames = new Map<string, string>();
  readonly #census: Census;
  #schema: Graph | undefined;

  constructor(
    readonly catalog: Catalog,
    census: Census,
  ) {
    this.#census = census;
  }

  /** Good until the next change. */
  get schema(): Graph {
    this.#schema ??= new Graph(this.catalog);
    return this.#schema;
  }

  get census(): Census {
    return renamedCensus(this.#census, this.renames);
  }

  change(edit: (catalog: Catalog) => void): void {
    edit(this.catalog);
    this.#schema = undefined;
  }

  put(type: TypeDeclaration): void {
    this.change((catalog) => catalog.put(type));
  }

  resolve(label: Label): SchemaType {
    if (isReserved(label.name)) refuse(label, reserved(label));
    const type = this.schema.type(label.name);
    if (type) return type;
    refuse(label, { code: "unknown-type", typedb: "SYR1", message: `There is no type \`${label.name}\`.` });
  }

  /** A type and all its subtypes. */
  family(label: string): Set<string> {
    return this.catalog.withSubtypes([label]);
  }

  /** Refuses the step at `at` if one of the types now breaks one of the laws, in a place that `matters`. */
  enforce(
    at: At,
    laws: readonly Law[],
    labels: Iterable<string>,
    matters: (site: TypeSite) => boolean = () => true,
  ): void {
    const { schema } = this;
    const report = (site: TypeSite, problem: Problem) => {
      if (problem.typedb && matters(site)) refuse(at, problem);
    };
    for (const label of labels) {
      const type = schema.type(label);
      // Whatever the step is compared with exists already, so it comes first.
      if (type) for (const law of laws) law.check(type, { schema, report, precedes: () => true });
    }
  }
}
