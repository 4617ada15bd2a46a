import { type Diagnostic, type FunctionDefinition, walk } from "@typeloom/typeql";
import type { Graph } from "../../schema/graph/graph.ts";
import { Reads, type Topic } from "../infer/reads.ts";
import { TypeIndex } from "../infer/type-index.ts";
import { memoise } from "../infer/type-sets.ts";
import { storedFunctionHazards } from "../lints/server-hazards.ts";
import { compileLibrary } from "./library.ts";

interface Verdict {
  readonly text: string;
  /** Every name that the body calls, whether or not there is such a function. */
  readonly callees: readonly string[];
  readonly reads: Reads;
  readonly faulty: boolean;
}

/** Checks the stored functions of one schema after another, and skips the valid ones that a change cannot reach. */
export class FunctionChecker {
  readonly #verdicts = new Map<string, Verdict>();

  /**
   * Gives the diagnostics by function name, with spans as in `trees`.
   * `changed` is what differs from the last schema, and is left out when that could be anything.
   */
  check(
    schema: Graph,
    trees: ReadonlyMap<string, FunctionDefinition>,
    changed?: ReadonlySet<Topic>,
  ): Map<string, readonly Diagnostic[]> {
    if (!changed) this.#verdicts.clear();
    const wanted = this.#outdated(schema, changed ?? []);
    // The wording of a fault, with its suggestions, can depend on anything.
    for (const [name, { faulty }] of this.#verdicts) if (faulty) wanted.add(name);
    const callees = new Map<string, readonly string[]>();
    for (const name of wanted) {
      const tree = trees.get(name);
      this.#verdicts.delete(name);
      if (tree) callees.set(name, calleesOf(tree));
      for (const callee of callees.get(name) ?? []) wanted.add(callee);
    }
    if (callees.size === 0) return new Map();

    const readsOf = memoise(new Map<string, Reads>(), () => new Reads());
    let current: Reads | undefined;
    const index = new TypeIndex(schema, (read) => current?.add(read));
    const onTurn = (name: string) => {
      current = readsOf(name);
    };
    const { own } = compileLibrary({ index, trees, keepsAbstract: true, only: wanted, onTurn });
    const found = new Map<string, readonly Diagnostic[]>();
    for (const [name, { typed, diagnostics: errors }] of own) {
      onTurn(name);
      const diagnostics = [...errors, ...storedFunctionHazards(typed, index)];
      found.set(name, diagnostics);
      this.#verdicts.set(name, {
        text: schema.functions.get(name)?.text ?? "",
        callees: callees.get(name) ?? [],
        reads: readsOf(name),
        faulty: diagnostics.length > 0,
      });
    }
    return found;
  }

  /** The functions that are new, gone, rewritten or about something changed, and all that lead to them. */
  #outdated({ functions }: Graph, changed: Iterable<Topic>): Set<string> {
    const outdated = new Set([...functions.keys()].filter((name) => !this.#verdicts.has(name)));
    for (const [name, { text, reads }] of this.#verdicts) {
      if (functions.get(name)?.text !== text || reads.includesAny(changed)) outdated.add(name);
    }
    if (outdated.size === 0) return outdated;
    const callers = new Map<string, string[]>();
    for (const [name, { callees }] of this.#verdicts) {
      for (const callee of callees) if (!callers.get(callee)?.push(name)) callers.set(callee, [name]);
    }
    for (const name of outdated) for (const caller of callers.get(name) ?? []) outdated.add(caller);
    return outdated;
  }
}

function calleesOf(tree: FunctionDefinition): string[] {
  const names: string[] = [];
  walk(tree, (node) => {
    if (node.kind === "call") names.push(node.label.name);
  });
  return names;
}
