import type { PreparedRun } from "@typeloom/migrate";
import { HazardList } from "@/features/diff/planned-migration.tsx";
import { Badge } from "@/ui/badge.tsx";
import { Fold } from "@/ui/fold.tsx";
import { asRow, List, Row, Section } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";
import { Examples } from "@/ui/report.tsx";

/** What the plan does to the data that is in the database now. */
export function PlanEffects({ plan: { hazards, migrations } }: { plan: PreparedRun }) {
  const findings = migrations.flatMap(({ findings = [] }) => findings).filter(({ count }) => count > 0);
  if (hazards.length === 0 && findings.length === 0) return null;
  return (
    <Section title="Effect on the data">
      <HazardList hazards={hazards} />
      {findings.length > 0 && (
        <List aria-label="Affected data">
          <Fold items={findings} first={5} wrap={asRow}>
            {({ check, count, examples }) => (
              <Row key={check.description} className="items-start py-3">
                <span className="w-32 shrink-0">
                  <Badge tone={check.kind === "loss" ? "danger" : "warning"}>
                    {count.toLocaleString("en")} {check.kind === "loss" ? "to delete" : "not fitting"}
                  </Badge>
                </span>
                <div className="min-w-0 flex-1">
                  <p className="first-letter:uppercase">
                    <Prose text={check.description} />
                  </p>
                  {check.advice && (
                    <p className="text-muted">
                      <Prose text={check.advice} />
                    </p>
                  )}
                  <Examples examples={examples} />
                </div>
              </Row>
            )}
          </Fold>
        </List>
      )}
    </Section>
  );
}
