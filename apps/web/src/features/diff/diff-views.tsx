"use client";

import type { Change } from "@typeloom/migrate";
import type { ProjectTree } from "@typeloom/model";
import { FileDiff, List, Shapes } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useUrlChoice } from "@/lib/use-url-state.ts";
import { Card, Section } from "@/ui/page.tsx";
import { Segmented } from "@/ui/segmented.tsx";
import { Loading } from "@/ui/spinner.tsx";
import { ChangeList } from "./change-list.tsx";
import { type LineNotes, TextDiff } from "./text-diff.tsx";

const DiffCanvas = dynamic(async () => (await import("@/features/canvas/index.ts")).DiffCanvas, {
  ssr: false,
  loading: () => <Loading />,
});

const VIEWS = [
  { value: "list", label: "List", icon: List },
  { value: "canvas", label: "Canvas", icon: Shapes },
  { value: "text", label: "Text", icon: FileDiff },
] as const;

interface DiffViewsProps {
  /** Each is undefined while it loads. */
  changes: readonly Change[] | undefined;
  before: ProjectTree | undefined;
  after: ProjectTree | undefined;
  changeAction?: (change: Change) => ReactNode;
  lineNotes?: LineNotes;
  onSelectType?: (label: string | undefined) => void;
}

/** One change to a project, seen three ways. */
export function DiffViews({ changes, before, after, changeAction, lineNotes, onSelectType }: DiffViewsProps) {
  const [view, setView] = useUrlChoice("view", ["list", "canvas", "text"]);

  function body(): ReactNode {
    if (view === "list") return changes && <ChangeList changes={changes} action={changeAction} />;
    if (!before || !after) return undefined;
    if (view === "text") return <TextDiff before={before} after={after} notes={lineNotes} />;
    return (
      <Card className="h-[62vh] min-h-96">
        <DiffCanvas before={before} after={after} onSelect={onSelectType} />
      </Card>
    );
  }

  return (
    <Section
      title="Changes"
      actions={<Segmented label="View of the changes" value={view} onChange={setView} options={VIEWS} />}
    >
      {body() ?? (
        <Card>
          <Loading />
        </Card>
      )}
    </Section>
  );
}
