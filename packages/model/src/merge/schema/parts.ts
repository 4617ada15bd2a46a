import { type Capability, type Definition, format, parse, print, type StructField, textOf } from "@typeloom/typeql";
import { metadataOf } from "../../edit/text/comments.ts";
import { endsLine, lineEnd } from "../../edit/text/lines.ts";
import { listOf } from "../../edit/text/lists.ts";
import { subjectOf } from "./segments.ts";

/** A definition, a capability or a struct's field, as a set of facts that can each change alone. */
export interface Part {
  /** `person`, `person owns name`, `fun f` */
  readonly subject: string;
  /** As written, to show. */
  readonly text: string;
  /** Text by `HEAD`, by `@name` for an annotation, and by keys that start with `#` for comments. */
  readonly facts: ReadonlyMap<string, string>;
  readonly members: ReadonlyMap<string, Part>;
  /** The subjects that it cannot stand without. */
  readonly uses: readonly string[];
}

export type PartNode = Definition | Capability | StructField;

/** The text before the annotations. For a function it is all the text. */
export const HEAD = "head";
export const PROSE = "#";
export const REMARK = "#after";

/** What makes the text of a definition a query. */
export const PRELUDE = "define\n";

/** What the pieces of one definition say together. */
export function readPart(pieces: readonly string[]): Part | undefined {
  const found = pieces.flatMap((piece) => {
    const text = PRELUDE + piece;
    const [query] = parse(text).queries;
    return query?.kind === "define" ? query.definitions.map((node) => ({ text, node })) : [];
  });
  const main = found.find(({ node }) => node.kind !== "type-definition" || node.typeKind) ?? found[0];
  if (!main) return undefined;
  const subject = subjectOf(main.node);
  const facts = factsOf(main.text, main.node);
  const members = new Map<string, Part>();
  for (const { text, node } of found) {
    if (node !== main.node) for (const [key, fact] of annotationFacts(node)) facts.set(key, fact);
    for (const member of membersOf(node)) {
      const key = memberKey(member);
      const merged = new Map([...factsOf(text, member), ...(members.get(key)?.facts ?? [])]);
      const shown = text.slice((member.comments[0] ?? member).span.start, member.span.end);
      members.set(key, {
        subject: `${subject} ${key}`,
        text: shown,
        facts: merged,
        members: new Map(),
        uses: usesOf(member),
      });
    }
  }
  return { subject, text: pieces.join("\n"), facts, members, uses: [] };
}

export function membersOf(node: Definition): readonly (Capability | StructField)[] {
  return node.kind === "type-definition" ? node.capabilities : node.kind === "struct-definition" ? node.fields : [];
}

/** A type has one supertype and one value type, so those keys have no label. */
export function memberKey(member: Capability | StructField): string {
  if (member.kind === "sub" || member.kind === "value") return member.kind;
  return `${member.kind === "struct-field" ? "field" : member.kind} ${print(member.label)}`;
}

function usesOf(member: Capability | StructField): string[] {
  switch (member.kind) {
    case "plays":
      return [member.label.scope.name, `${member.label.scope.name} relates ${member.label.role.name}`];
    case "sub":
    case "owns":
      return [member.label.name];
    case "value":
      return [`struct ${member.label.name}`];
    default:
      return [];
  }
}

function factsOf(text: string, node: PartNode): Map<string, string> {
  const facts = new Map([[HEAD, headOf(text, node)], ...annotationFacts(node)]);
  for (const comment of node.comments) {
    const { name, args } = metadataOf(comment) ?? {};
    const key = name === undefined ? PROSE : name === "renamed-from" ? `#@${name}(${args})` : `#@${name}`;
    facts.set(key, facts.has(key) ? `${facts.get(key)}\n${comment.text}` : comment.text);
  }
  const remark = textOf(text, remarkSpan(text, node)).trim();
  return remark === "" ? facts : facts.set(REMARK, remark);
}

function headOf(text: string, node: PartNode): string {
  if (node.kind === "function-definition") return textOf(text, node.span);
  if (node.kind === "type-definition") return `${node.typeKind ?? ""} ${node.label.name}`.trim();
  return node.kind === "struct-definition" ? subjectOf(node) : print({ ...node, annotations: [] });
}

/** `@key` is also a cardinality, and TypeDB refuses it beside `@card`, so the two are one fact. */
function annotationFacts(node: PartNode): [string, string][] {
  if (node.kind === "function-definition") return [];
  return node.annotations.map((annotation) => {
    const name = annotation.name === "meta" ? `meta(${annotation.key.text})` : annotation.name;
    return [name === "key" ? "@card" : `@${name}`, print(annotation)];
  });
}

/** The span of a part's head and annotations. */
export function headSpan(node: PartNode) {
  return node.kind === "type-definition" || node.kind === "struct-definition" ? listOf(node).head : node.span;
}

/** The comment after a part on its line, with the space before it. It is empty, at the line's end, if there is none. */
export function remarkSpan(text: string, node: PartNode) {
  const { end: headEnd } = headSpan(node);
  const start = /[,;:]/.test(text.charAt(headEnd)) ? headEnd + 1 : headEnd;
  const end = lineEnd(text, start);
  return { start: endsLine(text, start) ? start : end, end };
}

/** Equality that looks past how a function is laid out and how a cardinality is spelled. */
export function sameFact(a: string | undefined, b: string | undefined): boolean {
  const canonical = (fact: string) =>
    fact.startsWith("fun ") ? format(PRELUDE + fact).text : fact.replace(/^@card\((\d+)\)$/, "@card($1..$1)");
  return a === b || (a !== undefined && b !== undefined && canonical(a) === canonical(b));
}

export function samePart(a: Part | undefined, b: Part | undefined): boolean {
  if (!a || !b) return a === b;
  const same = <Value>(
    x: ReadonlyMap<string, Value>,
    y: typeof x,
    equal: (p: Value, q: Value | undefined) => boolean,
  ) => x.size === y.size && [...x].every(([key, value]) => equal(value, y.get(key)));
  return same(a.facts, b.facts, sameFact) && same(a.members, b.members, samePart);
}
