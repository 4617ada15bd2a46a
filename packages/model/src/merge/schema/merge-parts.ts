import { hasErrors, parse } from "@typeloom/typeql";
import type { Arbiter, Side, Versions } from "../conflict.ts";
import { mergeLines } from "../files/lines.ts";
import { disagreement, mapVersions, mergeMaps, otherSide, prevailing } from "../three-way.ts";
import { HEAD, type Part, PRELUDE, sameFact, samePart } from "./parts.ts";

type Parts = ReadonlyMap<string, Part>;

interface Context {
  readonly arbiter: Arbiter;
  readonly path: string;
  /** For each side and subject, the capabilities that the side added or changed and that need the subject. */
  readonly newUses: Readonly<Record<Side, ReadonlyMap<string, readonly Part[]>>>;
  /** The subjects whose removal won a conflict. */
  readonly removed: Set<string>;
}

/** Merges definitions fact by fact. The maps need hold only the subjects on which the sides differ. */
export function mergeParts(parts: Versions<Parts>, pathOf: (subject: string) => string, arbiter: Arbiter): Parts {
  const newUses = { ours: findNewUses(parts.base, parts.ours), theirs: findNewUses(parts.base, parts.theirs) };
  const removed = new Set<string>();
  const merged = mergeMaps(parts, (versions, subject) =>
    mergePart(versions, { arbiter, path: pathOf(subject), newUses, removed }),
  );
  const stands = ([, member]: [string, Part]) => !member.uses.some((subject) => removed.has(subject));
  return new Map(
    [...merged].map(([subject, part]) => [subject, { ...part, members: new Map([...part.members].filter(stands)) }]),
  );
}

function findNewUses(base: Parts, side: Parts): Map<string, Part[]> {
  const uses = new Map<string, Part[]>();
  for (const [subject, { members }] of side) {
    for (const [key, member] of members) {
      if (samePart(base.get(subject)?.members.get(key), member)) continue;
      for (const used of member.uses) uses.set(used, [...(uses.get(used) ?? []), member]);
    }
  }
  return uses;
}

function mergePart(versions: Versions<Part | undefined>, context: Context): Part | undefined {
  const { base, ours, theirs } = versions;
  if (!ours || !theirs) return base ? mergeRemoval(versions, ours ? "ours" : "theirs", context) : (ours ?? theirs);
  const facts = mergeMaps(
    mapVersions(versions, (part) => part?.facts),
    (texts, key) => mergeFact(ours.subject, key, texts, context),
  );
  const members = mergeMaps(
    mapVersions(versions, (part) => part?.members),
    (member) => mergePart(member, context),
  );
  return { ...(facts.get(HEAD) === ours.facts.get(HEAD) ? ours : theirs), facts, members };
}

/** A removal goes through unless the side that kept the part changed it, or came to depend on it. */
function mergeRemoval(versions: Versions<Part | undefined>, keeper: Side, context: Context): Part | undefined {
  const kept = versions[keeper];
  if (!kept) return undefined;
  const { subject } = kept;
  const users = (context.newUses[keeper].get(subject) ?? []).map((user) => `\`${user.subject}\``);
  if (users.length === 0 && samePart(versions.base, kept)) return undefined;
  const message =
    users.length === 0
      ? disagreement(`\`${subject}\``, versions)
      : `One side removed \`${subject}\`, and the other needs it for ${users.join(", ")}. Removing it removes those too.`;
  const shown = mapVersions(versions, (part) => part?.text);
  const chosen = context.arbiter.choose({ id: `schema:${subject}`, path: context.path, subject, message, ...shown });
  if (chosen === otherSide(keeper)) context.removed.add(subject);
  return versions[chosen];
}

function mergeFact(subject: string, key: string, texts: Versions<string | undefined>, { arbiter, path }: Context) {
  const side = prevailing(texts) ?? prevailing(texts, sameFact);
  if (side) return texts[side];
  const byLines = key === HEAD && subject.startsWith("fun ") ? mergeFunction(texts) : undefined;
  const aspect =
    key === HEAD ? "" : key.startsWith("#") ? "a comment on " : key === "@card" ? "the cardinality of " : `${key} on `;
  const message = disagreement(`${aspect}\`${subject}\``, texts);
  return byLines ?? texts[arbiter.choose({ id: `schema:${subject}:${key}`, path, subject, message, ...texts })];
}

/** Edits to different lines of a function both stand, if the result is still a function. */
function mergeFunction({ base, ours, theirs }: Versions<string | undefined>): string | undefined {
  if (base === undefined || ours === undefined || theirs === undefined) return undefined;
  const regions = mergeLines({ base, ours, theirs });
  if (regions.some((region) => typeof region !== "string")) return undefined;
  const text = regions.join("");
  return hasErrors(parse(PRELUDE + text).diagnostics) ? undefined : text;
}
