import { expect, test } from "vitest";
import { createBranch } from "../branches/branches.ts";
import { editDraftTree } from "../drafts/store.ts";
import { runJob } from "../jobs/run-job.ts";
import { transact } from "../platform/transact.ts";
import { createProject } from "../projects/create-project.ts";
import { newTeam, useWorkspace } from "../testing/use-workspace.ts";
import { saveVersion } from "../versions/save.ts";
import { HANDLERS } from "../worker/handlers.ts";
import { databaseOf } from "./open.ts";

const workspace = useWorkspace();

const upload = (name, text) => ({ name, base64: Buffer.from(text).toString("base64") });

async function runJobsInOrder() {
  const next = () => workspace().db.job.findFirst({ where: { attempts: 0 }, orderBy: { seq: "asc" } });
  for (let job = await next(); job; job = await next()) await runJob(workspace(), HANDLERS, job.id);
}

test("a version saved before the preview is built migrates the sample data", async () => {
  const team = await newTeam(workspace());
  const files = [
    upload("main.tql", "define attribute note, value string; entity account, owns note;"),
    upload("data.tql", 'insert $_ isa account, has note "kept";'),
  ];
  const { id: projectId } = await createProject(team, { name: "Project", source: { kind: "files", files } });
  const scope = { ...team, projectId };
  const { id: branchId } = await createBranch(scope, "work");
  const renamed = "define\n# @renamed-from(note)\nattribute memo, value string;\nentity account, owns memo;";
  await transact(scope, ({ db }) => editDraftTree(db, branchId, (tree) => ({ ...tree, "schema/main.tql": renamed })));
  await saveVersion(scope, branchId, "Rename");

  await runJobsInOrder();

  const { server, name } = databaseOf(scope, await scope.db.environment.findFirst({ where: { branchId } }));
  const { answers } = await server.query(name, "read", 'match $_ has memo $memo; fetch { "memo": $memo };');
  expect(answers).toEqual([{ memo: "kept" }]);
});
