import { readdirSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { repositoryPath } from "@typeloom/testing";
import { filesOf } from "@typeloom/workspace/draft-document";
import * as Y from "yjs";
import type { Account } from "./account.ts";
import { createProject, type Source } from "./projects.ts";

const ADDITION = `define

attribute wish-note, value string;
entity wisher, owns wish-note @key, plays wishing:wisher;
relation wishing, relates wisher;
`;

/** Every page of the app, as its folder names it, such as `/projects/[projectId]/design`. */
export const ROUTES = readdirSync(repositoryPath("apps", "web", "src", "app"), { recursive: true, encoding: "utf8" })
  .map((path) => `/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith("/page.tsx"))
  .map((path) => path.replace(/\/page\.tsx$|\/\(\w+\)/g, "") || "/")
  .sort();

/** Gives every page something to show: a deployment, a second version, a change request and an invitation. */
export async function furnish(owner: Account, source: Source): Promise<(route: string) => string> {
  const { api, teamId } = owner;
  const { projectId } = await createProject(owner, source, { deploy: true });
  const { id: branchId } = await api.branches.create.mutate({ projectId, name: "wishes" });
  const doc = new Y.Doc();
  filesOf(doc).set("schema/wishes.tql", new Y.Text(ADDITION));
  await api.liveDraft.push.mutate({
    projectId,
    branchId,
    update: Buffer.from(Y.encodeStateAsUpdate(doc)).toString("base64"),
  });
  await api.versions.save.mutate({ projectId, branchId, message: "Add wishes" });
  await api.review.open.mutate({ projectId, branchId, title: "Add wishes", description: "" });
  const { url } = await api.teams.invite.mutate({ teamId, role: "viewer" });
  const values: Record<string, string> = { teamId, projectId, number: "1", token: url.slice(url.lastIndexOf("/") + 1) };
  return (route) => route.replace(/\[(\w+)\]/g, (_, name) => values[name] ?? name);
}

/** Opens a page, and waits until nothing on it is still loading. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await page.locator("h1").first().waitFor({ state: "attached" });
  await expect(page.getByRole("status").filter({ hasText: /Loading|Arranging/ })).toHaveCount(0);
}
