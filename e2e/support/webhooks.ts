import { createHmac, randomUUID } from "node:crypto";
import type { Account } from "./account.ts";
import { GIT_TOKEN } from "./git-server.ts";
import { settled, type TestProject, until } from "./projects.ts";

/** Links the repository's `db` folder, with development following main, and plays GitHub's part. */
export async function linkRepository(account: Account, { projectId, environmentId }: TestProject, url: string) {
  const { api } = account;
  const link = {
    projectId,
    provider: "github" as const,
    url,
    folder: "db",
    token: GIT_TOKEN,
    branches: [{ environmentId, branch: "main" }],
  };
  const secret = (await api.git.saveLink.mutate(link)).secret ?? "";

  async function send(event: string, payload: object, { id = randomUUID() as string, key = secret } = {}) {
    const body = JSON.stringify(payload);
    const signature = `sha256=${createHmac("sha256", key).update(body).digest("hex")}`;
    const headers = {
      "content-type": "application/json",
      "x-github-event": event,
      "x-github-delivery": id,
      "x-hub-signature-256": signature,
    };
    const response = await fetch(`${account.url}/api/webhooks/${projectId}`, { method: "POST", headers, body });
    return { code: response.status, ...(await response.json()) };
  }

  /** The log, newest first, once every delivery and its deployments have been handled. */
  async function handled() {
    const read = async () => (await api.git.deliveries.query({ projectId })).items;
    const deliveries = await until(read, (all) => all.every(({ status }) => status !== "received"));
    for (const { number } of deliveries.flatMap(({ deployments }) => deployments))
      await settled(account, projectId, number);
    return read();
  }

  const announce = (after: string, options?: Parameters<typeof send>[2]) =>
    send("push", { ref: "refs/heads/main", after }, options);
  return {
    send,
    announce,
    handled,
    async deliver(commit: string) {
      await announce(commit);
      return (await handled())[0];
    },
  };
}
