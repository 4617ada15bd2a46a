import { isReserved, type TypeDefinition, type TypeKind } from "@typeloom/typeql";
import { type Problem, withArticle } from "../rules/problem.ts";
import type { CapabilityDeclaration, TypeDeclaration } from "../schema/declarations.ts";
import {
  isAllowedOn,
  mergeCapability,
  mergeComments,
  mergeTypeAnnotations,
  type Report,
  reserved,
  targetOf,
  UNDESCRIBED,
} from "./merge.ts";

type Capabilities = Map<string, CapabilityDeclaration>;
type Building = { -readonly [Key in keyof TypeDeclaration]: TypeDeclaration[Key] } & Record<
  "owns" | "plays" | "relates",
  Capabilities
>;

const KINDS: readonly TypeKind[] = ["entity", "relation", "attribute"];
/** Shared by all the types that have no capability of some kind, and never written to. */
const NONE: Capabilities = new Map();

/** Merges all the pieces that define one label. There is no type if none of them gives its kind. */
export function declareType(
  pieces: readonly TypeDefinition[],
  reportIn: (piece: TypeDefinition) => Report,
): TypeDeclaration | undefined {
  const first = pieces.find((piece) => kindOf(piece));
  const kind = first && kindOf(first);
  if (!first || !kind) {
    for (const piece of pieces) reportIn(piece)(piece, kindless(piece.label.name));
    return undefined;
  }
  if (isReserved(first.label.name)) reportIn(first)(first, reserved(first.label));

  const type = bareType(kind, first.label.name);
  for (const piece of pieces) {
    const report = reportIn(piece);
    if (piece.typeKind && piece.typeKind !== kind) report(piece, labelTaken(type));
    else addPiece(type, piece, report);
  }
  for (const piece of pieces) {
    if (piece.annotations.length === 0 || (piece.typeKind ?? kind) !== kind) continue;
    type.annotations = mergeTypeAnnotations(type, piece.annotations, reportIn(piece));
  }
  return type;
}

export function bareType(kind: TypeKind, label: string): Building {
  const { annotations, comment, metadata } = UNDESCRIBED;
  return {
    kind,
    label,
    annotations,
    comment,
    metadata,
    sub: undefined,
    value: undefined,
    owns: NONE,
    plays: NONE,
    relates: NONE,
  };
}

export function labelTaken({ kind, label }: TypeDeclaration): Problem {
  return { code: "duplicate-label", typedb: "SVL2", message: `\`${label}\` is already ${withArticle(kind)} type.` };
}

export function kindless(label: string): Problem {
  return {
    code: "unknown-type",
    typedb: "SYR1",
    message: `There is no type \`${label}\`. A new type starts with \`entity\`, \`relation\` or \`attribute\`.`,
    repairs: [
      { kind: "respell", candidates: (labels) => KINDS.flatMap((kind) => [...labels(kind)]) },
      ...KINDS.map((kind) => ({ kind: "replace" as const, text: `${kind} ${label}` })),
    ],
  };
}

function addPiece(type: Building, piece: TypeDefinition, report: Report): void {
  const { comment, metadata } = mergeComments(type, piece);
  type.comment = comment;
  type.metadata = metadata;
  for (const node of piece.capabilities) {
    if (!isAllowedOn(type.kind, node, report)) continue;
    if (node.kind === "sub" && rootKind(node.label.name)) {
      const form = `${node.label.name} ${type.label}`;
      const message = `\`sub ${node.label.name}\` is TypeQL 2.x. Write \`${form}\`, or convert the file with \`typeloom upgrade\`.`;
      report(node, { code: "root-type", typedb: "DEX31", message, repairs: [{ kind: "unroot" }] });
    } else if (node.kind === "sub" || node.kind === "value") {
      type[node.kind] = mergeCapability(type[node.kind], node, report);
    } else {
      if (type[node.kind] === NONE) type[node.kind] = new Map();
      const label = targetOf(node);
      type[node.kind].set(label, mergeCapability(type[node.kind].get(label), node, report));
    }
  }
}

/** TypeQL 2.x gave the kind as a supertype. Taking it from there spares an error at every use of the type. */
function kindOf(piece: TypeDefinition): TypeKind | undefined {
  return piece.typeKind ?? rootKind(piece.capabilities.find((node) => node.kind === "sub")?.label.name);
}

function rootKind(label: string | undefined): TypeKind | undefined {
  return KINDS.find((kind) => kind === label);
}
