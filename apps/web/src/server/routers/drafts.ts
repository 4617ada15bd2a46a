import { id } from "@typeloom/workspace";
import { getDraft } from "@typeloom/workspace/drafts";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

export const drafts = router({
  tree: projectProcedure("viewer")
    .input(z.object({ branchId: id }))
    .query(({ ctx, input }) => getDraft(ctx.scope, input.branchId)),
});
