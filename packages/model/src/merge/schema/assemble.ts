import { lineBreakOf } from "@typeloom/typeql";
import type { Versions } from "../conflict.ts";
import { mapVersions, mergeOrder } from "../three-way.ts";
import type { Segment, Segments } from "./segments.ts";

/** Writes the merged segments back into their files, in the merged order. */
export function assembleFiles(sides: Versions<Segments>, merged: Segments): Map<string, string> {
  const keys = mapVersions(sides, keysByPath);
  const files = new Map<string, string>();
  for (const path of keysByPath(merged).keys()) {
    const segments = mergeOrder(mapVersions(keys, (byPath) => byPath.get(path) ?? []))
      .flatMap((key) => merged.get(key) ?? [])
      .filter((segment) => segment.path === path);
    files.set(path, join(withDefine(segments)));
  }
  return files;
}

function keysByPath(segments: Segments): Map<string, string[]> {
  const byPath = new Map<string, string[]>();
  for (const [key, { path }] of segments) if (byPath.get(path)?.push(key) === undefined) byPath.set(path, [key]);
  return byPath;
}

function join(segments: readonly Segment[]): string {
  const lineBreak = lineBreakOf(segments.find(({ lead }) => lead.includes("\n"))?.lead ?? "");
  const written = segments.filter(({ text }) => text !== "");
  const body = written.map((segment, index) => leadOf(segment, written[index - 1], lineBreak) + segment.text);
  return body.join("") + (segments.find(({ text }) => text === "")?.lead ?? lineBreak);
}

/** A segment may have a new neighbour, which must neither comment it out nor become its documentation. */
function leadOf({ lead, text, subject }: Segment, previous: Segment | undefined, lineBreak: string): string {
  if (!previous) return lead;
  const breaks = lead.split("\n").length - 1;
  const followsComment = previous.text.slice(previous.text.lastIndexOf("\n") + 1).includes("#");
  const wouldAttach = subject !== undefined && previous.subject === undefined && followsComment;
  const mustStartLine = followsComment || lead === "" || (text.startsWith("#") && previous.text !== "define");
  const needed = wouldAttach ? 2 : mustStartLine ? 1 : 0;
  return breaks >= needed ? lead : lineBreak.repeat(needed - breaks) + (breaks === 0 ? "" : lead);
}

/** One side may have removed the file, or ended the block, where the other added a definition. */
function withDefine(segments: readonly Segment[]): Segment[] {
  let isOpen = false;
  return segments.flatMap((segment) => {
    const needsDefine = segment.subject !== undefined && !isOpen;
    const code = segment.text.replace(/#.*/s, "").trim();
    isOpen = segment.subject !== undefined || (code === "" ? isOpen : code.endsWith("define"));
    return needsDefine ? [{ ...segment, lead: "", text: "define", subject: undefined }, segment] : [segment];
  });
}
