import { id } from "@typeloom/workspace";
import { whilePermitted } from "@typeloom/workspace/access";
import { getJob, listJobs, watchProject } from "@typeloom/workspace/jobs";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const viewer = projectProcedure("viewer");

export const jobs = router({
  get: viewer.input(z.object({ jobId: id })).query(({ ctx, input }) => getJob(ctx.scope, input.jobId)),
  list: viewer.input(z.object({ subjectId: id })).query(({ ctx, input }) => listJobs(ctx.scope, input.subjectId)),
  watch: viewer.subscription(({ ctx, signal }) => whilePermitted(ctx.scope, "viewer", watchProject(ctx.scope, signal))),
});
