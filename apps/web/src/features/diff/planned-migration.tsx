import type { Hazard } from "@typeloom/migrate";
import type { Comparison } from "@typeloom/workspace/versions";
import type { ReactNode } from "react";
import { TypeqlCode } from "@/features/editor/typeql-code.tsx";
import { Badge } from "@/ui/badge.tsx";
import { CopyButton } from "@/ui/copy.tsx";
import { Fold } from "@/ui/fold.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, List, Row, Section } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";

export function HazardList({ hazards }: { hazards: readonly Hazard[] }) {
  if (hazards.length === 0) return null;
  return (
    <List aria-label="Hazards">
      {hazards.map(({ name, needsAllowing, details }) => (
        <Row key={name} className="items-start py-3">
          <span className="w-32 shrink-0">
            <Badge tone={needsAllowing ? "danger" : "warning"}>{name}</Badge>
          </span>
          <div className="min-w-0 flex-1">
            <Fold items={details} first={needsAllowing ? 12 : 3}>
              {(detail) => (
                <p key={detail}>
                  <Prose text={detail} />
                </p>
              )}
            </Fold>
          </div>
        </Row>
      ))}
    </List>
  );
}

export function ScriptCard({ title, script, actions }: { title: string; script: string; actions?: ReactNode }) {
  return (
    <Card>
      <div className="flex items-center gap-1 border-b py-1 pr-1.5 pl-4">
        <h3 className="flex-1 truncate text-xs font-medium">{title}</h3>
        {actions}
        <CopyButton text={script} label="Copy the script" />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard. */}
      <section aria-label={title} tabIndex={0} className="max-h-[28rem] overflow-auto">
        <TypeqlCode text={script.trimEnd()} className="overflow-visible px-4 py-3" />
      </section>
    </Card>
  );
}

/** The migration between two trees, planned without a database. */
export function PlannedMigration({ plan }: { plan: Comparison["plan"] }) {
  if ("script" in plan && !plan.script) return null;
  return (
    <Section
      title="Migration"
      description="A deployment plans it again on the live database, and counts what it affects."
    >
      {"error" in plan ? (
        <Notice tone="warning">
          <Prose text={plan.error} />
        </Notice>
      ) : (
        <>
          <HazardList hazards={plan.hazards} />
          <ScriptCard title="Planned TypeQL" script={plan.script} />
        </>
      )}
    </Section>
  );
}
