import { id } from "@typeloom/workspace";
import * as data from "@typeloom/workspace/data";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const viewer = projectProcedure("viewer").input(z.object({ environmentId: id }));
const editor = projectProcedure("editor").input(z.object({ environmentId: id }));

export const dataRouter = router({
  counts: viewer.query(({ ctx, input }) => data.reading(ctx.scope, input.environmentId, data.countInstances)),
  list: viewer
    .input(data.listInput)
    .query(({ ctx, input }) =>
      data.reading(ctx.scope, input.environmentId, (session) => data.listInstances(session, input)),
    ),
  inspect: viewer
    .input(data.instanceRef)
    .query(({ ctx, input }) =>
      data.reading(ctx.scope, input.environmentId, (session) => data.inspectInstance(session, input)),
    ),
  captions: viewer
    .input(z.object({ instances: z.array(data.instanceRef).max(500) }))
    .query(({ ctx, input }) =>
      data.reading(ctx.scope, input.environmentId, (session) => data.captionInstances(session, input.instances)),
    ),
  edit: editor.input(data.editInput).mutation(({ ctx, input }) => {
    const summary = `${input.iid ? "edited" : "added"} an instance of ${input.type}`;
    return data.writing(ctx.scope, input.environmentId, summary, (session) => data.editInstance(session, input));
  }),
  delete: editor.input(data.instanceRef.extend({ relations: z.boolean() })).mutation(({ ctx, input }) => {
    const summary = `deleted an instance of ${input.type}`;
    return data.writing(ctx.scope, input.environmentId, summary, (session) =>
      data.deleteInstance(session, input, input.relations),
    );
  }),
});

const upload = z.object({ loadId: id });

export const loadsRouter = router({
  list: viewer.query(({ ctx, input }) => data.listLoads(ctx.scope, input.environmentId)),
  get: projectProcedure("viewer")
    .input(upload)
    .query(({ ctx, input }) => data.getLoad(ctx.scope, input.loadId)),
  upload: projectProcedure("editor")
    .input(data.uploadInput)
    .mutation(({ ctx, input }) => data.uploadFile(ctx.scope, input)),
  preview: projectProcedure("editor")
    .input(upload.extend({ options: data.csvOptions.partial() }))
    .query(({ ctx, input }) => data.previewUpload(ctx.scope, input.loadId, input.options)),
  start: projectProcedure("editor")
    .input(upload.extend({ source: data.loadSource }))
    .mutation(({ ctx, input }) => data.startLoad(ctx.scope, input.loadId, input.source)),
  sample: editor
    .input(z.object({ perType: z.int().min(1).max(200) }))
    .mutation(({ ctx, input }) => data.startSample(ctx.scope, input.environmentId, input.perType)),
});
