import { z } from "zod";
import { sameSecret } from "../../platform/secrets.ts";
import {
  type CommitStatus,
  commitId,
  type GitEvent,
  hmac,
  otherEvent,
  type Provider,
  pushEvent,
  refName,
  repositoryPath,
} from "./provider.ts";

const push = z.object({ pusher: z.object({ email: z.string().nullish() }).nullish() });
const pullRequest = z.object({
  action: z.string().max(80),
  number: z.number().int().positive(),
  pull_request: z.object({ head: z.object({ sha: commitId }), base: z.object({ ref: refName }) }),
});

/** Gitea's is the last. */
const NEW_CODE = ["opened", "reopened", "synchronize", "synchronized"];

/** Gitea sends the same payloads under its own headers. */
function parse(name: string | null, payload: unknown): GitEvent {
  if (name === "push") return pushEvent(payload, push.parse(payload).pusher?.email);
  if (name !== "pull_request") return otherEvent(name);
  const { action, number, pull_request } = pullRequest.parse(payload);
  if (!NEW_CODE.includes(action)) return { kind: "other", description: `Pull request ${number} ${action}` };
  return {
    kind: "pull-request",
    number,
    ref: `refs/pull/${number}/head`,
    commit: pull_request.head.sha,
    baseBranch: pull_request.base.ref,
  };
}

const statusBody = ({ passed, description, url }: CommitStatus) => ({
  state: passed ? "success" : "failure",
  context: "typeloom",
  description,
  target_url: url,
});

export const github: Provider = {
  verify: (headers, body, secret) => sameSecret(headers.get("x-hub-signature-256"), `sha256=${hmac(secret, body)}`),
  deliveryId: (headers) => headers.get("x-github-delivery"),
  parse: (headers, payload) => parse(headers.get("x-github-event"), payload),
  tokenUser: "x-access-token",
  statusCall(repository, token, status) {
    const api = repository.host === "github.com" ? "https://api.github.com" : `${repository.origin}/api/v3`;
    return {
      url: `${api}/repos/${repositoryPath(repository)}/statuses/${status.commit}`,
      headers: { authorization: `Bearer ${token}`, accept: "application/vnd.github+json" },
      body: statusBody(status),
    };
  },
};

export const gitea: Provider = {
  verify: (headers, body, secret) => sameSecret(headers.get("x-gitea-signature"), hmac(secret, body)),
  deliveryId: (headers) => headers.get("x-gitea-delivery"),
  parse: (headers, payload) => parse(headers.get("x-gitea-event"), payload),
  tokenUser: "oauth2",
  statusCall(repository, token, status) {
    // Gitea may be served below a path of its own, which comes before the owner and the name.
    const segments = repositoryPath(repository).split("/");
    const path = [...segments.slice(0, -2), "api/v1/repos", ...segments.slice(-2), "statuses", status.commit];
    return {
      url: `${repository.origin}/${path.join("/")}`,
      headers: { authorization: `token ${token}` },
      body: statusBody(status),
    };
  },
};
