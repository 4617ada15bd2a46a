import { lineBreakOf, type TextEdit } from "@typeloom/typeql";
import { type Found, Revision } from "../../edit/revision.ts";
import { addCapability } from "../../edit/text/capabilities.ts";
import { insertComments, removeComments } from "../../edit/text/comments.ts";
import { insertItem, listOf, removeItem } from "../../edit/text/lists.ts";
import {
  HEAD,
  headSpan,
  memberKey,
  membersOf,
  type Part,
  type PartNode,
  PRELUDE,
  REMARK,
  readPart,
  remarkSpan,
  sameFact,
} from "./parts.ts";

/**
 * Makes the pieces of one definition say what `wanted` does, with the canvas's own small edits, so that their layout
 * and loose comments stay. The pieces come back in order, and one left with nothing to say comes back empty.
 */
export function rewritePieces(pieces: readonly string[], wanted: Part): string[] {
  const pathOf = (index: number) => `schema/${index}.tql`;
  const revision = new Revision(Object.fromEntries(pieces.map((piece, index) => [pathOf(index), PRELUDE + piece])));
  const present = readPart(pieces);
  const definitions = () =>
    revision
      .definitions()
      .sort(
        (a, b) => Number("typeKind" in b.node && !!b.node.typeKind) - Number("typeKind" in a.node && !!a.node.typeKind),
      );
  const occurrences = (key: string) =>
    definitions().flatMap((found) =>
      membersOf(found.node)
        .filter((node) => memberKey(node) === key)
        .map((node) => ({ ...found, node })),
    );

  for (const [key, member] of wanted.members) {
    const old = present?.members.get(key);
    if (!old) addMember(revision, wanted, key, member);
    rewritePart(revision, () => occurrences(key), old?.facts ?? new Map(), member.facts);
  }
  for (const key of present?.members.keys() ?? []) {
    while (!wanted.members.has(key) && occurrences(key).length > 0) removeMember(revision, key);
  }
  rewritePart(revision, definitions, present?.facts ?? new Map(), wanted.facts);

  const saysSomething = ({ node }: Found<PartNode>) =>
    node.kind !== "type-definition" || node.typeKind || node.annotations.length + node.capabilities.length > 0;
  const kept = new Set(
    definitions()
      .filter(saysSomething)
      .map(({ path }) => path),
  );
  const lineBreak = lineBreakOf(pieces.join(""));
  const textAt = (path: string) =>
    (revision.tree[path] ?? "").slice(PRELUDE.length).trim().replace(/\r?\n/g, lineBreak);
  return pieces.map((_, index) => (kept.has(pathOf(index)) ? textAt(pathOf(index)) : ""));
}

const CAPABILITY_KINDS = ["sub", "value", "owns", "plays", "relates", "alias"] as const;

function addMember(revision: Revision, owner: Part, key: string, member: Part): void {
  const kind = CAPABILITY_KINDS.find((each) => each === key.split(" ")[0]);
  const head = member.facts.get(HEAD) ?? "";
  if (kind) addCapability(revision, owner.subject, kind, head);
  else {
    revision.rewrite(revision.definitions().slice(0, 1), (node, text) =>
      node.kind === "struct-definition" ? insertItem(text, listOf(node), node.fields.length - 1, head, true) : [],
    );
  }
}

function removeMember(revision: Revision, key: string): void {
  revision.rewrite(revision.definitions(), (node, text) => {
    const index = membersOf(node).findIndex((member) => memberKey(member) === key);
    return node.kind === "function-definition" || index < 0 ? [] : removeItem(text, listOf(node), index);
  });
}

type Facts = Part["facts"];

/** The first occurrence of a part gets its facts. Any other is left to repeat only the head. */
function rewritePart(revision: Revision, find: () => Found<PartNode>[], present: Facts, wanted: Facts): void {
  const update = (
    isAspect: (key: string) => boolean,
    edit: (found: Found<PartNode>, facts: string[], isFirst: boolean) => TextEdit[],
  ) => {
    const keys = [...new Set([...wanted.keys(), ...present.keys()])].filter(isAspect);
    if (keys.every((key) => sameFact(present.get(key), wanted.get(key)))) return;
    const facts = keys.flatMap((key) => wanted.get(key) ?? []);
    revision.apply(find().map((found, index) => ({ path: found.path, edits: edit(found, facts, index === 0) })));
  };
  update(
    (key) => !key.startsWith("#"),
    ({ node, text }, facts, isFirst) =>
      rewriteHead(
        text,
        node,
        wanted.get(HEAD) ?? "",
        isFirst ? facts.filter((fact) => fact.startsWith("@")) : undefined,
      ),
  );
  update(
    (key) => key.startsWith("#") && key !== REMARK,
    ({ node, text }, facts, isFirst) =>
      isFirst
        ? [
            ...removeComments(text, node.comments),
            ...insertComments(
              text,
              node,
              facts.flatMap((fact) => fact.split("\n")),
            ),
          ]
        : [],
  );
  update(
    (key) => key === REMARK,
    ({ node, text }, [remark], isFirst) =>
      isFirst ? [{ span: remarkSpan(text, node), text: remark ? ` ${remark}` : "" }] : [],
  );
}

/** `annotations` is undefined for a repeat of the part, which keeps none. */
function rewriteHead(
  text: string,
  node: PartNode,
  head: string,
  annotations: readonly string[] | undefined,
): TextEdit[] {
  const span = headSpan(node);
  if (node.kind !== "type-definition") return [{ span, text: [head, ...(annotations ?? [])].join(" ") }];
  // The first capability may follow a bare label with no comma, but not an annotation.
  const [first] = node.capabilities;
  const lacksComma =
    first && annotations?.length && !text.slice(span.end, first.span.start).replace(/#.*/g, "").includes(",");
  return [{ span, text: annotations ? [head, ...annotations].join(" ") + (lacksComma ? "," : "") : node.label.name }];
}
