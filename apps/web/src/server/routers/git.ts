import { id, serial } from "@typeloom/workspace";
import { branchName } from "@typeloom/workspace/branches";
import * as use from "@typeloom/workspace/git";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

export const git = router({
  link: projectProcedure("viewer").query(({ ctx }) => use.getLink(ctx.scope)),
  saveLink: projectProcedure("admin")
    .input(use.linkInput)
    .mutation(({ ctx, input }) => use.saveLink(ctx.scope, input)),
  renewSecret: projectProcedure("admin").mutation(({ ctx }) => use.renewWebhookSecret(ctx.scope)),
  removeLink: projectProcedure("admin").mutation(({ ctx }) => use.removeLink(ctx.scope)),

  deliveries: projectProcedure("viewer")
    .input(z.object({ cursor: id.nullish() }))
    .query(({ ctx, input }) => use.listDeliveries(ctx.scope, input.cursor)),
  redeliver: projectProcedure("editor")
    .input(z.object({ deliveryId: id }))
    .mutation(({ ctx, input }) => use.redeliver(ctx.scope, input.deliveryId)),
  push: projectProcedure("editor")
    .input(z.object({ number: serial, branch: branchName }))
    .mutation(({ ctx, input }) => use.pushVersion(ctx.scope, input.number, input.branch)),
});
