import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { buffer, json } from "node:stream/consumers";
import { temporaryFolder } from "@typeloom/testing";

export const GIT_TOKEN = "token-for-tests";

const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

/** A private repository served by `git http-backend` on loopback, a work tree that pushes to it, and a status API. */
export async function startGitServer() {
  const folder = temporaryFolder();
  const [bare, work] = [join(folder.path, "team", "repository.git"), join(folder.path, "work")];
  const gitIn = (cwd: string, ...args: string[]) =>
    execFileSync("git", args, { cwd, env: GIT_ENV, encoding: "utf8", stdio: "pipe" }).trim();
  gitIn(folder.path, "init", "--bare", "--initial-branch=main", bare);
  gitIn(folder.path, "init", "--initial-branch=main", work);

  const statuses: unknown[] = [];
  const server = createServer(async (request, response) => {
    const { authorization } = request.headers;
    if (request.url?.startsWith("/api/") && authorization === `Bearer ${GIT_TOKEN}`) {
      statuses.push({ path: request.url, body: await json(request) });
      return response.writeHead(201).end();
    }
    if (authorization !== `Basic ${btoa(`x-access-token:${GIT_TOKEN}`)}`) return response.writeHead(401).end();
    return serveGit(folder.path, request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const git = (...args: string[]) => gitIn(work, ...args);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/team/repository.git`,
    statuses,
    work,
    git,
    onServer: (...args: string[]) => gitIn(bare, ...args),
    /** Commits the files, pushes to `ref`, and returns the commit. */
    commit(files: Record<string, string>, { ref = "refs/heads/main", email = "author@example.com" } = {}): string {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(work, path)), { recursive: true });
        writeFileSync(join(work, path), text);
      }
      git("add", "--all");
      git(
        "-c",
        "user.name=Author",
        "-c",
        `user.email=${email}`,
        "commit",
        "--allow-empty",
        "--message",
        "Change the schema",
      );
      git("push", "--force", bare, `HEAD:${ref}`);
      return git("rev-parse", "HEAD");
    },
    close(): void {
      server.close().closeAllConnections();
      folder.remove();
    },
  };
}

async function serveGit(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, search } = new URL(request.url ?? "/", "http://127.0.0.1");
  const backend = spawn("git", ["http-backend"], {
    env: {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: "1",
      REMOTE_USER: "tests",
      REQUEST_METHOD: request.method,
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
      CONTENT_TYPE: request.headers["content-type"],
    },
    stdio: ["pipe", "pipe", "ignore"],
  });
  request.pipe(backend.stdin).on("error", () => {});
  const output = await buffer(backend.stdout);
  const split = output.indexOf("\r\n\r\n");
  const lines = output.toString("latin1", 0, split).split("\r\n");
  const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
  response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(split + 4));
}
