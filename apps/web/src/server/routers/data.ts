import { id } from "@typeloom/workspace";
import {
  captionInstances,
  countInstances,
  deleteInstance,
  editInput,
  editInstance,
  inspectInstance,
  instanceRef,
  listInput,
  listInstances,
  reading,
  writing,
} from "@typeloom/workspace/data";
import { z } from "zod";
import { queryProcedure, router } from "../trpc.ts";

const viewer = queryProcedure("viewer").input(z.object({ environmentId: id }));
const editor = queryProcedure("editor").input(z.object({ environmentId: id }));

export const data = router({
  counts: viewer.query(({ ctx, input }) => reading(ctx.scope, input.environmentId, countInstances)),
  list: viewer
    .input(listInput)
    .query(({ ctx, input }) => reading(ctx.scope, input.environmentId, (session) => listInstances(session, input))),
  inspect: viewer
    .input(instanceRef)
    .query(({ ctx, input }) => reading(ctx.scope, input.environmentId, (session) => inspectInstance(session, input))),
  captions: viewer
    .input(z.object({ instances: z.array(instanceRef).max(500) }))
    .query(({ ctx, input }) =>
      reading(ctx.scope, input.environmentId, (session) => captionInstances(session, input.instances)),
    ),
  edit: editor.input(editInput).mutation(({ ctx, input }) => {
    const summary = `${input.iid ? "edited" : "added"} an instance of ${input.type}`;
    return writing(ctx.scope, input.environmentId, summary, (session) => editInstance(session, input));
  }),
  delete: editor.input(instanceRef.extend({ relations: z.boolean() })).mutation(({ ctx, input }) => {
    const summary = `deleted an instance of ${input.type}`;
    return writing(ctx.scope, input.environmentId, summary, (session) =>
      deleteInstance(session, input, input.relations),
    );
  }),
});
