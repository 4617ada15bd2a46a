import { line } from "@typeloom/workspace";
import * as use from "@typeloom/workspace/projects";
import { z } from "zod";
import { projectProcedure, router, teamProcedure } from "../trpc.ts";

export const projects = router({
  list: teamProcedure("viewer").query(({ ctx }) => use.listProjects(ctx.scope)),
  create: teamProcedure("editor")
    .input(use.projectInput)
    .mutation(({ ctx, input }) => use.createProject(ctx.scope, input)),
  get: projectProcedure("viewer").query(({ ctx }) => use.getProject(ctx.scope)),
  rename: projectProcedure("admin")
    .input(z.object({ name: line("a project name") }))
    .mutation(({ ctx, input }) => use.renameProject(ctx.scope, input.name)),
  delete: projectProcedure("admin").mutation(({ ctx }) => use.deleteProject(ctx.scope)),
  /** Turns uploads into project files. It stores nothing. */
  readFiles: projectProcedure("editor")
    .input(z.object({ files: use.uploadsInput }))
    .mutation(({ input }) => use.importFiles(input.files)),
});
