import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { branchName } from "../branches/branches.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { id } from "../platform/inputs.ts";
import { announce } from "../platform/project-events.ts";
import { randomToken } from "../platform/secrets.ts";
import { transact } from "../platform/transact.ts";
import { listBranches, remoteOf } from "./remote/remote.ts";
import { providerName } from "./webhooks/providers.ts";

export const linkInput = z.object({
  provider: providerName,
  url: z
    .url({
      protocol: /^https?$/,
      abort: true,
      error: "Enter the repository's HTTPS clone address. SSH is not supported.",
    })
    .max(500)
    .refine(
      (text) => !new URL(text).username && !new URL(text).password,
      "Leave the credentials out of the address, and enter the token below.",
    )
    .transform((text) => new URL(text).origin + new URL(text).pathname.replace(/\/+$/, "")),
  folder: z
    .string()
    .max(300)
    .transform((text) =>
      text
        .trim()
        .split("/")
        .filter((part) => part && part !== ".")
        .join("/"),
    )
    .refine(
      (path) => !/(^|\/)(\.\.|\.git)(\/|$)|[\\\p{Cc}]/iu.test(path),
      "The folder must be a path inside the repository, as in db/typedb.",
    ),
  /** Left out, it keeps the stored token for as long as the host stays the same. */
  token: z
    .string()
    .trim()
    .max(2000)
    .regex(/^[ -~]*$/, "A token holds only plain ASCII characters.")
    .optional(),
  branches: z.array(z.object({ environmentId: id, branch: branchName })).max(50),
});

export async function getLink({ db, settings, projectId }: ProjectScope) {
  const link = await db.gitLink.findUnique({ where: { projectId } });
  if (!link) return null;
  const { provider, url, folder, token } = link;
  return {
    provider: providerName.parse(provider),
    url,
    folder,
    hasToken: token !== null,
    webhookUrl: `${settings.TYPELOOM_URL}/api/webhooks/${projectId}`,
  };
}

/** Reaches the repository first, so that a wrong address or token is reported at once. A new link returns its secret, once. */
export async function saveLink(
  scope: ProjectScope,
  { provider, url, folder, branches, ...input }: z.infer<typeof linkInput>,
) {
  const { projectId, vault } = scope;
  const old = await scope.db.gitLink.findUnique({ where: { projectId } });
  const kept = old && new URL(old.url).origin === new URL(url).origin ? old.token : null;
  const fields = { provider, url, folder, token: input.token ? vault.seal(input.token) : kept };
  await listBranches(remoteOf(scope, fields));

  const secret = randomToken();
  return transact(scope, async ({ db }) => {
    await db.gitLink.upsert({
      where: { projectId },
      update: fields,
      create: { ...fields, projectId, webhookSecret: vault.seal(secret) },
    });
    await db.environment.updateMany({ where: { projectId }, data: { gitBranch: null } });
    for (const { environmentId, branch } of branches) {
      const { count } = await db.environment.updateMany({
        where: { id: environmentId, projectId, branchId: null },
        data: { gitBranch: branch },
      });
      if (count === 0) throw new WorkspaceError("not-found", "That environment does not exist.");
    }
    await audit(db, scope, "git.link", `linked ${url}`);
    await announce(db, projectId);
    return { secret: old ? null : secret };
  });
}

export function renewWebhookSecret(scope: ProjectScope): Promise<{ secret: string }> {
  const { projectId } = scope;
  const secret = randomToken();
  return transact(scope, async ({ db }) => {
    found(await db.gitLink.findUnique({ where: { projectId } }), "git link");
    await db.gitLink.update({ where: { projectId }, data: { webhookSecret: scope.vault.seal(secret) } });
    await audit(db, scope, "git.secret", "renewed the webhook secret");
    return { secret };
  });
}

export function removeLink(scope: ProjectScope): Promise<void> {
  const { projectId } = scope;
  return transact(scope, async ({ db }) => {
    const { url } = found(await db.gitLink.findUnique({ where: { projectId } }), "git link");
    await db.gitLink.delete({ where: { projectId } });
    await db.environment.updateMany({ where: { projectId }, data: { gitBranch: null } });
    await audit(db, scope, "git.unlink", `unlinked ${url}`);
    await announce(db, projectId);
  });
}
