"use client";

import type { PreparedRun } from "@typeloom/migrate";
import type { Choices } from "@typeloom/workspace/deployments";
import { Pencil } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { ScriptCard } from "@/features/diff/planned-migration.tsx";
import { Button } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Section } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";

const TypeqlEditor = dynamic(async () => (await import("@/features/editor/typeql-editor.tsx")).TypeqlEditor, {
  ssr: false,
});

interface PlanScriptsProps {
  plan: PreparedRun | null;
  choices: Choices;
  revise: ((change: Choices) => void) | undefined;
}

export function PlanScripts({ plan, choices: { script: edited }, revise }: PlanScriptsProps) {
  const [editing, setEditing] = useState<string>();
  const migrations = plan?.migrations.filter(({ plan }) => plan.steps.length > 0) ?? [];
  const last = migrations.at(-1);
  // An edited script that was refused has no plan, and must still be there to correct.
  const editable = edited ?? (last?.file ? undefined : last?.script);
  if (!last && editable === undefined) return null;

  const lost = migrations.flatMap(({ plan }) => plan.irreversible);
  const actions = revise && editable !== undefined && (
    <>
      {edited !== undefined && (
        <Button variant="ghost" size="sm" onClick={() => revise({ script: undefined })}>
          Use a fresh plan
        </Button>
      )}
      <Button size="sm" icon={Pencil} onClick={() => setEditing(editable)}>
        Edit the script
      </Button>
    </>
  );
  return (
    <Section title="Script" actions={actions}>
      {migrations.map(({ file, action, script }) => (
        <ScriptCard
          key={script}
          title={file ? `${file.name}${action === "revert" ? ".down" : ""}.tql` : "Planned TypeQL"}
          script={script}
        />
      ))}
      {!last && edited !== undefined && <ScriptCard title="Your script" script={edited} />}
      {lost.length > 0 && (
        <Notice title="Rolling back cannot bring these back">
          {lost.map((text) => (
            <p key={text}>
              <Prose text={text} />
            </p>
          ))}
        </Notice>
      )}
      {last?.reverseScript && (
        <details>
          <summary className="mb-3 w-fit font-medium text-muted marker:text-subtle hover:text-fg">The way back</summary>
          <ScriptCard title="Reverse TypeQL" script={last.reverseScript} />
        </details>
      )}
      {revise && editing !== undefined && (
        <FormDialog
          title="Edit the script"
          description="Add data steps of your own, each closed by end;. The script is verified and rehearsed again, and must still lead to this version's schema."
          submitLabel="Verify the script"
          className="w-[56rem]"
          onClose={() => setEditing(undefined)}
          onSubmit={() => {
            revise({ script: editing });
            setEditing(undefined);
          }}
        >
          <Card className="h-[52vh]">
            <TypeqlEditor label="Migration script" value={editing} onChange={setEditing} />
          </Card>
        </FormDialog>
      )}
    </Section>
  );
}
