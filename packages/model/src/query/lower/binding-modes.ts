import { constraintInputs, constraintVariables } from "../constraint-variables.ts";
import type { Boundary, Constraint, Nested, UntypedBlock, VariableId } from "../ir/index.ts";
import type { DraftBlock, DraftNested } from "./draft-block.ts";

/**
 * What a pattern does with a variable: it always binds it, may leave it empty (`optional`), keeps it
 * inside one nested pattern (`local`), or needs it bound from outside (`required`).
 */
export type Mode = "bound" | "optional" | "local" | "required";
export type Modes = ReadonlyMap<VariableId, Mode>;

interface Analysed<Draft, Inner> {
  readonly draft: Draft;
  readonly modes: Modes;
  readonly inner: readonly Inner[];
}
export interface AnalysedBlock extends Analysed<DraftBlock, AnalysedNested> {}
interface AnalysedNested extends Analysed<DraftNested, AnalysedBlock> {}

/** Works out the modes of a block, and of each pattern in it, from the inside out. */
export function analyseModes(draft: DraftBlock): AnalysedBlock {
  const modes = new Map<VariableId, Mode>();
  // Two parts that share a variable need one of them to bind it for certain.
  const add = (id: VariableId, mode: Mode) => {
    const other = modes.get(id);
    if (other === undefined || mode === "bound") modes.set(id, mode);
    else if (other !== "bound") modes.set(id, "required");
  };
  for (const constraint of draft.constraints) forEachMode(constraint, add);
  const inner = draft.nested.map(analyseNested);
  for (const nested of inner) for (const [id, mode] of nested.modes) add(id, mode);
  return { draft, modes, inner };
}

function forEachMode(constraint: Constraint, visit: (id: VariableId, mode: Mode) => void): void {
  for (const id of constraintInputs(constraint)) visit(id, "required");
  switch (constraint.kind) {
    case "compare":
    case "distinct-links":
      return;
    case "assign":
      visit(constraint.target, "bound");
      break;
    case "call":
      for (const id of constraint.targets) {
        if (!constraint.arguments.includes(id))
          visit(id, constraint.optionalTargets.includes(id) ? "optional" : "bound");
      }
      return;
    default:
      for (const id of constraintVariables(constraint)) visit(id, "bound");
  }
}

function analyseNested(draft: DraftNested): AnalysedNested {
  const inner = draft.blocks.map(analyseModes);
  const uses = new Map<VariableId, Mode[]>();
  for (const block of inner) {
    for (const [id, mode] of block.modes) if (!uses.get(id)?.push(mode)) uses.set(id, [mode]);
  }
  const modes = new Map<VariableId, Mode>();
  for (const [id, used] of uses) modes.set(id, outerMode(draft, used));
  return { draft, modes, inner };
}

/** `used` has the mode in each of the pattern's blocks that mentions the variable. */
function outerMode({ kind, blocks }: DraftNested, used: readonly Mode[]): Mode {
  const [first = "required"] = used;
  if (kind !== "or") return first !== "bound" ? first : kind === "not" ? "local" : "optional";
  if (used.length === 1) return first === "bound" || first === "local" ? "local" : "required";
  const everywhereAlike = used.length === blocks.length && used.every((mode) => mode === first);
  return everywhereAlike && first !== "local" ? first : "required";
}

/** Settles each pattern's inputs from the outside in, given the modes of what surrounds the block. */
export function scopeBlock({ draft, modes, inner }: AnalysedBlock, outer: Modes): UntypedBlock {
  const own = inContext(modes, outer);
  const nested = inner.map((pattern) => scopeNested(pattern, own));
  return { constraints: draft.constraints, nested, ...boundary(own), branch: draft.branch, span: draft.span };
}

function scopeNested({ draft, modes, inner }: AnalysedNested, outer: Modes): Nested<UntypedBlock> {
  const own = inContext(modes, outer);
  const frame = { ...boundary(own), span: draft.span };
  const branches = inner.map((block) => scopeBlock(block, own));
  const [block] = branches;
  return draft.kind === "or" || !block ? { kind: "or", branches, ...frame } : { kind: draft.kind, block, ...frame };
}

function inContext(modes: Modes, outer: Modes): Modes {
  if (modes === outer) return modes;
  const settled = new Map<VariableId, Mode>();
  for (const [id, mode] of modes) {
    const around = outer.get(id);
    settled.set(id, around === "required" || (around === "bound" && mode !== "bound") ? "required" : mode);
  }
  return settled;
}

function boundary(modes: Modes): Boundary {
  const inputs: VariableId[] = [];
  const binds: VariableId[] = [];
  for (const [id, mode] of modes) {
    if (mode === "required") inputs.push(id);
    else if (mode !== "local") binds.push(id);
  }
  return { inputs, binds };
}
