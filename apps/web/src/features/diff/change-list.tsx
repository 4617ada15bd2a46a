import type { Change, ChangeSeverity } from "@typeloom/migrate";
import type { ChangeCount } from "@typeloom/workspace/versions";
import { Equal, SquareFunction } from "lucide-react";
import type { ReactNode } from "react";
import { TypeqlTokens } from "@/features/editor/typeql-code.tsx";
import { plural } from "@/lib/plural.ts";
import { Badge, type Tone } from "@/ui/badge.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Fold } from "@/ui/fold.tsx";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { asRow, Card, List, Row } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";
import { type ChangeGroup, groupChanges, SEVERITIES } from "./change-groups.ts";

type Action = ((change: Change) => ReactNode) | undefined;

const TONES: Record<ChangeSeverity, Tone> = { safe: "success", warning: "warning", breaking: "danger" };
const FIRST_GROUPS = 12;

function CountBadge({ severity, count }: { severity: ChangeSeverity; count: number }) {
  const text = severity === "warning" ? plural(count, severity) : `${count.toLocaleString("en")} ${severity}`;
  return <Badge tone={TONES[severity]}>{text}</Badge>;
}

export function ChangeCounts({ count }: { count: ChangeCount | null }) {
  return SEVERITIES.map(
    (severity) =>
      count && count[severity] > 0 && <CountBadge key={severity} severity={severity} count={count[severity]} />,
  );
}

export function ChangeList({ changes, action }: { changes: readonly Change[]; action?: Action }) {
  if (changes.length === 0) {
    return (
      <Card>
        <EmptyState icon={Equal} title="The schema means the same">
          Order, formatting and comments are no change.
        </EmptyState>
      </Card>
    );
  }
  const groups = groupChanges(changes);
  const unsafe = groups.filter(({ severity }) => severity !== "safe").length;
  return (
    <List aria-label="Changes">
      <Fold items={groups} first={Math.max(FIRST_GROUPS, unsafe)} wrap={asRow}>
        {(group, index) => <GroupRow key={index} group={group} action={action} />}
      </Fold>
    </List>
  );
}

function GroupRow({
  group: { severity, explanation, broken, changes },
  action,
}: {
  group: ChangeGroup;
  action: Action;
}) {
  return (
    <Row className="items-start py-3">
      <div className="flex min-w-0 flex-1 flex-col gap-1 pl-6.5">
        <Fold items={changes} first={5}>
          {(change, index) => <ChangeLine key={index} change={change} action={action?.(change)} />}
        </Fold>
        {explanation && (
          <p className="text-muted">
            <Prose text={explanation} />
          </p>
        )}
        {broken.length > 0 && <p className="break-words text-danger">Breaks {broken.join(", ")}</p>}
      </div>
      <span className="min-w-22 shrink-0 text-right leading-none">
        {changes.length > 1 ? (
          <CountBadge severity={severity} count={changes.length} />
        ) : (
          <Badge tone={TONES[severity]}>{severity}</Badge>
        )}
      </span>
    </Row>
  );
}

function ChangeLine({ change: { subject, summary, before, after }, action }: { change: Change; action: ReactNode }) {
  return (
    <div className="-ml-6.5 flex items-start gap-3">
      {subject.kind === "function" || subject.kind === "struct" ? (
        <SquareFunction aria-hidden className="mt-0.75 size-3.5 shrink-0 text-subtle" />
      ) : (
        <KindIcon kind={subject.kind} className="mt-0.75" />
      )}
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p>
          <Prose text={summary} />
        </p>
        {before && after && subject.kind !== "function" && !summary.includes(after) && (
          <p className="font-mono text-xs leading-5">
            <TypeqlTokens text={before} /> <span className="text-subtle">→</span> <TypeqlTokens text={after} />
          </p>
        )}
      </div>
      {action}
    </div>
  );
}
