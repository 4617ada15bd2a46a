import { id } from "@typeloom/workspace";
import { branchName, createBranch, deleteBranch } from "@typeloom/workspace/branches";
import { resetPreview } from "@typeloom/workspace/environments";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const onBranch = projectProcedure("editor").input(z.object({ branchId: id }));

export const branches = router({
  create: projectProcedure("editor")
    .input(z.object({ name: branchName }))
    .mutation(({ ctx, input }) => createBranch(ctx.scope, input.name)),
  delete: onBranch.mutation(({ ctx, input }) => deleteBranch(ctx.scope, input.branchId)),
  resetPreview: onBranch
    .input(z.object({ seed: z.boolean() }))
    .mutation(({ ctx, input }) => resetPreview(ctx.scope, input.branchId, input.seed)),
});
