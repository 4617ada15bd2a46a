import { type Definition, parse } from "@typeloom/typeql";
import { capabilityLabel } from "../../edit/revision.ts";
import { endsLine, lineEnd } from "../../edit/text/lines.ts";
import type { SourceFile } from "../../schema/site.ts";

/** A stretch of a schema file that moves as one: a definition with its comments, or any other line. */
export interface Segment {
  readonly path: string;
  /** The space before it. */
  readonly lead: string;
  readonly text: string;
  /** What it defines, as `subjectOf` names it. */
  readonly subject: string | undefined;
}

/** In the order of the files, by keys that stay the same while a segment is edited or moved. */
export type Segments = ReadonlyMap<string, Segment>;

export function subjectOf({ kind, label }: Definition): string {
  return kind === "type-definition" ? label.name : `${kind === "struct-definition" ? "struct" : "fun"} ${label.name}`;
}

/** A type may be declared in pieces. The one with the kind keyword is the main one, and the others go by how they start. */
function keyOf(definition: Definition): string {
  if (definition.kind !== "type-definition" || definition.typeKind) return subjectOf(definition);
  const [first] = definition.capabilities;
  return `${definition.label.name}, ${first ? `${first.kind} ${capabilityLabel(first)}` : "@"}`;
}

/** Undefined when a file has a syntax error or a query other than `define`, and so cannot be taken apart safely. */
export function splitIntoSegments(files: readonly SourceFile[]): Segments | undefined {
  const segments = new Map<string, Segment>();
  const counts = new Map<string, number>();
  for (const { path, text } of files) {
    const { queries, diagnostics } = parse(text);
    if (diagnostics.length > 0 || queries.some(({ kind }) => kind !== "define")) return undefined;
    let taken = 0;
    const take = (key: string, start: number, end: number, subject?: string) => {
      const count = counts.get(key) ?? 0;
      counts.set(key, count + 1);
      segments.set(`${key}\n${count}`, { path, lead: text.slice(taken, start), text: text.slice(start, end), subject });
      taken = end;
    };
    const takeLinesBefore = (end: number) => {
      const gapStart = taken;
      for (const { 0: line, index } of text.slice(gapStart, end).matchAll(/\S(?:.*\S)?/g)) {
        take(`${path}: ${line}`, gapStart + index, gapStart + index + line.length);
      }
    };
    for (const definition of queries.flatMap((query) => (query.kind === "define" ? query.definitions : []))) {
      const { start } = (definition.comments[0] ?? definition).span;
      const { end } = definition.span;
      takeLinesBefore(start);
      take(keyOf(definition), start, endsLine(text, end) ? lineEnd(text, end) : end, subjectOf(definition));
    }
    takeLinesBefore(text.length);
    take(`${path} ends`, text.length, text.length);
  }
  return segments;
}
