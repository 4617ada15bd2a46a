"use client";

import { useMutation } from "@tanstack/react-query";
import { CircleCheck, CircleX, RefreshCw, TriangleAlert } from "lucide-react";
import { JobsOf } from "@/features/jobs/job-progress.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { List, Row, Section } from "@/ui/page.tsx";
import { Report } from "@/ui/report.tsx";
import type { ChangeRequest } from "./request-status.tsx";

const ICONS = {
  passed: <CircleCheck role="img" aria-label="passed" className="mt-0.5 size-4 shrink-0 text-success" />,
  warned: <TriangleAlert role="img" aria-label="passed with hazards" className="mt-0.5 size-4 shrink-0 text-warning" />,
  failed: <CircleX role="img" aria-label="failed" className="mt-0.5 size-4 shrink-0 text-danger" />,
};

export function Checks({ request: { id, number, status, checks } }: { request: ChangeRequest }) {
  const { projectId, can } = useProject();
  const rerun = useMutation(useTRPC().review.rerunChecks.mutationOptions(REFRESHES));
  if (!checks && status !== "open") return null;
  const action = status === "open" && can("editor") && (
    <Button
      size="sm"
      variant="ghost"
      icon={RefreshCw}
      busy={rerun.isPending}
      onClick={() => rerun.mutate({ projectId, number })}
    >
      Run again
    </Button>
  );
  return (
    <Section title="Checks" actions={action}>
      {checks ? (
        <List aria-label="Checks">
          {checks.map(({ name, status, details }) => (
            <Row key={name} className="min-h-0 items-start py-2.5">
              {ICONS[status]}
              <div className="min-w-0">
                <p className="font-medium">{name}</p>
                <div className="text-muted">
                  <Report text={details.join("\n")} />
                </div>
              </div>
            </Row>
          ))}
        </List>
      ) : (
        <JobsOf subjectId={id} last={1} />
      )}
    </Section>
  );
}
