import { type Comment, type Metadata, parse, type Query, readComments, textOf } from "@typeloom/typeql";
import type { Rename } from "../diff/change.ts";
import { MigrationError } from "../errors.ts";
import type { Default } from "../hazards/hazard.ts";
import { PHASES } from "../plan/phases.ts";
import type { Step } from "../plan/plan.ts";
import { code } from "../wording.ts";
import { argumentsOf, markedKind, readConversion } from "./markers.ts";
import { refuseErrors, type ScriptSource, scriptFault } from "./script-fault.ts";

export interface ParsedStep {
  readonly step: Step;
  /** Its spans are offsets into the script. */
  readonly tree?: Query;
}

/** A hand-written script may have no header at all. */
export interface ParsedScript {
  readonly from: string | undefined;
  readonly renames: readonly Rename[];
  readonly spentNotes: readonly Rename[];
  readonly defaults: readonly Default[];
  readonly steps: readonly ParsedStep[];
}

export function parseScript(source: ScriptSource): ParsedScript {
  const { queries, comments, diagnostics } = parse(source.text);
  refuseErrors(source, diagnostics);
  const gaps = commentsBetween(queries, comments);
  const { metadata } = readComments(gaps[0] ?? []);
  const [[format = "1"] = []] = argumentsOf(metadata, "typeloom-migration");
  if (format !== "1") {
    throw new MigrationError("unknown-format", `${source.path} has format ${format}, which needs a newer Typeloom.`);
  }
  const renames = (name: string) => argumentsOf(metadata, name).map(([from = "", to = ""]) => ({ from, to }));
  return {
    from: argumentsOf(metadata, "from")[0]?.[0],
    renames: renames("rename"),
    spentNotes: renames("spent-note"),
    defaults: argumentsOf(metadata, "fill").map(([owner = "", attribute = "", literal = ""]) => ({
      owner,
      attribute,
      literal,
    })),
    steps: gaps.flatMap((above, index) => stepsOf(source, above, queries[index])),
  };
}

/** The comments before each query, and then those after the last. */
function commentsBetween(queries: readonly Query[], comments: readonly Comment[]): Comment[][] {
  const gaps = Array.from({ length: queries.length + 1 }, (): Comment[] => []);
  let index = 0;
  for (const comment of comments) {
    while ((queries[index]?.span.end ?? Infinity) <= comment.span.start) index++;
    if (comment.span.start < (queries[index]?.span.start ?? Infinity)) gaps[index]?.push(comment);
  }
  return gaps;
}

/** The comment lines that touch the query. */
function attached(text: string, comments: readonly Comment[], tree: Query): Comment[] {
  const startOf = (index: number) => (comments[index] ?? tree).span.start;
  const gap = comments.findLastIndex(({ span }, index) => /\n\s*\n/.test(text.slice(span.end, startOf(index + 1))));
  return comments.slice(gap + 1);
}

function conversionStep(source: ScriptSource, marker: Metadata) {
  const conversion = readConversion(marker);
  if (!conversion) throw scriptFault(source, { span: marker.span, message: "This `@convert` marker is malformed." });
  const description = `Convert the values of ${code(conversion.attribute)} to ${conversion.valueType}.`;
  return { kind: "convert", description, conversion } as const;
}

function stepsOf(source: ScriptSource, comments: readonly Comment[], tree: Query | undefined): ParsedStep[] {
  const own = readComments(tree ? attached(source.text, comments, tree) : []);
  const query = tree && textOf(source.text, tree.span);
  const isMarked = tree?.kind === "pipeline" && argumentsOf(own.metadata, "step").at(-1)?.[0] === "convert";
  const conversions = readComments(comments)
    .metadata.filter(({ name }) => name === "convert")
    .map((marker) => conversionStep(source, marker));
  const written = isMarked ? conversions.pop() : undefined;
  const byRunner = conversions.map((step) => ({ step }));
  if (!tree || !query) return byRunner;

  const kind = tree.kind === "pipeline" ? markedKind(own.metadata, query) : "schema";
  const description = own.doc?.split("\n")[0] ?? (kind === "schema" ? "Change the schema." : PHASES.custom);
  const step: Step =
    kind === "convert" && written
      ? { ...written, description, query }
      : { kind: kind === "convert" ? "custom" : kind, description, query };
  return [...byRunner, { step, tree }];
}
