import { router } from "../trpc.ts";
import { branches } from "./branches.ts";
import { bundles } from "./bundles.ts";
import { dataRouter, loadsRouter } from "./data.ts";
import { deployments } from "./deployments.ts";
import { drafts } from "./drafts.ts";
import { environments } from "./environments.ts";
import { jobs } from "./jobs.ts";
import { playgroundRouter } from "./playground.ts";
import { projects } from "./projects.ts";
import { teams } from "./teams.ts";
import { versions } from "./versions.ts";

export const appRouter = router({
  data: dataRouter,
  loads: loadsRouter,
  playground: playgroundRouter,
  branches,
  bundles,
  deployments,
  drafts,
  environments,
  jobs,
  projects,
  teams,
  versions,
});

export type AppRouter = typeof appRouter;
