import { closest, type Diagnostic, type Fix, replaceFix, type Span, textOf } from "@typeloom/typeql";
import type { Culprit } from "../declare/merge.ts";
import type { Labels, Problem } from "../rules/problem.ts";
import type { Catalog } from "../schema/catalog.ts";
import type { Site } from "../schema/site.ts";
import { toFix } from "./fixes.ts";
import { nameSpanOf, type PieceIndex, type Written } from "./piece-index.ts";
import { shifted } from "./shift.ts";

/** A problem, at a node when it was met while reading the text, and otherwise at a site. */
export interface Finding {
  readonly problem: Problem;
  readonly at: Written | Site;
}

/** Each suggestion looks through every label, so a schema full of unknown names gets them for the first few. */
const MOST_SUGGESTIONS = 50;

/** Gives findings their places and fixes, in the order of the text. Of two errors in one place, the first stays. */
export function diagnose(findings: readonly Finding[], index: PieceIndex, catalog: Catalog): Diagnostic[] {
  const placed = findings.flatMap(({ problem, at }) => {
    const written = "piece" in at ? at : place(at, problem, index);
    return written ? [{ problem, written, span: shifted(underline(written.node, problem), written.piece.shift) }] : [];
  });
  placed.sort((a, b) => a.written.piece.file.rank - b.written.piece.file.rank || a.span.start - b.span.start);

  const labels = labelsIn(catalog);
  const faulty = new Set<Culprit>();
  let suggestions = 0;
  return placed.flatMap(({ problem, written, span }) => {
    if (faulty.has(written.node)) return [];
    if (problem.typedb) faulty.add(written.node);
    const { file } = written.piece;
    let { message } = problem;
    const fixes: Fix[] = [];
    for (const repair of problem.repairs ?? []) {
      if (repair.kind !== "respell") {
        const fix = toFix(repair, written, span, index);
        if (fix) fixes.push(fix);
      } else if (suggestions++ < MOST_SUGGESTIONS) {
        const meant = closest(textOf(file.text, span), repair.candidates(labels));
        if (meant === undefined) continue;
        message += ` Did you mean \`${meant}\`?`;
        fixes.push(replaceFix(`Change to \`${meant}\``, span, meant));
      }
    }
    const severity = problem.typedb ? "error" : "warning";
    return [{ code: problem.code, severity, message, span, file: file.path, ...(fixes.length > 0 && { fixes }) }];
  });
}

/** Falls back to the type for a part that a script has renamed. */
function place(site: Site, { focus }: Problem, index: PieceIndex): Written | undefined {
  const found = index.find(site);
  const specialising = focus === "specialisation" ? found.find(hasSpecialisation) : undefined;
  return specialising ?? found[0] ?? index.find({ kind: site.kind, label: site.label })[0];
}

export function hasSpecialisation({ node }: Written): boolean {
  return node.kind === "relates" && node.specialises !== undefined;
}

function underline(node: Culprit, { focus, code }: Problem): Span {
  if (node.kind === "relates" && focus === "specialisation") return (node.specialises ?? node.label).span;
  if (node.kind === "plays" && focus) return (focus === "role" ? node.label.role : node.label.scope).span;
  if (node.kind === "struct-field" && code === "unknown-value-type") return node.type.label.span;
  return nameSpanOf(node);
}

function labelsIn({ types, structs }: Catalog): Labels {
  return (kind) => {
    if (kind === "struct") return structs.keys();
    const labels: string[] = [];
    for (const type of types.values()) if (type.kind === kind) labels.push(type.label);
    return labels;
  };
}
