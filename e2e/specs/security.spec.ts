import { addTeammate, apiClient, newEmail } from "../support/account.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject } from "../support/projects.ts";

test.describe("security", { tag: "@hosting" }, () => {
  test("another site cannot act with a user's cookies", async ({ owner }) => {
    const { teamId } = owner;
    await expect(
      apiClient(owner.url, owner.cookie, "https://elsewhere.example").teams.rename.mutate({ teamId, name: "Taken" }),
    ).rejects.toThrow();
    expect(await owner.api.teams.list.query()).toMatchObject([{ name: "Owner’s team" }]);
  });

  test("a script that is not ours does not run in a page", async ({ page, owner }) => {
    await page.goto(`/teams/${owner.teamId}`);
    const blocked = await page.evaluate(() => {
      document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="window.ran = true">');
      return new Promise((resolve) =>
        document.addEventListener(
          "securitypolicyviolation",
          (event) => event.blockedURI === "inline" && resolve(!window.ran),
        ),
      );
    });
    expect(blocked).toBe(true);
  });

  test("guessing a password is slowed down", async ({ request, baseURL }) => {
    const attempt = { data: { email: newEmail(), password: "a wrong guess" }, headers: { origin: baseURL } };
    // The count starts again with each minute, so one turn of the clock must be allowed for.
    let status = 401;
    for (let tries = 0; tries < 21 && status === 401; tries++)
      status = (await request.post("/api/auth/sign-in/email", attempt)).status();
    expect(status).toBe(429);
  });

  test("a body over the limit is refused", async ({ request }) => {
    const response = await request.post("/api/auth/sign-in/email", { data: "x".repeat(1024 * 1024 + 1) });
    expect([response.status(), (await response.json()).message]).toEqual([
      413,
      "The request is over the limit of 1 MB.",
    ]);
  });

  test("the gateway gives a token its own project's data, within its scope, and nothing else", async ({ owner }) => {
    const schema = "define attribute n, value integer; entity item, owns n;";
    const [{ projectId, environmentId }, other] = [
      await createProject(owner, { "main.tql": schema }, { deploy: true }),
      await createProject(owner),
    ];
    async function client({ api, teamId }, scope, project = projectId) {
      const { token } = await api.teams.createToken.mutate({
        teamId,
        name: scope,
        scopes: [scope],
        onlyProjectId: projectId,
      });
      return async (path, body) => {
        const headers = { authorization: `Bearer ${token}` };
        const response = await fetch(`${owner.url}/api/projects/${project}/typedb/v1${path}`, {
          method: "POST",
          headers,
          body: JSON.stringify(body ?? {}),
        });
        return { status: response.status, text: await response.text() };
      };
    }
    const query = (transactionType, query) => ["/query", { databaseName: "development", transactionType, query }];
    const insert = query("write", "insert $_ isa item, has n 9007199254740993;");
    const [writer, reader] = [await client(await addTeammate(owner, "editor"), "write"), await client(owner, "read")];

    const { transactionId } = JSON.parse((await writer("/transactions/open", insert[1])).text);
    expect((await writer(`/transactions/${transactionId}/query`, insert[1])).status).toBe(200);
    expect((await reader(`/transactions/${transactionId}/commit`)).status).toBe(404);
    expect((await writer(`/transactions/${transactionId}/commit`)).status).toBe(200);
    expect((await reader(...query("read", "match $_ has n $n;"))).text).toContain('"value":9007199254740993');

    await owner.api.environments.protect.mutate({ projectId, environmentId, protected: true });
    const refusals = [
      await reader(...insert),
      await reader(...query("read", insert[1].query)),
      await writer(...insert),
      await writer(...query("schema", "define entity stray;")),
      await writer("/databases/another"),
      await reader(...query("read", "match $i isa item; try { $i has n $n; }; require $n;")),
      await (await client(owner, "bundles"))(...query("read", "match $i isa item;")),
      await (await client(owner, "write", other.projectId))(...insert),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([403, 400, 403, 403, 403, 400, 403, 404]);
  });
});
