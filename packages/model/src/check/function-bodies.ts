import type { Diagnostic, FunctionDefinition } from "@typeloom/typeql";
import { changedTopics, checkShadowedFunction, examineFunctions, FunctionChecker } from "../query/index.ts";
import { Graph } from "../schema/graph/graph.ts";
import { BorrowedCatalog } from "./borrowed-catalog.ts";
import type { DeclaredSchema } from "./declared-schema.ts";
import type { Piece } from "./piece.ts";
import { shifted } from "./shift.ts";

/** Comparing more types than this would take longer than checking the bodies. */
const MOST_COMPARED = 500;

/** Keeps the verdicts on a schema's function bodies in step with its edits. */
export class FunctionBodies {
  readonly #checker = new FunctionChecker();
  #previous: Graph | undefined;

  constructor(private readonly declared: DeclaredSchema) {}

  /** For a schema that no edit will follow. It keeps what is compiled, for the queries that are checked against it. */
  checkAll(schema: Graph): Diagnostic[] {
    return schema.functions.size > 0 ? [...examineFunctions(schema), ...this.#checkShadowed(schema)] : [];
  }

  /** `affected` are the types that may differ between this snapshot and the last. */
  check(snapshot: Graph, affected: ReadonlySet<string>): Diagnostic[] {
    const previous = this.#previous;
    this.#previous = snapshot.functions.size > 0 ? snapshot : undefined;
    if (snapshot.functions.size === 0) return [];

    const schema = new Graph(new BorrowedCatalog(snapshot.catalog, this.declared));
    const isComparable = previous && affected.size <= MOST_COMPARED && structsOf(previous) === structsOf(schema);
    const changed = isComparable ? changedTopics(previous, schema, affected) : undefined;
    // Of two functions with one name, the later counts.
    const pieceOf = (name: string) => this.declared.index.piecesOf("function", name).at(-1);
    const trees = new Map<string, FunctionDefinition>();
    for (const name of schema.functions.keys()) {
      const node = pieceOf(name)?.node;
      if (node?.kind === "function-definition") trees.set(name, node);
    }
    const found = [...this.#checker.check(schema, trees, changed)];
    return [
      ...found.flatMap(([name, diagnostics]) => placed(diagnostics, pieceOf(name))),
      ...this.#checkShadowed(snapshot),
    ];
  }

  #checkShadowed(schema: Graph): Diagnostic[] {
    return this.declared.shadowed.flatMap((piece) =>
      piece.node.kind === "function-definition" ? placed(checkShadowedFunction(schema, piece.node), piece) : [],
    );
  }
}

function placed(diagnostics: readonly Diagnostic[], piece: Piece | undefined): Diagnostic[] {
  return piece ? diagnostics.map((found) => ({ ...shifted(found, piece.shift), file: piece.file.path })) : [];
}

function structsOf({ structs }: Graph): string {
  return [...structs.keys()].join();
}
