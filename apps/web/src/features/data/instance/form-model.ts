import {
  type Cardinality,
  type ObjectType,
  type Owns,
  printAnnotation,
  type Relates,
  satisfies,
} from "@typeloom/model";
import { readInput } from "@typeloom/workspace/data-client";
import type { Inputs } from "@/trpc/client.ts";
import type { InstanceRef } from "./instance-name.tsx";

/** What a form holds: texts by attribute, and players by role. */
export interface Draft {
  readonly attributes: ReadonlyMap<string, readonly string[]>;
  readonly links: ReadonlyMap<string, readonly InstanceRef[]>;
}

export interface Parts {
  readonly attributes: readonly { readonly type: string; readonly text: string }[];
  readonly links: readonly { readonly role: string; readonly player: InstanceRef }[];
}

/** The attributes and roles that an instance of exactly this type can be given, with keys, names and required ones first. */
export function fieldsOf(type: ObjectType): { attributes: Owns[]; roles: Relates[] } {
  const weight = (owns: Owns) =>
    4 * Number(owns.key) +
    2 * Number(/^(?:name|title)$/i.test(owns.attribute.label)) +
    Number(owns.cardinality.min > 0);
  const attributes = [...type.owns.values()].filter(({ attribute }) => attribute.valueType && !attribute.abstract);
  const roles = type.kind === "relation" ? [...type.relates.values()].filter((each) => !each.abstract) : [];
  return { attributes: attributes.sort((a, b) => weight(b) - weight(a)), roles };
}

export const hasRoom = ({ max }: Cardinality, count: number) => max === undefined || count < max;

export function draftOf(type: ObjectType, parts: Parts): Draft {
  const { attributes, roles } = fieldsOf(type);
  const textsOf = (label: string) => parts.attributes.filter((each) => each.type === label).map(({ text }) => text);
  const playersOf = (name: string) => parts.links.filter(({ role }) => role === name).map(({ player }) => player);
  return {
    attributes: new Map(attributes.map(({ attribute }) => [attribute.label, textsOf(attribute.label)])),
    links: new Map(roles.map(({ role }) => [role.name, playersOf(role.name)])),
  };
}

/** An empty field means no value, except that an empty string which is already stored stays. */
export function changesOf(before: Parts, draft: Draft): Pick<Inputs["data"]["edit"], "add" | "remove"> {
  const attributes = [...draft.attributes].flatMap(([type, texts]) =>
    [...new Set(texts)].map((text) => ({ type, text })),
  );
  const links = [...draft.links].flatMap(([role, players]) => players.map((player) => ({ role, player })));
  const onlyIn = (a: Parts, b: Parts) => ({
    attributes: a.attributes.filter(
      (one) => !b.attributes.some(({ type, text }) => type === one.type && text === one.text),
    ),
    links: a.links.filter(
      (one) => !b.links.some(({ role, player }) => role === one.role && player.iid === one.player.iid),
    ),
  });
  const add = onlyIn({ attributes: attributes.filter(({ text }) => text !== ""), links }, before);
  return { add, remove: onlyIn(before, { attributes, links }) };
}

/** What is wrong with each field, by `has LABEL` or `links ROLE`. Minimums that subtypes share are left to the server. */
export function problemsOf(type: ObjectType, draft: Draft): Map<string, string> {
  const problems = new Map<string, string>();
  const { attributes, roles } = fieldsOf(type);
  const shortfall = ({ min }: Cardinality, count: number) =>
    count >= min ? undefined : min === 1 ? "This is required." : `At least ${min} are required.`;
  for (const owns of attributes) {
    const { label, subtypes } = owns.attribute;
    const texts = (draft.attributes.get(label) ?? []).filter((text) => text !== "");
    const invalid = texts.map((text) => valueProblem(owns, text)).find(Boolean);
    const problem = invalid ?? (subtypes.length === 0 ? shortfall(owns.cardinality, texts.length) : undefined);
    if (problem) problems.set(`has ${label}`, problem);
  }
  for (const { role, cardinality } of roles) {
    const problem = shortfall(cardinality, draft.links.get(role.name)?.length ?? 0);
    if (problem) problems.set(`links ${role.name}`, problem);
  }
  return problems;
}

function valueProblem({ attribute, valueConstraints }: Owns, text: string): string | undefined {
  const { value, error } = readInput(attribute.valueType ?? "string", text);
  const broken = value && valueConstraints.find((constraint) => !satisfies(value, constraint));
  return broken ? `This must fit ${printAnnotation(broken)}.` : error;
}
