import { useMutation } from "@tanstack/react-query";
import { CirclePause } from "lucide-react";
import { useDatabase } from "@/features/data/database-context.tsx";
import { useRefreshData } from "@/features/data/use-refresh-data.ts";
import { plural } from "@/lib/plural.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";

interface HeldBannerProps {
  held: NonNullable<Outputs["playground"]["held"]>;
  onEnded(outcome: "committed" | "rolled-back"): void;
}

export function HeldBanner({ held, onEnded }: HeldBannerProps) {
  const { ids } = useDatabase();
  const refreshData = useRefreshData();
  const end = useMutation(
    useTRPC().playground.endHeld.mutationOptions({
      ...REFRESHES,
      onSuccess(_, { commit }) {
        onEnded(commit ? "committed" : "rolled-back");
        void refreshData();
      },
    }),
  );
  const button = (commit: boolean) => ({
    size: "sm" as const,
    disabled: end.isPending,
    onClick: () => end.mutate({ ...ids, heldId: held.id, commit }),
  });
  return (
    <section
      aria-label="Open transaction"
      className="flex shrink-0 items-center gap-2 border-b border-warning/25 bg-warning/8 py-1.5 pr-2 pl-3.5"
    >
      <CirclePause aria-hidden className="size-3.5 shrink-0 text-warning" />
      <p className="min-w-0 flex-1">
        <span className="font-medium">{plural(held.writes, "write")} not yet committed.</span>{" "}
        <span className="text-muted">
          Every tab runs in this transaction, which rolls back at{" "}
          {held.expiresAt.toLocaleTimeString([], { timeStyle: "short" })}.
        </span>
      </p>
      <Button {...button(false)}>Roll back</Button>
      <Button {...button(true)} variant="primary">
        Commit
      </Button>
    </section>
  );
}
