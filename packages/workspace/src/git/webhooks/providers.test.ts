import { createHmac } from "node:crypto";
import { describe, expect, test } from "vitest";
import { providerOf } from "./providers.ts";
import { readEvent } from "./read-event.ts";

const SECRET = "the secret";
const commit = "a".repeat(40);
const hex = (body, secret) => createHmac("sha256", secret).update(body).digest("hex");
const pullRequest = (action) => ({ action, number: 7, pull_request: { head: { sha: commit }, base: { ref: "main" } } });

const PROVIDERS = {
  github: {
    sign: (body, secret) => ({ "X-Hub-Signature-256": `sha256=${hex(body, secret)}` }),
    push: { "X-GitHub-Event": "push" },
  },
  gitea: { sign: (body, secret) => ({ "X-Gitea-Signature": hex(body, secret) }), push: { "X-Gitea-Event": "push" } },
  gitlab: { sign: (_, secret) => ({ "X-Gitlab-Token": secret }), push: { "X-Gitlab-Event": "Push Hook" } },
  generic: { sign: (body, secret) => ({ "X-Typeloom-Signature": `sha256=${hex(body, secret)}` }), push: {} },
};

function read(provider, headers, payload) {
  const body = typeof payload === "string" ? payload : JSON.stringify(payload);
  return readEvent(providerOf({ provider }), new Headers(headers), Buffer.from(body));
}

describe.each(Object.entries(PROVIDERS))("%s", (provider, { sign, push }) => {
  test("accepts only the right secret", () => {
    const body = Buffer.from('{ "spaced":  "é" }');
    const verify = (headers) => providerOf({ provider }).verify(new Headers(headers), body, SECRET);
    expect([verify(sign(body, SECRET)), verify(sign(body, "another")), verify(sign(body, "")), verify({})]).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("reads a push, as JSON or as a form", () => {
    const payload = { ref: "refs/heads/feature/ü", after: commit };
    const event = { kind: "push", branch: "feature/ü", commit };
    expect(read(provider, push, payload)).toEqual(event);
    expect(read(provider, push, String(new URLSearchParams({ payload: JSON.stringify(payload) })))).toEqual(event);
  });

  test("passes over tags and deleted branches", () => {
    expect(read(provider, push, { ref: "refs/tags/v1", after: commit })).toEqual({
      kind: "other",
      description: "Tag v1",
    });
    expect(read(provider, push, { ref: "refs/heads/old", after: "0".repeat(40) })).toEqual({
      kind: "other",
      description: "Branch old deleted",
    });
  });

  test("names what is wrong with a payload", () => {
    expect(() => read(provider, push, "<xml/>")).toThrow("neither JSON nor a form");
    expect(() => read(provider, push, { ref: "refs/heads/main", after: "--upload-pack" })).toThrow("valid after");
  });
});

test("a pull request is checked when it gets new code, and not otherwise", () => {
  const checked = { kind: "pull-request", number: 7, commit, baseBranch: "main", ref: "refs/pull/7/head" };
  expect(read("github", { "X-GitHub-Event": "pull_request" }, pullRequest("synchronize"))).toEqual(checked);
  expect(read("gitea", { "X-Gitea-Event": "pull_request" }, pullRequest("synchronized"))).toEqual(checked);
  expect(read("github", { "X-GitHub-Event": "pull_request" }, pullRequest("labeled")).kind).toBe("other");

  const hook = { "X-Gitlab-Event": "Merge Request Hook" };
  const update = { iid: 7, action: "update", target_branch: "main", last_commit: { id: commit } };
  expect(read("gitlab", hook, { object_attributes: { ...update, oldrev: "b" } })).toEqual({
    ...checked,
    ref: "refs/merge-requests/7/head",
  });
  expect(read("gitlab", hook, { object_attributes: update }).kind).toBe("other");
});

test.each([
  ["github", "https://github.com/o/r.git", "https://api.github.com/repos/o/r/statuses/c"],
  ["github", "https://git.example.com/o/r", "https://git.example.com/api/v3/repos/o/r/statuses/c"],
  ["gitea", "https://example.com/gitea/o/r.git", "https://example.com/gitea/api/v1/repos/o/r/statuses/c"],
  ["gitlab", "https://example.com/g/sub/r.git", "https://example.com/api/v4/projects/g%2Fsub%2Fr/statuses/c"],
])("%s at %s takes a status at its own API", (provider, repository, url) => {
  expect(providerOf({ provider }).statusCall(new URL(repository), "token", { commit: "c" }).url).toBe(url);
});
