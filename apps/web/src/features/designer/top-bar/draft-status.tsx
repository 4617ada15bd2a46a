import { skipToken, useQuery } from "@tanstack/react-query";
import type { ProjectTree } from "@typeloom/model";
import { Check, CircleAlert, CloudOff, Eye, RefreshCw } from "lucide-react";
import { useEffect, useSyncExternalStore } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import { cn } from "@/ui/cn.ts";
import type { DraftConnection, SaveStatus } from "../draft/draft-connection.ts";
import { useBench, useWorkbench } from "../state/context.ts";

function describe(status: SaveStatus, readOnly: boolean) {
  if (status.kind === "refused") return { Icon: CircleAlert, ink: "text-danger", text: `Not saved. ${status.reason}` };
  if (status.kind === "offline")
    return {
      Icon: CloudOff,
      ink: "text-warning",
      text: readOnly ? "Offline" : "Offline. Changes are kept in this browser.",
    };
  if (readOnly) return { Icon: Eye, text: "Read-only" };
  return status.kind === "saved" ? { Icon: Check, text: "Draft saved" } : { Icon: RefreshCw, text: "Saving…" };
}

/** Whether the server has the draft, and whether the draft has moved on from the last version. */
export function DraftStatus({ connection }: { connection: DraftConnection }) {
  const workbench = useWorkbench();
  const { projectId, branch } = useProject();
  const number = branch.head?.number;
  const head = useQuery(
    useTRPC().versions.tree.queryOptions(number ? { projectId, number } : skipToken, NOT_LIVE),
  ).data;
  useEffect(() => {
    workbench.savedTree = head;
  }, [workbench, head]);

  const { Icon, ink, text } = describe(
    useSyncExternalStore(connection.subscribe, connection.status),
    workbench.readOnly,
  );
  const draft = useBench("tree");
  return (
    <div className="mr-auto ml-2 flex min-w-0 items-center gap-3 text-xs text-subtle">
      {head && (
        <span className="border-r pr-3 max-sm:hidden">
          {differs(head, draft) ? `Changed since version ${number}` : `Version ${number}`}
        </span>
      )}
      <span role="status" className={cn("flex items-center gap-1.5", ink)}>
        <Icon aria-hidden className="size-3.5 shrink-0" />
        {text}
      </span>
    </div>
  );
}

function differs(a: ProjectTree, b: ProjectTree): boolean {
  return Object.keys({ ...a, ...b }).some((path) => a[path] !== b[path]);
}
