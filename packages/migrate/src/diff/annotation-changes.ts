import {
  annotationCategory,
  type CapabilityDeclaration,
  printAnnotation,
  type SchemaAnnotation,
  sameAnnotation,
} from "@typeloom/model";
import { flatMap } from "../collections.ts";
import { meaningOf } from "../compare/meaning.ts";
import { pairAnnotations, sameAnnotations } from "../compare/sites.ts";
import { code } from "../wording.ts";
import { type DraftChange, pathOf, subjectOf, type TypeComparison, targetOf } from "./draft-change.ts";
import { type Question, safe, type Verdict } from "./verdicts.ts";

/** What setting or changing each annotation can do to data. */
const WHEN_SET: Readonly<Record<SchemaAnnotation["name"], Question["kinds"]>> = {
  abstract: ["no-instances", "no-links"],
  card: ["too-few", "too-many"],
  key: ["too-few", "too-many", "duplicates"],
  unique: ["duplicates"],
  regex: ["values"],
  range: ["values"],
  values: ["values"],
  independent: [],
  distinct: [],
  doc: [],
  meta: [],
};

/** Without `@card`, the default applies, which may be narrower. */
const WHEN_REMOVED: Partial<typeof WHEN_SET> = { card: ["too-many"], independent: ["unowned-values"] };

function verdictOn(
  { pairing, judge, was, now }: TypeComparison,
  { name }: SchemaAnnotation,
  isSet: boolean,
  [before, after]: readonly (CapabilityDeclaration | undefined)[],
): Verdict {
  if (name === "doc" || name === "meta") return safe("It only describes the schema.");
  const kinds = (isSet ? WHEN_SET[name] : WHEN_REMOVED[name]) ?? [];
  const targets =
    before && after && now.kind !== "attribute"
      ? { targets: [targetOf(pairing.before, was, before), targetOf(pairing.after, now, after)] }
      : {};
  return judge({ type: was, kinds, ...targets }) ?? safe("All the data that was valid stays valid.");
}

function changesBetween(
  comparison: TypeComparison,
  pairs: ReturnType<typeof pairAnnotations>,
  sites: readonly (CapabilityDeclaration | undefined)[],
): DraftChange[] {
  const { pairing, was, now } = comparison;
  return flatMap(pairs, ({ before, after }): DraftChange[] => {
    if (before && after && sameAnnotation(before, after)) return [];
    const from = before && meaningOf(before, pairing.before, was, sites[0]);
    const to = after && meaningOf(after, pairing.after, now, sites[1]);
    const annotation = after ?? before;
    if (from === to || !annotation) return [];
    const site = subjectOf(now, sites[1] ?? sites[0]);
    const [old, current] = [before, after].map((each) => each && printAnnotation(each));
    const place = code(pathOf(site));
    const [kind, summary] =
      old && current
        ? (["change-annotation", `Changes ${code(old)} to ${code(current)} on ${place}.`] as const)
        : current
          ? (["add-annotation", `Adds ${code(current)} to ${place}.`] as const)
          : (["remove-annotation", `Removes ${code(old ?? "")} from ${place}.`] as const);
    const change = {
      kind,
      subject: { annotation: annotationCategory(annotation), ...site },
      before: old,
      after: current,
      summary,
      ...verdictOn(comparison, annotation, after !== undefined, sites),
      names: annotation.name === "abstract" && after ? [sites[0]?.label ?? was.label] : [],
    };
    return [change];
  });
}

export function typeAnnotationChanges(comparison: TypeComparison): DraftChange[] {
  const [was, now] = [comparison.was.declared, comparison.now.declared];
  return sameAnnotations(was, now) ? [] : changesBetween(comparison, pairAnnotations(was, now), []);
}

export function annotationChanges(
  comparison: TypeComparison,
  before: CapabilityDeclaration | undefined,
  after: CapabilityDeclaration | undefined,
): DraftChange[] {
  return sameAnnotations(before, after)
    ? []
    : changesBetween(comparison, pairAnnotations(before, after), [before, after]);
}
