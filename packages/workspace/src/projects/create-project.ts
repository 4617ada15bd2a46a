import { dataFiles, type ProjectTree, schemaFiles } from "@typeloom/model";
import { z } from "zod";
import type { TeamScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { moveHead } from "../branches/move-head.ts";
import { recordDeployment } from "../deployments/record-deployment.ts";
import { editDraftTree } from "../drafts/store.ts";
import { provisionEnvironment } from "../environments/provision.ts";
import { WorkspaceError, whenTaken } from "../platform/errors.ts";
import { line } from "../platform/inputs.ts";
import { transact } from "../platform/transact.ts";
import { checkTree } from "../versions/check-tree.ts";
import { recordVersion } from "../versions/record-version.ts";
import { EXAMPLES } from "./examples.ts";
import { type Imported, importFiles, uploadsInput } from "./import-files.ts";

export const projectInput = z.object({
  name: line("a project name"),
  source: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("empty") }),
    z.object({ kind: z.literal("example"), example: z.enum(["library", "requirements"]) }),
    z.object({ kind: z.literal("files"), files: uploadsInput, keepErrors: z.boolean().optional() }),
  ]),
  /** Deploys the first version to development, with its sample data. */
  deploy: z.boolean().optional(),
});
type ProjectInput = z.infer<typeof projectInput>;

const EMPTY: ProjectTree = { "schema/main.tql": "define\n" };

function firstTree(source: ProjectInput["source"]): Imported & { message: string } {
  if (source.kind === "empty") return { tree: EMPTY, notes: [], message: "Start with an empty schema" };
  if (source.kind === "example")
    return { tree: EXAMPLES[source.example], notes: [], message: `Start from the ${source.example} example` };

  const { tree, notes } = importFiles(source.files);
  if (schemaFiles(tree).length === 0)
    throw new WorkspaceError("invalid", "None of these files holds a schema. Add one that starts with define.");
  const errors = checkTree(tree).problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0 && !source.keepErrors) throw new WorkspaceError("invalid", "The schema has errors.", errors);
  return { tree, notes, message: "Import the schema" };
}

/** A project starts with a main branch, a first version and a development environment. */
export async function createProject(team: TeamScope, { name, source, deploy }: ProjectInput) {
  const { tree, notes, message } = firstTree(source);
  return transact(team, async (tx) => {
    const { db } = tx;
    const { id: projectId } = await db.project.create({ data: { teamId: team.teamId, name } });
    const scope = { ...team, projectId };
    await audit(db, scope, "project.create", "created the project");

    const branch = await db.branch.create({ data: { projectId, name: "main", isDefault: true } });
    await editDraftTree(db, branch.id, () => tree);
    const version = await recordVersion(tx, scope, { tree, message, branchName: branch.name, parentIds: [] });
    await moveHead(tx, scope, branch, version);
    const development = await provisionEnvironment(tx, scope, { name: "development" });
    if (deploy)
      await recordDeployment(tx, scope, development, version, {
        origin: "manual",
        automatic: true,
        seed: dataFiles(tree).length > 0,
      });
    return { id: projectId, notes };
  }).catch(whenTaken(`The team already has a project called ${name}.`));
}
