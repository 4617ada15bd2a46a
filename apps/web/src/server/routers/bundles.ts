import { serial } from "@typeloom/workspace";
import { buildBundle, bundleTarget, listBundles } from "@typeloom/workspace/bundles";
import { z } from "zod";
import { projectProcedure, router } from "../trpc.ts";

const ofVersion = projectProcedure("viewer").input(z.object({ number: serial }));

export const bundles = router({
  list: ofVersion.query(({ ctx, input }) => listBundles(ctx.scope, input.number)),
  build: ofVersion
    .input(z.object({ target: bundleTarget }))
    .mutation(({ ctx, input }) => buildBundle(ctx.scope, input.number, input.target)),
});
