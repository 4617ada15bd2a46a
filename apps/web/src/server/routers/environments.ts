import { id } from "@typeloom/workspace";
import { branchName } from "@typeloom/workspace/branches";
import * as use from "@typeloom/workspace/environments";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const environment = z.object({ environmentId: id });
const connection = z.object({ connection: use.connectionInput });
const editor = projectProcedure("editor").input(environment);
const admin = projectProcedure("admin").input(environment);

export const environments = router({
  create: projectProcedure("admin")
    .input(use.environmentInput)
    .mutation(({ ctx, input: { projectId: _, ...input } }) => use.createEnvironment(ctx.scope, input)),
  protect: admin
    .input(z.object({ protected: z.boolean() }))
    .mutation(({ ctx, input }) => use.protectEnvironment(ctx.scope, input.environmentId, input.protected)),
  reconnect: admin
    .input(connection)
    .mutation(({ ctx, input }) => use.reconnectEnvironment(ctx.scope, input.environmentId, input.connection)),
  delete: admin.mutation(({ ctx, input }) => use.deleteEnvironment(ctx.scope, input.environmentId)),

  checkDrift: editor.mutation(({ ctx, input }) => use.checkDrift(ctx.scope, input.environmentId)),
  branchFromDrift: editor
    .input(z.object({ name: branchName }))
    .mutation(({ ctx, input }) => use.branchFromDrift(ctx.scope, input.environmentId, input.name)),

  pull: editor.mutation(({ ctx, input }) => use.pullFromEnvironment(ctx.scope, input.environmentId)),
  pullFrom: projectProcedure("editor")
    .input(connection)
    .mutation(({ ctx, input }) => use.pullFromConnection(ctx.scope, input.connection)),
});
