import { isReservedLabel } from "@typeloom/migrate";
import type { ir } from "@typeloom/model";
import type { Span } from "@typeloom/typeql";

/** A write stage that could reach the record of migrations, as the delete of `match $x isa $_; delete $x;` does. */
export interface LedgerWrite {
  readonly span: Span;
  /** A stage to put before it, which drops the rows that hold the ledger. Absent where no such stage would do. */
  readonly filter: string | undefined;
}

export function ledgerWrites({ stages, variables }: ir.TypedQuery): LedgerWrite[] {
  const types = new Map<ir.VariableId, ir.TypeSet>();
  return stages.flatMap((stage, index) => {
    if ("block" in stage) for (const [id, set] of stage.block.types) types.set(id, set);
    const exclusions = [...new Set(changedBy(stage))].flatMap((id) => {
      const labels = [...(types.get(id) ?? [])];
      const reserved = labels.filter(isReservedLabel);
      const { name, optional } = variables[id] ?? {};
      const matched = stages[index - 1]?.outputs.includes(id);
      const excludable = name && !optional && matched && reserved.length < labels.length;
      return reserved.map((label) => (excludable ? `not { $${name} isa ${label}; };` : undefined));
    });
    if (exclusions.length === 0) return [];
    return [{ span: stage.span, filter: exclusions.includes(undefined) ? undefined : `match ${exclusions.join(" ")}` }];
  });
}

function changedBy(stage: ir.Stage): ir.VariableId[] {
  if (!("writes" in stage)) return [];
  const written = stage.writes.flatMap(({ things, connections }) => [
    ...things.map(({ thing }) => thing),
    ...connections.map((connection) => (connection.kind === "has" ? connection.owner : connection.relation)),
  ]);
  return stage.kind === "delete" ? [...written, ...stage.deleted] : written;
}

/** The query at `span` of a script, with the filter of each of those writes that is part of it. */
export function withFilters(script: string, span: Span, writes: readonly LedgerWrite[]): string {
  let [text, copied] = ["", span.start];
  for (const { span: stage, filter } of writes) {
    if (stage.start < span.start || stage.start >= span.end) continue;
    text += `${script.slice(copied, stage.start)}${filter} `;
    copied = stage.start;
  }
  return text + script.slice(copied, span.end);
}
