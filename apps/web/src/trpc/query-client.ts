import { MutationCache, QueryClient, type QueryFilters } from "@tanstack/react-query";
import { isTRPCClientError } from "@trpc/client";
import { toast } from "sonner";
import { messageOf } from "@/lib/errors.ts";

/** For a mutation whose error the page shows itself. Any other error becomes a toast. */
export const INLINE_ERROR = { meta: { inlineError: true } } as const;

/** For a query that must not be fetched again whenever the project changes, such as one that runs on TypeDB. */
export const NOT_LIVE = { meta: { live: false }, refetchOnWindowFocus: false } as const;

export async function refreshLiveQueries(client: QueryClient): Promise<void> {
  const live: QueryFilters = { predicate: (query) => query.meta?.live !== false };
  // Invalidating leaves a first fetch running, and that one may have read the state from before the change.
  await client.cancelQueries({ ...live, type: "active" });
  await client.invalidateQueries(live);
}

export function createQueryClient(): QueryClient {
  const isRefusal = (error: unknown) => isTRPCClientError(error) && error.data?.httpStatus < 500;
  return new QueryClient({
    defaultOptions: { queries: { staleTime: 2_000, retry: (failures, error) => failures < 2 && !isRefusal(error) } },
    mutationCache: new MutationCache({
      onError(error, _input, _result, mutation) {
        if (!mutation.meta?.inlineError) toast.error(messageOf(error));
      },
    }),
  });
}

/** For a mutation that changes what pages show: it stays pending until they are fresh. */
export const REFRESHES = {
  onSettled: (...[, , , , { client }]: [unknown, unknown, unknown, unknown, { client: QueryClient }]) =>
    refreshLiveQueries(client),
};

/** For an infinite query over a paged list. */
export const BY_CURSOR = { getNextPageParam: <C>(page: { nextCursor: C }) => page.nextCursor };
