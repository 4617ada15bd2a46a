import type { Span } from "@typeloom/typeql";
import { stronglyConnected } from "../components.ts";
import type { Faults } from "../faults.ts";
import type { Stage, UntypedBlock } from "../ir/index.ts";
import type { LoweredBody, LoweredStage } from "../lower/lowered.ts";
import { innerBlocks } from "../traverse.ts";

export interface Call {
  readonly key: string;
  readonly name: string;
  readonly negated: boolean;
  readonly span: Span;
}

export function callsIn(stages: readonly (Stage | LoweredStage)[]): Call[] {
  const calls: Call[] = [];
  const visit = ({ constraints, nested }: UntypedBlock, negated: boolean): void => {
    for (const each of constraints) {
      if (each.kind === "call" && each.callee.kind === "function")
        calls.push({ ...each.callee, negated, span: each.span });
    }
    for (const pattern of nested)
      for (const inner of innerBlocks(pattern)) visit(inner, negated || pattern.kind === "not");
  };
  for (const stage of stages) if (stage.kind === "match") visit(stage.block, false);
  return calls;
}

/** The keys that recurse together, for each recursive function. */
export function recursionGroups(calls: ReadonlyMap<string, readonly Call[]>): Map<string, readonly string[]> {
  const callees = (key: string) => (calls.get(key) ?? []).map((call) => call.key).filter((callee) => calls.has(callee));
  const groups = new Map<string, readonly string[]>();
  for (const { members, cyclic } of stronglyConnected(calls.keys(), callees)) {
    if (cyclic) for (const key of members) groups.set(key, members);
  }
  return groups;
}

const NEEDS_ALL_ROWS: ReadonlySet<string> = new Set(["sort", "distinct", "offset", "limit", "reduce"]);

/** Recursion has a meaning only while more answers from the call can never take an answer away. */
export function checkStratified(faults: Faults, body: LoweredBody, recursiveCalls: readonly Call[]): void {
  const stage = body.stages.find(({ kind }) => NEEDS_ALL_ROWS.has(kind));
  const obstacle = stage ? `\`${stage.kind}\`` : body.returns.kind !== "stream" && "a `return` of one row";
  for (const { name, negated, span } of recursiveCalls) {
    const through = negated ? "`not`" : obstacle;
    if (!through) continue;
    const rule = `TypeDB refuses recursion through ${through}`;
    const advice = "Move that into a function that the recursion does not call.";
    faults.report("unstratified-recursion", span, `This call of \`${name}\` leads back here, and ${rule}. ${advice}`);
  }
}
