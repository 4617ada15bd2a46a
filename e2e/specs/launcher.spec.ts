import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { repositoryPath, temporaryFolder } from "@typeloom/testing";
import getPort from "get-port";
import { signUp } from "../support/account.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject } from "../support/projects.ts";

/** What `npm start` runs, less the build, which would replace the files that other tests are being served. */
const LAUNCH = `await (await import("./apps/launcher/src/launch.ts")).launch("production", () => {})`;

function start(folder, port) {
  const env = { PATH: process.env.PATH, PORT: String(port), TYPELOOM_DATA: folder };
  const child = spawn("node", ["--import", "tsx", "--input-type=module", "--eval", LAUNCH], {
    cwd: repositoryPath(),
    env,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const ended = once(child, "close").then(([code]) => ({ code, output }));
  const ready = () => expect.poll(() => output, { timeout: 120_000 }).toContain(`ready at http://127.0.0.1:${port}`);
  return { ready, ended, stop: (signal) => child.kill(signal) && ended };
}

test("the launcher refuses a taken port or folder, stops everything, and keeps everything", async () => {
  const scratch = temporaryFolder();
  const [folder, port] = [join(scratch.path, "data"), await getPort()];
  const isUp = () =>
    fetch(`http://127.0.0.1:${port}/api/health`).then(
      ({ ok }) => ok,
      () => false,
    );
  let running = start(folder, port);
  try {
    await running.ready();
    const user = await signUp(`http://127.0.0.1:${port}`);
    const { projectId, environmentId } = await createProject(user, "library", { deploy: true });

    expect(await start(folder, await getPort()).ended).toEqual({
      code: 1,
      output: expect.stringContaining(`already running on ${folder}`),
    });
    expect(await start(join(scratch.path, "other"), port).ended).toEqual({
      code: 1,
      output: expect.stringContaining(`Port ${port} is already in use`),
    });

    expect(await running.stop("SIGINT")).toEqual({ code: 0, output: expect.stringContaining("has stopped") });
    expect(await isUp()).toBe(false);

    running = start(folder, port);
    await running.ready();
    await running.stop("SIGKILL");
    await expect.poll(isUp).toBe(false);

    running = start(folder, port);
    await running.ready();
    expect(await user.api.data.counts.query({ projectId, environmentId })).toMatchObject({ book: 11 });
  } finally {
    await running.stop("SIGINT");
    scratch.remove();
  }
});
