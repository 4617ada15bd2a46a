import { id } from "@typeloom/workspace";
import {
  cancelLoad,
  csvOptions,
  getLoad,
  listLoads,
  loadSource,
  previewUpload,
  startLoad,
  startSample,
  uploadFile,
  uploadInput,
} from "@typeloom/workspace/data";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const viewer = projectProcedure("viewer").input(z.object({ environmentId: id }));
const editor = projectProcedure("editor").input(z.object({ environmentId: id }));

const upload = z.object({ loadId: id });

export const loads = router({
  list: viewer.query(({ ctx, input }) => listLoads(ctx.scope, input.environmentId)),
  get: projectProcedure("viewer")
    .input(upload)
    .query(({ ctx, input }) => getLoad(ctx.scope, input.loadId)),
  upload: projectProcedure("editor")
    .input(uploadInput)
    .mutation(({ ctx, input }) => uploadFile(ctx.scope, input)),
  preview: projectProcedure("editor")
    .input(upload.extend({ options: csvOptions.partial() }))
    .query(({ ctx, input }) => previewUpload(ctx.scope, input.loadId, input.options)),
  start: projectProcedure("editor")
    .input(upload.extend({ source: loadSource }))
    .mutation(({ ctx, input }) => startLoad(ctx.scope, input.loadId, input.source)),
  cancel: projectProcedure("editor")
    .input(upload)
    .mutation(({ ctx, input }) => cancelLoad(ctx.scope, input.loadId)),
  sample: editor
    .input(z.object({ perType: z.int().min(1).max(200) }))
    .mutation(({ ctx, input }) => startSample(ctx.scope, input.environmentId, input.perType)),
});
