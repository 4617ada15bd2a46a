import { useQueryClient } from "@tanstack/react-query";
import { useCallback } from "react";
import { useTRPC } from "@/trpc/client.ts";

/** For after a write: what was read from the database is read again. */
export function useRefreshData(): () => Promise<void> {
  const client = useQueryClient();
  const trpc = useTRPC();
  return useCallback(() => client.invalidateQueries(trpc.data.pathFilter()), [client, trpc]);
}
