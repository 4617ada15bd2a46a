import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { userError } from "@typeloom/workspace";
import { signedInActor } from "@/server/auth.ts";
import { appRouter } from "@/server/routers/index.ts";
import { getWorkspace } from "@/server/workspace.ts";

function handle(req: Request): Promise<Response> {
  const workspace = getWorkspace();
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req,
    router: appRouter,
    allowMethodOverride: true,
    createContext: async () => ({ workspace, actor: await signedInActor(req.headers) }),
    onError({ error, path }) {
      if (error.code !== "INTERNAL_SERVER_ERROR" || userError(error.cause) || req.signal.aborted) return;
      workspace.log.error({ err: error.cause ?? error, path }, "procedure threw");
    },
  });
}

export { handle as GET, handle as POST };
