import type { TypeKind } from "@typeloom/typeql";
import type { Phase } from "./phases.ts";
import type { Step } from "./plan.ts";

/** A piece of a type's definition. The pieces that end up in one query are written as one statement. */
export interface TypePiece {
  readonly label: string;
  /** Only for a type that is new. */
  readonly kind?: TypeKind;
  /** As in `owns name`. */
  readonly capability?: string;
  /** As in `as parent`. */
  readonly specialisation?: string | undefined;
  /** Of the capability, or else of the type. */
  readonly annotations?: readonly string[];
}

export type Action =
  | { readonly verb: "define"; readonly piece: TypePiece | string }
  | { readonly verb: "undefine" | "redefine"; readonly statement: string }
  | { readonly verb: "run"; readonly step: Step };

/** An action that says when it happens: by phase, and within a phase by rank, lowest first. */
export type Operation = Action & { readonly phase: Phase; readonly rank: number };

/** A string is a whole struct or function. */
export const define = (phase: Phase, piece: TypePiece | string, rank = 0): Operation => ({
  verb: "define",
  piece,
  phase,
  rank,
});

export const undefine = (phase: Phase, statement: string, rank = 0): Operation => ({
  verb: "undefine",
  statement,
  phase,
  rank,
});

export const redefine = (phase: Phase, statement: string, rank = 0): Operation => ({
  verb: "redefine",
  statement,
  phase,
  rank,
});

/** A step that keeps every fact. */
export const move = (description: string, query: string): Step => ({ kind: "move", description, query });

export const run = (phase: Phase, step: Step, rank = 0): Operation => ({ verb: "run", step, phase, rank });
