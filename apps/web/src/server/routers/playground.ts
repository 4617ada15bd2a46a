import { id } from "@typeloom/workspace";
import * as playground from "@typeloom/workspace/playground";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const environment = z.object({ environmentId: id });
const viewer = projectProcedure("viewer");

export const playgroundRouter = router({
  environments: viewer.query(({ ctx }) => playground.listTargets(ctx.scope)),
  schema: viewer
    .input(environment)
    .query(({ ctx, input }) => playground.deployedSchema(ctx.scope, input.environmentId)),
  run: viewer
    .input(playground.runInput)
    .mutation(({ ctx, input, signal }) => playground.runScript(ctx.scope, input, signal)),

  held: viewer
    .input(environment)
    .query(({ ctx, input }) => playground.getHeldTransaction(ctx.scope, input.environmentId)),
  endHeld: viewer
    .input(environment.extend({ heldId: id, commit: z.boolean() }))
    .mutation(({ ctx, input }) =>
      playground.endHeldTransaction(ctx.scope, input.environmentId, input.heldId, input.commit),
    ),

  history: viewer.input(environment).query(({ ctx, input }) => playground.listHistory(ctx.scope, input.environmentId)),
  clearHistory: viewer
    .input(environment)
    .mutation(({ ctx, input }) => playground.clearHistory(ctx.scope, input.environmentId)),

  saved: viewer
    .input(environment)
    .query(({ ctx, input }) => playground.listSavedQueries(ctx.scope, input.environmentId)),
  changeSaved: projectProcedure("editor")
    .input(playground.savedQueryChange)
    .mutation(({ ctx, input }) => playground.changeSavedQuery(ctx.scope, input)),
});
