import { id } from "@typeloom/workspace";
import {
  changeSavedQuery,
  clearHistory,
  deployedSchema,
  endHeldTransaction,
  getHeldTransaction,
  listHistory,
  listSavedQueries,
  runInput,
  runScript,
  savedQueryChange,
} from "@typeloom/workspace/playground";
import { z } from "zod";
import { projectProcedure, queryProcedure, router } from "../trpc.ts";

const environment = z.object({ environmentId: id });
const viewer = projectProcedure("viewer");

export const playground = router({
  schema: viewer.input(environment).query(({ ctx, input }) => deployedSchema(ctx.scope, input.environmentId)),
  run: queryProcedure("viewer")
    .input(runInput)
    .mutation(({ ctx, input, signal }) => runScript(ctx.scope, input, signal)),

  held: viewer.input(environment).query(({ ctx, input }) => getHeldTransaction(ctx.scope, input.environmentId)),
  endHeld: viewer
    .input(environment.extend({ heldId: id, commit: z.boolean() }))
    .mutation(({ ctx, input }) => endHeldTransaction(ctx.scope, input.environmentId, input.heldId, input.commit)),

  history: viewer.input(environment).query(({ ctx, input }) => listHistory(ctx.scope, input.environmentId)),
  clearHistory: viewer.input(environment).mutation(({ ctx, input }) => clearHistory(ctx.scope, input.environmentId)),

  saved: viewer.input(environment).query(({ ctx, input }) => listSavedQueries(ctx.scope, input.environmentId)),
  changeSaved: projectProcedure("editor")
    .input(savedQueryChange)
    .mutation(({ ctx, input }) => changeSavedQuery(ctx.scope, input)),
});
