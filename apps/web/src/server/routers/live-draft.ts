import { id } from "@typeloom/workspace";
import { announcePresence, pushDraftUpdate, watchDraft } from "@typeloom/workspace/drafts";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const branch = z.object({ branchId: id });
const withUpdate = branch.extend({ update: z.base64() });
const bytes = (base64: string) => new Uint8Array(Buffer.from(base64, "base64"));

export const liveDraft = router({
  watch: projectProcedure("viewer")
    .input(branch)
    .subscription(({ ctx, input, signal }) => watchDraft(ctx.scope, input.branchId, signal)),
  push: projectProcedure("editor")
    .input(withUpdate)
    .mutation(({ ctx, input }) => pushDraftUpdate(ctx.scope, input.branchId, bytes(input.update))),
  announce: projectProcedure("viewer")
    .input(withUpdate)
    .mutation(({ ctx, input }) => announcePresence(ctx.scope, input.branchId, bytes(input.update))),
});
