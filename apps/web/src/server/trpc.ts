import { initTRPC, type TRPC_ERROR_CODE_KEY, TRPCError } from "@trpc/server";
import { type ErrorKind, id, requireWithinLimit, userError, type Workspace, WorkspaceError } from "@typeloom/workspace";
import { type Actor, enterProject, enterTeam, type Role } from "@typeloom/workspace/access";
import superjson from "superjson";
import { ZodError, z } from "zod";
import { observeRequest } from "./requests.ts";

export interface Context {
  readonly workspace: Workspace;
  readonly actor: Actor | null;
}

/** Who may call a procedure. Every procedure starts from one of the builders below, which sets it. */
export type Guard = { readonly over: "user" } | { readonly over: "team" | "project"; readonly role: Role };

const CODES: Record<ErrorKind, TRPC_ERROR_CODE_KEY> = {
  unauthenticated: "UNAUTHORIZED",
  forbidden: "FORBIDDEN",
  "not-found": "NOT_FOUND",
  invalid: "BAD_REQUEST",
  conflict: "CONFLICT",
  "too-large": "PAYLOAD_TOO_LARGE",
  "rate-limited": "TOO_MANY_REQUESTS",
  unavailable: "SERVICE_UNAVAILABLE",
};

function publicMessage({ code, cause, message }: TRPCError): string {
  if (code === "BAD_REQUEST" && cause instanceof ZodError)
    return [...new Set(cause.issues.map((issue) => issue.message))].join(" ");
  if (code !== "INTERNAL_SERVER_ERROR") return message;
  return userError(cause)?.message ?? "Typeloom hit an internal error. Try again; the server's log has the cause.";
}

const t = initTRPC
  .context<Context>()
  .meta<{ guard: Guard }>()
  .create({
    transformer: superjson,
    isDev: false,
    sse: { ping: { enabled: true, intervalMs: 10_000 }, client: { reconnectAfterInactivityMs: 30_000 } },
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      message: publicMessage(error),
      data: { ...shape.data, problems: userError(error.cause)?.problems ?? [] },
    }),
  });

export const { router, createCallerFactory } = t;

function toTRPCError(thrown: unknown): TRPCError | undefined {
  const known = userError(thrown);
  return known && new TRPCError({ code: CODES[known.kind], message: known.message, cause: known });
}

/** A subscription throws after its middleware has returned. The code decides whether the browser tries again. */
async function* withErrorCodes(stream: AsyncIterable<unknown>): AsyncGenerator<unknown> {
  try {
    yield* stream;
  } catch (error) {
    throw toTRPCError(error) ?? error;
  }
}

const procedure = t.procedure.use(async ({ ctx, path, type, next }) => {
  const finish = observeRequest(ctx.workspace, path);
  const result = await next();
  const error = result.ok ? undefined : (toTRPCError(result.error.cause) ?? result.error);
  finish(error?.code ?? "OK");
  if (error) throw error;
  return result.ok && type === "subscription"
    ? { ...result, data: withErrorCodes(result.data as AsyncIterable<unknown>) }
    : result;
});

export const userProcedure = procedure.meta({ guard: { over: "user" } }).use(({ ctx, next }) => {
  if (!ctx.actor) throw new WorkspaceError("unauthenticated", "Your session has ended. Sign in again.");
  return next({ ctx: { user: { ...ctx.workspace, actor: ctx.actor } } });
});

/** Takes `teamId`, and gives `ctx.scope` to a member who has at least `role`. */
export const teamProcedure = (role: Role) =>
  userProcedure
    .meta({ guard: { over: "team", role } })
    .input(z.object({ teamId: id }))
    .use(async ({ ctx, input, next }) => next({ ctx: { scope: await enterTeam(ctx.user, input.teamId, role) } }));

/** Takes `projectId`, and gives `ctx.scope` to a member of its team who has at least `role`. */
export const projectProcedure = (role: Role) =>
  userProcedure
    .meta({ guard: { over: "project", role } })
    .input(z.object({ projectId: id }))
    .use(async ({ ctx, input, next }) => next({ ctx: { scope: await enterProject(ctx.user, input.projectId, role) } }));

/** For a procedure that runs a query on a project's database. */
export const queryProcedure = (role: Role) =>
  projectProcedure(role).use(async ({ ctx, next }) => {
    await requireWithinLimit(ctx.scope, "queries", ctx.scope.actor.id);
    return next();
  });
