import { startPostgres } from "@typeloom/db/embedded";
import { migrateDatabase } from "@typeloom/db/migrate";
import { startSandbox } from "@typeloom/sandbox";
import { temporaryFolder } from "@typeloom/testing";
import { afterAll, beforeAll } from "vitest";
import type { TeamScope } from "../access/scopes.ts";
import { randomToken } from "../platform/secrets.ts";
import { readSettings } from "../platform/settings.ts";
import { closeWorkspace, openWorkspace, type Workspace } from "../platform/workspace.ts";
import { createTeam } from "../teams/teams.ts";

/** For a test file: a workspace on its own PostgreSQL and sandbox, with no worker. */
export function useWorkspace(env: Record<string, string> = {}): () => Workspace {
  let workspace: Workspace;
  let stop: () => Promise<void>;
  beforeAll(async () => {
    const folder = temporaryFolder();
    const postgres = await startPostgres({ folder: folder.path, password: "test", durable: false });
    const sandbox = await startSandbox({ port: 0 });
    await migrateDatabase(postgres.url);
    const settings = readSettings({
      TYPELOOM_MODE: "local",
      TYPELOOM_URL: "http://127.0.0.1",
      DATABASE_URL: postgres.url,
      TYPELOOM_SANDBOX_URL: sandbox.url,
      TYPELOOM_AUTH_SECRET: randomToken(),
      TYPELOOM_ENCRYPTION_KEYS: randomToken(),
      LOG_LEVEL: "silent",
      ...env,
    });
    workspace = openWorkspace(settings, "test");
    stop = async () => {
      await closeWorkspace(workspace);
      await Promise.all([postgres.stop(), sandbox.close()]);
      folder.remove();
    };
  });
  afterAll(() => stop());
  return () => workspace;
}

/** A new user, as the owner of a new team. */
export async function newTeam(workspace: Workspace): Promise<TeamScope> {
  const id = randomToken();
  const actor = await workspace.db.user.create({ data: { id, name: "Owner", email: `${id}@example.com` } });
  const { id: teamId } = await createTeam({ ...workspace, actor }, "Team");
  return { ...workspace, actor, teamId, role: "owner" };
}
