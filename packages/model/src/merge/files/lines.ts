import { diff3Merge } from "node-diff3";
import type { Arbiter, Side, Versions } from "../conflict.ts";
import { disagreement, mapVersions } from "../three-way.ts";

/** Aligning lines takes quadratic time at worst, so a longer stretch of changes is one conflict. */
const MAX_ALIGNED_LINES = 2000;

/** A stretch that merged, or one that both sides changed. */
type Region = string | Versions<string>;

export function mergeLines(texts: Versions<string>): Region[] {
  const lines = mapVersions(texts, (text): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const shortest = Math.min(lines.base.length, lines.ours.length, lines.theirs.length);
  const agreeAt = (index: number) =>
    lines.base.at(index) === lines.ours.at(index) && lines.base.at(index) === lines.theirs.at(index);
  let [head, tail] = [0, 0];
  while (head < shortest && agreeAt(head)) head++;
  while (head + tail < shortest && agreeAt(-1 - tail)) tail++;
  const { base, ours, theirs } = mapVersions(lines, (all) => all.slice(head, all.length - tail));

  const isTooLong = Math.max(base.length, ours.length, theirs.length) > MAX_ALIGNED_LINES;
  const middle = isTooLong
    ? [{ base, ours, theirs }]
    : diff3Merge(ours, base, theirs).map(({ ok, conflict }) =>
        conflict ? { base: conflict.o, ours: conflict.a, theirs: conflict.b } : (ok ?? []),
      );
  return [lines.base.slice(0, head), ...middle, lines.base.slice(lines.base.length - tail)].map((region) =>
    Array.isArray(region) ? region.join("") : mapVersions(region, (part) => part.join("")),
  );
}

/** Merges a file that both sides changed, as git would. */
export function mergeTextFile(path: string, texts: Versions<string | undefined>, arbiter: Arbiter): string | undefined {
  const { base, ours, theirs } = texts;
  if (base === undefined || ours === undefined || theirs === undefined) return texts[chooseFile(path, texts, arbiter)];
  const message = "Both sides changed the same lines.";
  const settle = (region: Versions<string>, index: number) =>
    region[arbiter.choose({ id: `lines:${path}:${index}`, path, subject: path, message, ...region })];
  return mergeLines({ base, ours, theirs })
    .map((region, index) => (typeof region === "string" ? region : settle(region, index)))
    .join("");
}

export function chooseFile(path: string, texts: Versions<string | undefined>, arbiter: Arbiter): Side {
  return arbiter.choose({
    id: `file:${path}`,
    path,
    subject: path,
    message: disagreement("this file", texts),
    ...texts,
  });
}
