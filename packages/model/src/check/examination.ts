import type { Diagnostic } from "@typeloom/typeql";
import { LAWS } from "../rules/laws/index.ts";
import type { Check, RuleContext, TypeSite } from "../rules/rule.ts";
import { SMELLS } from "../rules/smells/index.ts";
import { NamingStyles } from "../rules/smells/mixed-naming.ts";
import { Graph } from "../schema/graph/graph.ts";
import type { SourceFile } from "../schema/site.ts";
import { addAffected } from "./affected.ts";
import { DeclaredSchema } from "./declared-schema.ts";
import { diagnose, type Finding, hasSpecialisation } from "./diagnose.ts";
import { inTextOrder, type ParsedFile, type Piece, parseFile } from "./parsed-file.ts";
import { reparse } from "./reparse.ts";
import { runScript } from "./run-script.ts";
import { snapshot } from "./snapshot.ts";

export const ALL_CHECKS: readonly Check[] = [...LAWS.map(({ check }) => check), ...SMELLS];

/** The state of checking one list of files, which can follow edits to their text. */
export class Examination {
  readonly #files: readonly ParsedFile[];
  readonly #checks: readonly Check[];
  readonly #declared = new DeclaredSchema();
  readonly #naming = new NamingStyles();
  readonly #findings = new Map<string, Finding[]>();
  readonly #scriptDiagnostics: readonly Diagnostic[];

  constructor(files: readonly SourceFile[], checks: readonly Check[]) {
    this.#files = files.map(parseFile);
    this.#checks = checks;
    const { index, catalog } = this.#declared;
    for (const file of this.#files) for (const piece of file.pieces) index.add(piece);
    this.#declared.declareTypes(index.names("type"));
    this.#declareStructsAndFunctions();
    this.#scriptDiagnostics = this.#files.flatMap((file) => runScript(file, this.#declared));
    this.#examine(catalog.types.keys());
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

    const labels = new Set(changed.map(({ node }) => node.label.name));
    const affected = new Set<string>();
    for (const label of [...labels]) for (const holder of catalog.mentioning("value", label)) labels.add(holder);
    addAffected(affected, catalog, labels);
    this.#declared.declareTypes(labels);
    this.#declareStructsAndFunctions();
    addAffected(affected, catalog, labels);
    this.#examine(affected);
    return true;
  }

  /** The schema as it stands, and all diagnostics but those of function bodies. Later edits change neither. */
  result() {
    const { index, catalog } = this.#declared;
    const schema = this.#isFinal() ? new Graph(catalog, (site) => index.locate(site)) : snapshot(this.#files, catalog);
    const naming = this.#naming
      .outliers()
      .map(({ label, problem }): Finding => ({ problem, at: { kind: "type", label } }));
    const findings = [...this.#declared.findings, ...[...this.#findings.values()].flat(), ...naming];
    const syntax = this.#files.flatMap(({ path, diagnostics }) =>
      diagnostics.map((found) => ({ ...found, file: path })),
    );
    return {
      schema,
      diagnostics: [...syntax, ...this.#scriptDiagnostics, ...diagnose(findings, index, schema.catalog)],
    };
  }

  /** What a script does to a schema cannot be taken back in part, so such an examination is never updated. */
  #isFinal(): boolean {
    return this.#files.some(({ script }) => script.length > 0);
  }

  #declareStructsAndFunctions(): void {
    const { index } = this.#declared;
    const pieces = (["struct", "function"] as const).flatMap((kind) =>
      [...index.names(kind)].flatMap((name) => index.piecesOf(kind, name)),
    );
    this.#declared.declareStructsAndFunctions(pieces.sort(inTextOrder));
  }

  #examine(labels: Iterable<string>): void {
    const context: RuleContext = {
      schema: new Graph(this.#declared.catalog),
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
      this.#naming.note(label, type !== undefined);
      if (type) for (const check of this.#checks) check(type, context);
    }
  }

  #precedes(earlier: TypeSite, later: TypeSite): boolean {
    const [a, b] = [earlier, later].map((site) => {
      const found = this.#declared.index.find(site);
      return found.find(hasSpecialisation) ?? found[0];
    });
    return !a || !b || inTextOrder(a.piece, b.piece) < 0;
  }
}
