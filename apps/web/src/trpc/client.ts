import { createTRPCClient, httpBatchStreamLink, httpLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import { createTRPCContext } from "@trpc/tanstack-react-query";
import superjson from "superjson";
import type { AppRouter } from "@/server/routers/index.ts";

export const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>();

export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

const endpoint = { url: "/api/trpc", transformer: superjson };

export function createClient() {
  return createTRPCClient<AppRouter>({
    links: [
      splitLink({
        condition: ({ type }) => type === "subscription",
        true: httpSubscriptionLink(endpoint),
        // A mutation gets a request of its own, so that aborting it cancels nothing else.
        false: splitLink({
          condition: ({ type }) => type === "mutation",
          true: httpLink(endpoint),
          false: httpBatchStreamLink({ ...endpoint, methodOverride: "POST", maxItems: 20 }),
        }),
      }),
    ],
  });
}
