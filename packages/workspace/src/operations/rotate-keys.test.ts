import { expect, test } from "vitest";
import { createEnvironment } from "../environments/environments.ts";
import { databaseOf } from "../environments/open.ts";
import { createVault } from "../platform/secrets.ts";
import { createProject } from "../projects/create-project.ts";
import { newTeam, useWorkspace } from "../testing/use-workspace.ts";
import { rotateKeys } from "./rotate-keys.ts";

const workspace = useWorkspace();

test("after a rotation, every secret opens without the old key", async () => {
  const team = await newTeam(workspace());
  const { db, vault, settings, servers } = team;
  const { id: projectId } = await createProject(team, { name: "Project", source: { kind: "empty" } });
  const access = { addresses: settings.TYPELOOM_SANDBOX_URL, username: "admin", password: "password" };
  await servers.get(access, "operator").createDatabase("theirs");
  const { id } = await createEnvironment(
    { ...team, projectId },
    { name: "theirs", protected: false, connection: { ...access, databaseName: "theirs" } },
  );
  await db.gitLink.create({
    data: {
      projectId,
      provider: "github",
      url: "",
      folder: "",
      token: vault.seal("token"),
      webhookSecret: vault.seal("secret"),
    },
  });

  const newKey = "n".repeat(32);
  const during = { ...team, vault: createVault([newKey, ...settings.TYPELOOM_ENCRYPTION_KEYS]) };
  expect([await rotateKeys(during), await rotateKeys(during)]).toEqual([3, 0]);

  const after = { ...team, vault: createVault([newKey]) };
  const [environment, link] = [await db.environment.findUnique({ where: { id } }), await db.gitLink.findFirst()];
  expect(environment.connection).not.toContain("password");
  expect(await databaseOf(after, environment).server.hasDatabase("theirs")).toBe(true);
  expect([link.token, link.webhookSecret].map(after.vault.open)).toEqual(["token", "secret"]);
});
