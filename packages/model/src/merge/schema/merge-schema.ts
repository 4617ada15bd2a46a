import type { Arbiter, Versions } from "../conflict.ts";
import { mapVersions, mergeMaps, prevailing } from "../three-way.ts";
import { assembleFiles } from "./assemble.ts";
import { mergeParts } from "./merge-parts.ts";
import { type Part, readPart, samePart } from "./parts.ts";
import { rewritePieces } from "./rewrite-pieces.ts";
import type { Segment, Segments } from "./segments.ts";

type Pieces = readonly (readonly [key: string, segment: Segment])[];

/**
 * Merges in two layers. Segments decide the text: files, order, comments and layout. Parts decide the meaning,
 * and wherever the merged text does not yet say it, that definition is edited until it does.
 */
export function mergeSchemaFiles(sides: Versions<Segments>, arbiter: Arbiter): Map<string, string> {
  const merged = mergeMaps(sides, mergeSegment);
  const pieces = mapVersions(sides, piecesBySubject);
  const mergedPieces = piecesBySubject(merged);
  const piecesOf = (subject: string) => mapVersions(pieces, (bySubject) => bySubject.get(subject) ?? []);
  const disputed = [...new Set([...pieces.ours.keys(), ...pieces.theirs.keys()])].filter((subject) => {
    const { ours, theirs } = piecesOf(subject);
    return textsOf(ours).join() !== textsOf(theirs).join();
  });

  const parts = mapVersions(pieces, (bySubject) => readParts(disputed, bySubject));
  const pathOf = (subject: string) => [...piecesOf(subject).ours, ...piecesOf(subject).theirs][0]?.[1].path ?? "";
  const wanted = mergeParts(parts, pathOf, arbiter);

  for (const subject of disputed) {
    const part = wanted.get(subject);
    const drafted = mergedPieces.get(subject) ?? [];
    if (samePart(part, readPart(textsOf(drafted)))) continue;
    for (const [key] of drafted) merged.delete(key);
    if (!part) continue;
    const { ours, theirs } = piecesOf(subject);
    const hasMain = drafted.some(([key]) => key.startsWith(`${subject}\n`));
    const start = hasMain ? drafted : ours.length > 0 ? ours : theirs;
    const texts = rewritePieces(textsOf(start), part);
    for (const [index, [key, segment]] of start.entries()) {
      const text = texts[index];
      if (text) merged.set(key, { ...segment, text });
    }
  }
  return assembleFiles(sides, merged);
}

/** A segment that one side removed and the other edited stays, and its part then decides. */
function mergeSegment(versions: Versions<Segment | undefined>): Segment | undefined {
  const { base, ours, theirs } = versions;
  if (!ours || !theirs) {
    const kept = ours ?? theirs;
    return base && base.text === kept?.text ? undefined : kept;
  }
  const merged = (field: "path" | "lead" | "text") =>
    (prevailing(mapVersions(versions, (segment) => segment?.[field])) === "theirs" ? theirs : ours)[field];
  return { subject: ours.subject, path: merged("path"), lead: merged("lead"), text: merged("text") };
}

function piecesBySubject(segments: Segments): Map<string, Pieces> {
  const bySubject = new Map<string, Pieces>();
  for (const piece of segments) {
    const { subject } = piece[1];
    if (subject !== undefined) bySubject.set(subject, [...(bySubject.get(subject) ?? []), piece]);
  }
  return bySubject;
}

function textsOf(pieces: Pieces): string[] {
  return pieces.map(([, { text }]) => text);
}

function readParts(subjects: readonly string[], pieces: ReadonlyMap<string, Pieces>): Map<string, Part> {
  const parts = subjects.flatMap((subject) => readPart(textsOf(pieces.get(subject) ?? [])) ?? []);
  return new Map(parts.map((part) => [part.subject, part]));
}
