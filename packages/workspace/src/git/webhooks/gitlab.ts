import { z } from "zod";
import { sameSecret } from "../../platform/secrets.ts";
import { commitId, otherEvent, type Provider, pushEvent, refName, repositoryPath } from "./provider.ts";

const push = z.object({ user_email: z.string().nullish() });
const mergeRequest = z.object({
  object_attributes: z.object({
    iid: z.number().int().positive(),
    action: z.string().max(80).optional(),
    /** Present on an update only when it brought commits. */
    oldrev: z.string().nullish(),
    target_branch: refName,
    last_commit: z.object({ id: commitId }),
  }),
});

export const gitlab: Provider = {
  // GitLab sends the secret itself, not a signature.
  verify: (headers, _body, secret) => sameSecret(headers.get("x-gitlab-token"), secret),
  deliveryId: (headers) => headers.get("idempotency-key") ?? headers.get("x-gitlab-event-uuid"),
  parse(headers, payload) {
    const name = headers.get("x-gitlab-event");
    if (name === "Push Hook" || name === "Tag Push Hook") return pushEvent(payload, push.parse(payload).user_email);
    if (name !== "Merge Request Hook") return otherEvent(name);
    const {
      iid: number,
      action = "open",
      oldrev,
      target_branch,
      last_commit,
    } = mergeRequest.parse(payload).object_attributes;
    if (action !== "open" && action !== "reopen" && !(action === "update" && oldrev))
      return { kind: "other", description: `Merge request ${number}: ${action}` };
    return {
      kind: "pull-request",
      number,
      ref: `refs/merge-requests/${number}/head`,
      commit: last_commit.id,
      baseBranch: target_branch,
    };
  },
  tokenUser: "oauth2",
  statusCall: (repository, token, { commit, passed, description, url }) => ({
    url: `${repository.origin}/api/v4/projects/${encodeURIComponent(repositoryPath(repository))}/statuses/${commit}`,
    headers: { authorization: `Bearer ${token}` },
    body: { state: passed ? "success" : "failed", name: "typeloom", description, target_url: url },
  }),
};
