import { page, serial } from "@typeloom/workspace";
import * as use from "@typeloom/workspace/review";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const numbered = z.object({ number: serial });
const asSeen = numbered.extend({ heads: z.string().max(200) });
const viewer = projectProcedure("viewer");
const editor = projectProcedure("editor");

export const review = router({
  list: viewer.input(page).query(({ ctx, input }) => use.listRequests(ctx.scope, input.cursor)),
  get: viewer.input(numbered).query(({ ctx, input }) => use.getRequest(ctx.scope, input.number)),
  /** `heads` is only the client's cache key. */
  diff: viewer.input(asSeen).query(({ ctx, input }) => use.getRequestDiff(ctx.scope, input.number)),
  comment: viewer
    .input(numbered.extend(use.commentInput.shape))
    .mutation(({ ctx, input }) => use.addComment(ctx.scope, input.number, input)),

  open: editor.input(use.requestInput).mutation(({ ctx, input }) => use.openRequest(ctx.scope, input)),
  close: editor.input(numbered).mutation(({ ctx, input }) => use.closeRequest(ctx.scope, input.number)),
  rerunChecks: editor.input(numbered).mutation(({ ctx, input }) => use.rerunChecks(ctx.scope, input.number)),
  approve: editor.input(asSeen).mutation(({ ctx, input }) => use.approveRequest(ctx.scope, input.number, input.heads)),
  settle: editor
    .input(asSeen.extend({ resolutions: z.record(z.string(), z.enum(["ours", "theirs"])) }))
    .mutation(({ ctx, input }) => use.settleConflicts(ctx.scope, input.number, input.heads, input.resolutions)),
  merge: editor.input(asSeen).mutation(({ ctx, input }) => use.mergeRequest(ctx.scope, input.number, input.heads)),
});
