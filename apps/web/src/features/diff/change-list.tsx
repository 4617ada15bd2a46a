import type { Change, ChangeSeverity } from "@typeloom/migrate";
import type { ChangeCount } from "@typeloom/workspace/versions";
import { Equal, SquareFunction } from "lucide-react";
import { type ReactNode, useState } from "react";
import { TypeqlTokens } from "@/features/editor/typeql-code.tsx";
import { Badge, type Tone } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { Card, List, Row } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";

const SEVERITIES = ["breaking", "warning", "safe"] as const;
const TONES: Record<ChangeSeverity, Tone> = { safe: "success", warning: "warning", breaking: "danger" };
const FIRST_SHOWN = 12;

export function ChangeCounts({ count }: { count: ChangeCount | null }) {
  return SEVERITIES.map(
    (severity) =>
      count &&
      count[severity] > 0 && (
        <Badge key={severity} tone={TONES[severity]}>
          {count[severity]} {severity}
        </Badge>
      ),
  );
}

/** The gravest first. */
export function ChangeList({
  changes,
  action,
}: {
  changes: readonly Change[];
  action?: (change: Change) => ReactNode;
}) {
  const [all, setAll] = useState(false);
  if (changes.length === 0) {
    return (
      <Card>
        <EmptyState icon={Equal} title="The schema means the same">
          Order, formatting and comments are no change.
        </EmptyState>
      </Card>
    );
  }
  const sorted = SEVERITIES.flatMap((severity) => changes.filter((change) => change.severity === severity));
  const shown = all
    ? sorted
    : sorted.slice(
        0,
        Math.max(
          FIRST_SHOWN,
          sorted.findIndex(({ severity }) => severity === "safe"),
        ),
      );
  return (
    <List aria-label="Changes">
      {shown.map((change) => (
        <ChangeRow key={`${change.kind} ${change.path}`} change={change} action={action?.(change)} />
      ))}
      {shown.length < sorted.length && (
        <Row className="justify-center">
          <Button variant="ghost" size="sm" onClick={() => setAll(true)}>
            Show all {sorted.length} changes
          </Button>
        </Row>
      )}
    </List>
  );
}

function ChangeRow({ change, action }: { change: Change; action: ReactNode }) {
  const { subject, severity, summary, reason, advice, before, after, breaks } = change;
  const broken = [...breaks.queries, ...breaks.functions];
  return (
    <Row className="items-start py-3">
      {subject.kind === "function" || subject.kind === "struct" ? (
        <SquareFunction aria-hidden className="mt-0.75 size-3.5 shrink-0 text-subtle" />
      ) : (
        <KindIcon kind={subject.kind} className="mt-0.75" />
      )}
      <div className="flex min-w-0 flex-1 flex-col gap-0.5">
        <p>
          <Prose text={summary} />
        </p>
        {before && after && subject.kind !== "function" && !summary.includes(after) && (
          <p className="font-mono text-xs leading-5 wrap-anywhere">
            <TypeqlTokens text={before} /> <span className="text-subtle">→</span> <TypeqlTokens text={after} />
          </p>
        )}
        {severity !== "safe" && (
          <p className="text-muted">
            <Prose text={`${reason} ${advice ?? ""}`} />
          </p>
        )}
        {broken.length > 0 && <p className="text-danger">Breaks {broken.join(", ")}</p>}
      </div>
      {action}
      <Badge tone={TONES[severity]}>{severity}</Badge>
    </Row>
  );
}
