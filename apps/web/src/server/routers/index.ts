import { router } from "../trpc.ts";
import { branches } from "./branches.ts";
import { bundles } from "./bundles.ts";
import { data } from "./data.ts";
import { deployments } from "./deployments.ts";
import { drafts } from "./drafts.ts";
import { environments } from "./environments.ts";
import { git } from "./git.ts";
import { jobs } from "./jobs.ts";
import { liveDraft } from "./live-draft.ts";
import { loads } from "./loads.ts";
import { playground } from "./playground.ts";
import { projects } from "./projects.ts";
import { review } from "./review.ts";
import { teams } from "./teams.ts";
import { versions } from "./versions.ts";

export const appRouter = router({
  branches,
  bundles,
  data,
  deployments,
  drafts,
  environments,
  git,
  jobs,
  liveDraft,
  loads,
  playground,
  projects,
  review,
  teams,
  versions,
});

export type AppRouter = typeof appRouter;
