"use client";

import { useMutation } from "@tanstack/react-query";
import type { MergeConflict, Resolutions } from "@typeloom/model";
import { useState } from "react";
import { TypeqlTokens } from "@/features/editor/typeql-code.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { plural } from "@/lib/plural.ts";
import { useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Card, Section } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";
import type { ChangeRequest } from "./request-status.tsx";

export function Conflicts({
  request: { number, heads, branchName },
  conflicts: first,
}: {
  request: ChangeRequest;
  conflicts: readonly MergeConflict[];
}) {
  const { projectId, can } = useProject();
  const [resolutions, setResolutions] = useState<Resolutions>({});
  const [conflicts, setConflicts] = useState(first);
  const settle = useMutation(
    useTRPC().review.settle.mutationOptions({
      ...REFRESHES,
      onSuccess: (raised) => setConflicts([...conflicts, ...raised]),
    }),
  );
  const sides = [
    { side: "ours", name: branchName },
    { side: "theirs", name: "main" },
  ] as const;
  const action = can("editor") && (
    <Button
      variant="primary"
      disabled={conflicts.some(({ id }) => !resolutions[id])}
      busy={settle.isPending}
      onClick={() => settle.mutate({ projectId, number, heads, resolutions })}
    >
      Settle the conflicts
    </Button>
  );
  return (
    <Section
      title={plural(conflicts.length, "conflict")}
      description={`Choose a side for each. The result is saved as a new version on ${branchName}.`}
      actions={action}
    >
      {conflicts.map((conflict) => (
        <Card key={conflict.id} className="border-warning/40 p-4">
          <fieldset disabled={!can("editor")} className="grid min-w-0 grid-cols-2 gap-3">
            <legend className="mb-3">
              <Prose text={conflict.message} />{" "}
              <span className="ml-1 font-mono text-xs text-subtle">{conflict.path}</span>
            </legend>
            {sides.map(({ side, name }) => (
              <label
                key={side}
                className="flex min-w-0 cursor-pointer flex-col gap-2 rounded-md border p-3 has-checked:border-accent has-checked:bg-accent/5"
              >
                <span className="flex items-center gap-2 font-medium">
                  <input
                    type="radio"
                    name={conflict.id}
                    className="accent-accent-solid"
                    onChange={() => setResolutions({ ...resolutions, [conflict.id]: side })}
                  />
                  Keep {name}
                </span>
                <Side text={conflict[side]} />
              </label>
            ))}
          </fieldset>
        </Card>
      ))}
    </Section>
  );
}

function Side({ text }: { text: string | null }) {
  if (text === null) return <span className="text-subtle">Removed</span>;
  return (
    <code className="line-clamp-[20] font-mono text-xs leading-5 break-words whitespace-pre-wrap">
      <TypeqlTokens text={text} />
    </code>
  );
}
