import { id, line, page, serial } from "@typeloom/workspace";
import * as use from "@typeloom/workspace/versions";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const viewer = projectProcedure("viewer");
const numbered = z.object({ number: serial });

export const versions = router({
  list: viewer.input(page).query(({ ctx, input }) => use.listVersions(ctx.scope, input.cursor)),
  get: viewer.input(numbered).query(({ ctx, input }) => use.getVersion(ctx.scope, input.number)),
  tree: viewer.input(numbered).query(({ ctx, input }) => use.getVersionTree(ctx.scope, input.number)),
  compare: viewer
    .input(z.object({ from: serial, to: serial }))
    .query(({ ctx, input }) => use.compareVersions(ctx.scope, input.from, input.to)),
  save: projectProcedure("editor")
    .input(z.object({ branchId: id, message: line("a message", 200) }))
    .mutation(({ ctx, input }) => use.saveVersion(ctx.scope, input.branchId, input.message)),
  restore: projectProcedure("editor")
    .input(numbered.extend({ branchId: id }))
    .mutation(({ ctx, input }) => use.restoreVersion(ctx.scope, input.branchId, input.number)),
});
