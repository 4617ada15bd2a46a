"use client";

import { useEffect, useSyncExternalStore } from "react";
import { engine } from "@/features/canvas/workers/engine.ts";
import { useProject } from "@/features/project/project-context.ts";
import { useUser } from "@/features/shell/app-frame.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loading } from "@/ui/spinner.tsx";
import { Designer } from "./designer.tsx";
import { type LiveDraft, useLiveDraft } from "./draft/use-live-draft.ts";

export function DesignerPage() {
  const { projectId, branch, can } = useProject();
  const live = useLiveDraft({ projectId, branchId: branch.id }, useUser().id);
  // The workers load while the draft does.
  useEffect(() => void engine(), []);
  return live ? (
    <WhenLoaded key={`${live.draft.doc.guid} ${can("editor")}`} live={live} readOnly={!can("editor")} />
  ) : (
    <Loading />
  );
}

function WhenLoaded({ live, readOnly }: { live: LiveDraft; readOnly: boolean }) {
  const { subscribe, status, isLoaded } = live.connection;
  const waiting = useSyncExternalStore(subscribe, () => (isLoaded() ? undefined : status()));
  if (!waiting) return <Designer live={live} readOnly={readOnly} />;
  if (waiting.kind === "loading") return <Loading />;
  return (
    <Notice tone="danger" title="The draft cannot be opened" className="m-4">
      {waiting.kind === "refused" ? waiting.reason : "Typeloom cannot be reached. It keeps trying."}
    </Notice>
  );
}
