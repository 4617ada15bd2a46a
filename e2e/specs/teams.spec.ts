import { addTeammate, newEmail, PASSWORD, signUp } from "../support/account.ts";
import { expect, test } from "../support/fixtures.ts";
import { startMailServer } from "../support/mail-server.ts";
import { startProduct } from "../support/product.ts";
import { createProject } from "../support/projects.ts";

test.describe("teams", { tag: "@teams" }, () => {
  test("an invitation link brings in a new user, once, and the audit log tells of it", async ({
    page,
    owner,
    browser,
  }) => {
    await page.goto(`/teams/${owner.teamId}/members`);
    await page.getByRole("button", { name: "Invite" }).click();
    await page.getByRole("dialog").getByLabel("Role").selectOption("viewer");
    await page.getByRole("button", { name: "Create invitation" }).click();
    const link = await page.getByLabel("Invitation link").textContent();

    const guest = await browser.newPage();
    await guest.goto(link);
    await guest.getByRole("link", { name: "Create an account" }).click();
    await guest.getByLabel("Name").fill("Guest");
    await guest.getByLabel("Email").fill(newEmail());
    await guest.getByLabel("Password").fill(PASSWORD);
    await guest.getByRole("button", { name: "Sign up" }).click();
    await guest.getByRole("button", { name: "Join the team" }).click();
    await expect(guest.getByRole("button", { name: "Team: Owner’s team" })).toBeVisible();
    await expect(guest.getByRole("button", { name: "New project" })).toHaveCount(0);
    await guest.goto(link);
    await expect(guest.getByText("has been used")).toBeVisible();
    await guest.close();

    await page.reload();
    await page.getByLabel("Role of Guest").selectOption("editor");
    await expect(page.getByLabel("Role of Guest")).toHaveValue("editor");
    await page.getByRole("link", { name: "Audit log" }).click();
    await expect(page.getByRole("listitem")).toContainText([
      "Owner made Guest editor",
      "Guest joined as viewer",
      "Owner invited",
    ]);
  });

  test("nobody rises above their own role, and a team keeps an owner", async ({ owner }) => {
    const { teamId } = owner;
    const admin = await addTeammate(owner, "admin");
    const [ownerId, adminId] = (await owner.api.teams.members.query({ teamId })).map(({ userId }) => userId);
    for (const attempt of [
      () => admin.api.teams.changeRole.mutate({ teamId, userId: adminId, role: "owner" }),
      () => admin.api.teams.changeRole.mutate({ teamId, userId: ownerId, role: "viewer" }),
      () => admin.api.teams.removeMember.mutate({ teamId, userId: ownerId }),
      () => admin.api.teams.invite.mutate({ teamId, role: "owner" }),
    ]) {
      await expect(attempt()).rejects.toThrow("needs the owner role");
    }
    await expect(owner.api.teams.leave.mutate({ teamId })).rejects.toThrow("needs an owner");

    const { url } = await owner.api.teams.invite.mutate({ teamId, role: "viewer", email: newEmail() });
    await expect(
      (await signUp(owner.url)).api.teams.acceptInvitation.mutate({ token: url.split("/").at(-1) }),
    ).rejects.toThrow("another address");
  });

  test("an API token reaches only its scopes and its project, until it is revoked or its maker leaves", async ({
    page,
    owner,
  }) => {
    const { teamId } = owner;
    const [ours, other] = [await createProject(owner, "library", { name: "Ours" }), await createProject(owner)];
    const status = async (token, { projectId }, file) =>
      (
        await fetch(`${owner.url}/api/projects/${projectId}/versions/latest/${file}`, {
          headers: { authorization: `Bearer ${token}` },
        })
      ).status;

    await page.goto(`/teams/${teamId}/tokens`);
    await page.getByRole("button", { name: "New token" }).click();
    await page.getByLabel("Name").fill("CI");
    await page.getByLabel("Project").selectOption("Ours");
    await page.getByRole("button", { name: "Create token" }).click();
    const token = await page.getByLabel("API token", { exact: true }).textContent();
    expect(JSON.stringify(await owner.api.teams.tokens.query({ teamId }))).not.toContain(token);
    expect([
      await status(token, ours, "json-schema.tgz"),
      await status(token, ours, "source.zip"),
      await status(token, other, "typescript.zip"),
    ]).toEqual([200, 403, 404]);

    await page.getByRole("button", { name: "Close" }).click();
    await page.getByRole("button", { name: "Revoke" }).click();
    await page.getByRole("button", { name: "Revoke token" }).click();
    await expect.poll(() => status(token, ours, "typescript.zip")).toBe(401);

    const viewer = await addTeammate(owner, "viewer");
    const theirs = await viewer.api.teams.createToken.mutate({ teamId, name: "Mine", scopes: ["source"] });
    expect(await status(theirs.token, other, "source.zip")).toBe(200);
    await viewer.api.teams.leave.mutate({ teamId });
    expect(await status(theirs.token, other, "source.zip")).toBe(401);
  });

  test("with SMTP and GitHub set, links go by mail and GitHub is offered", async ({ page }) => {
    const mail = await startMailServer();
    const product = await startProduct({
      SMTP_URL: mail.url,
      GITHUB_CLIENT_ID: "client-id",
      GITHUB_CLIENT_SECRET: "client-secret",
    });
    try {
      const user = await signUp(product.url);
      const { url } = await user.api.teams.invite.mutate({
        teamId: user.teamId,
        role: "editor",
        email: "invited@example.com",
      });
      expect(mail.messages[0]).toContain("To: invited@example.com");
      expect(mail.messages[0]).toContain(url);

      await page.goto(`${product.url}/forgot-password`);
      await page.getByLabel("Email").fill(user.email);
      await page.getByRole("button", { name: "Send a reset link" }).click();
      await expect.poll(() => mail.messages).toHaveLength(2);
      await page.goto(/http:\S+/.exec(mail.messages[1])[0]);
      await page.getByLabel("New password").fill("another good password");
      await page.getByRole("button", { name: "Change password" }).click();
      await expect(page.getByText("Your password is changed")).toBeVisible();
      await expect(user.api.teams.list.query()).rejects.toThrow("Sign in again");

      await page.goto(`${product.url}/sign-in`);
      await expect(page.getByRole("button", { name: "Continue with GitHub" })).toBeVisible();
      const social = await page.request.post(`${product.url}/api/auth/sign-in/social`, {
        data: { provider: "github" },
        headers: { origin: product.url },
      });
      expect((await social.json()).url).toMatch(
        /^https:\/\/github\.com\/login\/oauth\/authorize\?.*client_id=client-id/,
      );

      await page.getByLabel("Email").fill(user.email);
      await page.getByLabel("Password").fill("another good password");
      await page.getByRole("button", { name: "Sign in" }).click();
      await expect(page.getByRole("heading", { name: "Projects" })).toBeVisible();
    } finally {
      await product.stop();
      mail.close();
    }
  });
});
