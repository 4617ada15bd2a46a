import { id, page, serial } from "@typeloom/workspace";
import * as use from "@typeloom/workspace/deployments";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const viewer = projectProcedure("viewer");
const editor = projectProcedure("editor");
const numbered = z.object({ number: serial });
const environment = z.object({ environmentId: id });

export const deployments = router({
  list: viewer.input(page).query(({ ctx, input }) => use.listDeployments(ctx.scope, input.cursor)),
  get: viewer.input(numbered).query(({ ctx, input }) => use.getDeployment(ctx.scope, input.number)),
  latest: viewer.input(environment).query(({ ctx, input }) => use.latestDeployment(ctx.scope, input.environmentId)),

  create: editor
    .input(environment.extend({ versionNumber: serial, choices: use.choicesInput.optional() }))
    .mutation(({ ctx, input }) =>
      use.deployVersion(ctx.scope, input.environmentId, input.versionNumber, input.choices),
    ),
  promote: editor
    .input(z.object({ fromId: id, toId: id }))
    .mutation(({ ctx, input }) => use.promote(ctx.scope, input.fromId, input.toId)),
  rollBack: editor.input(environment).mutation(({ ctx, input }) => use.rollBack(ctx.scope, input.environmentId)),

  revise: editor
    .input(numbered.extend({ choices: use.choicesInput }))
    .mutation(({ ctx, input }) => use.reviseDeployment(ctx.scope, input.number, input.choices)),
  confirm: editor.input(use.consentInput).mutation(({ ctx, input }) => use.confirmDeployment(ctx.scope, input)),
  approve: editor.input(use.consentInput).mutation(({ ctx, input }) => use.approveDeployment(ctx.scope, input)),
  cancel: editor.input(numbered).mutation(({ ctx, input }) => use.cancelDeployment(ctx.scope, input.number)),
});
