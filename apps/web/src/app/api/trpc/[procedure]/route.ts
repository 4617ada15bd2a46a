import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { userError } from "@typeloom/workspace";
import { signedInActor } from "@/server/auth.ts";
import { readBody, requireOwnOrigin, withBody } from "@/server/requests.ts";
import { appRouter } from "@/server/routers/index.ts";
import { route } from "@/server/routes.ts";

/** Enough for the largest upload, which travels as base64. Someone who is signed out has nothing to send. */
const MEGABYTES = { signedIn: 48, signedOut: 1 };

const handle = route("trpc", async (workspace, request) => {
  requireOwnOrigin(workspace, request);
  const actor = await signedInActor(request.headers);
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req: withBody(request, await readBody(request, actor ? MEGABYTES.signedIn : MEGABYTES.signedOut)),
    router: appRouter,
    allowMethodOverride: true,
    maxBatchSize: 20,
    createContext: () => ({ workspace, actor }),
    onError({ error, path }) {
      if (error.code !== "INTERNAL_SERVER_ERROR" || userError(error.cause) || request.signal.aborted) return;
      workspace.log.error({ err: error.cause ?? error, route: path }, "procedure threw");
    },
  });
});

export { handle as GET, handle as POST };
