// Whether pages and lists slow down as a project's history grows.
import { measure, report } from "@typeloom/testing";
import { fetchPage, signUp } from "../support/account.ts";
import { saveSchema } from "../support/drafts.ts";
import { startProduct } from "../support/product.ts";
import { createProject, type TestProject, until } from "../support/projects.ts";

const product = await startProduct();
try {
  const account = await signUp(product.url);
  const { api } = account;

  async function projectWith(versions: number): Promise<TestProject> {
    const project = await createProject(account);
    const { projectId } = project;
    for (let number = 1; number < versions; )
      number = await saveSchema(account, project, `define\nentity edit-${number};\n`);
    const { id: subjectId } = await api.versions.get.query({ projectId, number: versions });
    await until(
      () => api.jobs.list.query({ projectId, subjectId }),
      (jobs) => jobs.every(({ finishedAt }) => finishedAt),
      900_000,
    );
    return project;
  }

  const reads: Record<string, (project: TestProject) => Promise<unknown>> = {
    "projects.get": ({ projectId }) => api.projects.get.query({ projectId }),
    "versions.list": ({ projectId }) => api.versions.list.query({ projectId }),
    "versions.list, from version 60 down": ({ projectId }) => api.versions.list.query({ projectId, cursor: 61 }),
    "versions.get": ({ projectId }) => api.versions.get.query({ projectId, number: 50 }),
    "drafts.tree": ({ projectId, branchId }) => api.drafts.tree.query({ projectId, branchId }),
    "The versions page": ({ path }) => fetchPage(account, `${path}/versions`),
    "The design page": ({ path }) => fetchPage(account, `${path}/design`),
  };

  // Both histories exist before either is timed, so that neither meets a warmer server.
  const [short, long] = [await projectWith(100), await projectWith(1_000)];
  const rows = [];
  for (const [name, read] of Object.entries(reads)) {
    const time = (project: TestProject) => measure(() => read(project), { runs: 51, warmups: 50 });
    rows.push({ read: name, "100 versions, ms": await time(short), "1,000 versions, ms": await time(long) });
  }
  report("A project's history (median of 51)", rows);
} finally {
  await product.stop();
}
