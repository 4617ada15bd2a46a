import {
  type AttributeType,
  type Described,
  findAnnotation,
  findMetadata,
  type ObjectType,
  satisfies,
} from "@typeloom/model";
import { castValue, parseLiteral, printLiteral } from "@typeloom/typeql";
import { flatMap, groupBy } from "../collections.ts";
import { lineage, subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { MigrationError } from "../errors.ts";
import type { TighterCardinality } from "../impact/cardinalities.ts";
import { impactOf, type Tightening } from "../impact/impact.ts";
import { code } from "../wording.ts";
import type { Default, MissingDefault } from "./hazard.ts";

/** An attribute that the instances of one type must now have, and may lack. In new types. */
export interface Gap {
  readonly cause: TighterCardinality;
  readonly owner: ObjectType;
  readonly required: AttributeType;
  /** Of the required attribute, or of one of its subtypes. */
  readonly fill: { readonly attribute: AttributeType; readonly literal: string } | undefined;
}

const noteOn = (declaration: Described | undefined) => declaration && findMetadata(declaration, "default")?.args;

/** A note above a whole statement, as in `person owns state @card(1);`, counts when it can mean only one attribute. */
function noteOnOwner({ declared }: ObjectType, attribute: AttributeType): string | undefined {
  const note = noteOn(declared);
  if (note === undefined) return undefined;
  const required = [...declared.owns.values()].filter(({ annotations }) => findAnnotation(annotations, "card")?.min);
  return required.length === 1 && required[0]?.label === attribute.label ? note : undefined;
}

/** The caller's, or else the note on the nearest `owns`, or else the note on the attribute. */
function writtenDefault(owner: ObjectType, attribute: AttributeType, given: readonly Default[]): string | undefined {
  const owners = lineage(owner);
  return [
    ...owners.map(
      ({ label }) => given.find((one) => one.owner === label && one.attribute === attribute.label)?.literal,
    ),
    ...owners.map((above) => noteOn(above.declared.owns.get(attribute.label)) ?? noteOnOwner(above, attribute)),
    ...lineage(attribute).map(({ declared }) => noteOn(declared)),
  ].find((literal) => literal !== undefined);
}

function fillFor(owner: ObjectType, attribute: AttributeType, given: readonly Default[]): Gap["fill"] {
  const owns = owner.owns.get(attribute.label);
  const written = owns && !attribute.abstract ? writtenDefault(owner, attribute, given) : undefined;
  if (!owns || written === undefined || !attribute.valueType) return undefined;
  const fault = (why: string) =>
    new MigrationError("bad-default", `The default for ${code(`${owner.label} owns ${attribute.label}`)} ${why}`);
  const parsed = parseLiteral(
    attribute.valueType === "decimal" && /^-?\d+\.\d+$/.test(written) ? `${written}dec` : written,
  );
  if (!parsed.value) throw fault(`cannot be read. ${parsed.error}`);
  const value = castValue(parsed.value, attribute.valueType);
  if (!value) throw fault(`is ${code(written)}, which is not of type ${attribute.valueType}.`);
  const broken = owns.valueConstraints.find((constraint) => !satisfies(value, constraint));
  if (broken) throw fault(`is ${code(written)}, which its \`@${broken.name}\` does not allow.`);
  return { attribute, literal: printLiteral(value) };
}

/** Whether a `# @default` note stands ready to fill what this requires. */
export function hasDefaultNote(pairing: Pairing, cause: Tightening): boolean {
  if (cause.kind !== "too-few" || cause.bound !== 1 || cause.target.kind !== "attribute") return false;
  const owner = pairing.next(cause.type);
  return owner !== undefined && writtenDefault(owner, cause.target, []) !== undefined;
}

export function findGaps(pairing: Pairing, given: readonly Default[]): Gap[] {
  return flatMap(impactOf(pairing).tightenings, (cause) => {
    if (cause.kind !== "too-few" || cause.bound !== 1 || cause.target.kind !== "attribute") return [];
    const owner = pairing.next(cause.type);
    if (!owner) return [];
    const fill = subtree(cause.target).reduce<Gap["fill"]>((found, a) => found ?? fillFor(owner, a, given), undefined);
    return [{ cause, owner, required: cause.target, fill }];
  });
}

function onceEach<Entry extends { owner: string; attribute: string }>(entries: readonly Entry[]): Entry[] {
  return [...groupBy(entries, ({ owner, attribute }) => `${owner} ${attribute}`).values()].map(([first]) => first);
}

export function usedDefaults(gaps: readonly Gap[]): Default[] {
  return onceEach(
    gaps.flatMap(({ owner, fill }) =>
      fill ? { owner: owner.label, attribute: fill.attribute.label, literal: fill.literal } : [],
    ),
  );
}

/** One for each declaration, which serves all its subtypes. */
export function missingDefaults(gaps: readonly Gap[]): MissingDefault[] {
  return onceEach(
    gaps.flatMap(({ cause, owner, required: { label, valueType, abstract }, fill }) => {
      const unique = owner.owns.get(label)?.unique ?? false;
      return fill || abstract || !valueType
        ? []
        : { owner: cause.declaredBy.label, attribute: label, valueType, unique };
    }),
  );
}
