import type { Capability, TextEdit, TypeDefinition } from "@typeloom/typeql";
import type { Revision } from "../revision.ts";
import { removeDefinition } from "./definitions.ts";
import { insertion, skipTrivia, startsLine } from "./lines.ts";
import { insertItem, listOf, removeItem } from "./lists.ts";

type Kind = Capability["kind"];

const ORDER: readonly Kind[] = ["alias", "sub", "value", "relates", "owns", "plays"];

/** Declares a capability beside those of its kind, in the style of its neighbours. */
export function addCapability(revision: Revision, label: string, kind: Kind, source: string): void {
  const pieces = revision.pieces(label);
  const withKind = pieces.find(({ node }) => node.typeKind && node.capabilities.some((other) => other.kind === kind));
  revision.rewrite([withKind ?? pieces[0]], (definition, text) => insertCapability(definition, text, kind, source));
}

function insertCapability(definition: TypeDefinition, text: string, kind: Kind, source: string): TextEdit[] {
  const { capabilities } = definition;
  const list = listOf(definition);
  if (kind === "sub" && definition.annotations.length === 0) {
    const lacksComma = skipTrivia(text, list.head.end) === capabilities[0]?.span.start;
    return [insertion(list.head.end, ` ${source}${lacksComma ? "," : ""}`)];
  }
  const sibling = capabilities.findLastIndex((other) => other.kind === kind);
  const index = sibling >= 0 ? sibling : capabilities.findLastIndex((other) => rank(other.kind) < rank(kind));
  const anchor = capabilities[index];
  const isMember = (other: Kind) => rank(other) >= rank("relates");
  const ownLine = isMember(kind) && !(anchor && isMember(anchor.kind) && !startsLine(text, anchor.span.start));
  return insertItem(text, list, index, source, ownLine);
}

function rank(kind: Kind): number {
  return ORDER.indexOf(kind);
}

/** Removes every matching capability. Neighbours share commas, so each round takes one from a definition. */
export function removeCapabilities(
  revision: Revision,
  matches: (capability: Capability, owner: string) => boolean,
): void {
  const indexIn = (definition: TypeDefinition) =>
    definition.capabilities.findLastIndex((capability) => matches(capability, definition.label.name));
  for (;;) {
    const holders = revision.typeDefinitions().filter(({ node }) => indexIn(node) >= 0);
    if (holders.length === 0) return;
    revision.rewrite(holders, (definition, text) => {
      const saysNothingElse =
        !definition.typeKind && definition.annotations.length === 0 && definition.capabilities.length === 1;
      return saysNothingElse
        ? removeDefinition(definition, text)
        : removeItem(text, listOf(definition), indexIn(definition));
    });
  }
}
