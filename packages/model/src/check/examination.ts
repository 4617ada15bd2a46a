import type { Diagnostic } from "@typeloom/typeql";
import { LAWS } from "../rules/laws/index.ts";
import type { Check, RuleContext, TypeSite } from "../rules/rule.ts";
import { SMELLS } from "../rules/smells/index.ts";
import { NamingStyles } from "../rules/smells/mixed-naming.ts";
import { Graph } from "../schema/graph/graph.ts";
import type { SourceFile } from "../schema/site.ts";
import { addAffected } from "./affected.ts";
import type { CheckedSchema } from "./check-schema.ts";
import { DeclaredSchema } from "./declared-schema.ts";
import { diagnose, type Finding, hasSpecialisation } from "./diagnose.ts";
import { FunctionBodies } from "./function-bodies.ts";
import { type ParsedFile, parseFile } from "./parsed-file.ts";
import { inTextOrder, type Piece } from "./piece.ts";
import { reparse } from "./reparse.ts";
import { runScript } from "./run-script.ts";
import { snapshot } from "./snapshot.ts";

/** What an examination looks for. */
export interface Standard {
  readonly checks: readonly Check[];
  readonly functionBodies: boolean;
  readonly naming: boolean;
}

export const LAWS_ONLY: Standard = { checks: LAWS.map(({ check }) => check), functionBodies: true, naming: false };
export const LAWS_AND_SMELLS: Standard = {
  checks: [...LAWS_ONLY.checks, ...SMELLS],
  functionBodies: true,
  naming: true,
};

/** The state of checking one list of files, which can follow edits to their text. */
export class Examination {
  readonly #files: readonly ParsedFile[];
  readonly #standard: Standard;
  readonly #declared = new DeclaredSchema();
  readonly #bodies = new FunctionBodies(this.#declared);
  readonly #naming = new NamingStyles();
  readonly #findings = new Map<string, Finding[]>();
  readonly #scriptDiagnostics: readonly Diagnostic[];
  /** Over the working catalog, so it holds only until the next update. */
  #graph: Graph;
  /** The types that the last update examined. */
  #affected: ReadonlySet<string> = new Set();

  constructor(files: readonly SourceFile[], standard: Standard) {
    this.#files = files.map((file, rank) => parseFile(file, rank, (piece) => this.#declared.admit(piece)));
    this.#standard = standard;
    this.#declared.settle();
    this.#scriptDiagnostics = this.#files.flatMap((file) => runScript(file, this.#declared));
    this.#graph = this.#examine(this.#declared.catalog.types.keys());
  }

  /** Takes in new text for the same files. False means that this cannot be done, and leaves the examination useless. */
  update(files: readonly SourceFile[]): boolean {
    if (files.length !== this.#files.length || this.#isFinal()) return false;
    const { index, catalog } = this.#declared;
    const changed: Piece[] = [];
    for (const [rank, file] of this.#files.entries()) {
      const source = files[rank];
      if (source?.path !== file.path) return false;
      if (source.text === file.text) continue;
      const { removed, added } = reparse(file, source.text);
      index.removeAll(removed);
      for (const piece of added) index.add(piece);
      for (const piece of [...removed, ...added]) changed.push(piece);
    }
    if (this.#isFinal()) return false;

    const labels = new Set(changed.map(({ name }) => name));
    const affected = new Set<string>();
    for (const label of [...labels]) for (const holder of catalog.mentioning("value", label)) labels.add(holder);
    addAffected(affected, catalog, labels);
    this.#declared.declareTypes(labels);
    this.#declared.declareStructsAndFunctions();
    addAffected(affected, catalog, labels);
    this.#graph = this.#examine(affected);
    this.#affected = affected;
    return true;
  }

  /** The schema and its diagnostics. No update may follow. */
  conclude(): CheckedSchema {
    const schema = this.#graph;
    const inBodies = this.#standard.functionBodies ? this.#bodies.checkAll(schema) : [];
    return { schema, diagnostics: [...this.#diagnose(schema), ...inBodies] };
  }

  /** As `conclude`, but updates may follow and do not change it. It must be taken after each one. */
  result(): CheckedSchema {
    if (this.#isFinal()) return this.conclude();
    const schema = snapshot(this.#files, this.#declared.catalog);
    return { schema, diagnostics: [...this.#diagnose(schema), ...this.#bodies.check(schema, this.#affected)] };
  }

  /** The parser's first error, in the order of the files. */
  get syntaxError(): Diagnostic | undefined {
    return this.#syntaxDiagnostics().find(({ severity }) => severity === "error");
  }

  #syntaxDiagnostics(): Diagnostic[] {
    return this.#files.flatMap(({ path, diagnostics }) => diagnostics.map((found) => ({ ...found, file: path })));
  }

  #diagnose({ catalog }: Graph): Diagnostic[] {
    const naming = this.#naming
      .outliers()
      .map(({ label, problem }): Finding => ({ problem, at: { kind: "type", label } }));
    const findings = [...this.#declared.findings, ...[...this.#findings.values()].flat(), ...naming];
    return [
      ...this.#syntaxDiagnostics(),
      ...this.#scriptDiagnostics,
      ...diagnose(findings, this.#declared.index, catalog),
    ];
  }

  /** What a script does to a schema cannot be taken back in part, so such an examination is never updated. */
  #isFinal(): boolean {
    return this.#files.some(({ script }) => script.length > 0);
  }

  #examine(labels: Iterable<string>): Graph {
    const { index, catalog } = this.#declared;
    const context: RuleContext = {
      schema: new Graph(catalog, index.locate.bind(index)),
      report: (at, problem) => {
        const findings = this.#findings.get(at.label) ?? [];
        findings.push({ problem, at });
        this.#findings.set(at.label, findings);
      },
      precedes: (earlier, later) => this.#precedes(earlier, later),
    };
    for (const label of labels) {
      const type = context.schema.type(label);
      this.#findings.delete(label);
      if (this.#standard.naming) this.#naming.note(label, type !== undefined);
      if (type) for (const check of this.#standard.checks) check(type, context);
    }
    return context.schema;
  }

  #precedes(earlier: TypeSite, later: TypeSite): boolean {
    const [a, b] = [earlier, later].map((site) => {
      const found = this.#declared.index.find(site);
      return found.find(hasSpecialisation) ?? found[0];
    });
    return !a || !b || inTextOrder(a.piece, b.piece) < 0;
  }
}
