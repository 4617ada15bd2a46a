import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { hasShared, repositoryPath, sharedPath, temporaryFolder } from "@typeloom/testing";
import { connect } from "@typeloom/typedb";
import { expect, it, onTestFinished } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";

const env = { ...process.env, TYPEDB_USERNAME: "admin", TYPEDB_PASSWORD: "password" };

async function serve(...args) {
  const command = ["--import", "tsx", "apps/cli/src/main.ts", "sandbox", "--port", "0", ...args];
  const child = spawn(process.execPath, command, { cwd: repositoryPath(), env, stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  onTestFinished(() => void child.kill("SIGKILL"));
  const [url] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  return { child, exited, url };
}

/** TypeDB means to drop an answer that two branches share, but lets the copy out. See docs/sandbox.md. */
const FAULTS_OF_TYPEDB = [
  "disjunction: Variables appearing outside the disjunction and in only some branches of the disjunction",
];

it.skipIf(!hasShared)("answers the recorded scenarios as TypeDB did", { timeout: 900_000 }, async () => {
  const { url, child, exited } = await serve();
  const report = await new Promise((resolve) => {
    const replay = [sharedPath("tools", "replay.mjs"), url];
    execFile(process.execPath, replay, { env, maxBuffer: 2 ** 26 }, (_error, stdout, stderr) =>
      resolve(stdout + stderr),
    );
  });
  expect(
    Array.from(report.matchAll(/^DIFFERS (.*)$/gm), ([, name]) => name),
    report,
  ).toEqual(FAULTS_OF_TYPEDB);
  expect(report).toMatch(/^\d{4,} passed/m);
  child.kill("SIGTERM");
  expect(await exited).toEqual([0, null]);
});

it("loses no acknowledged commit, and half of none, when killed while writing", { timeout: 900_000 }, async () => {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const ROWS = 20;
  const acknowledged = [];
  let nextBatch = 0;

  const rounds = Number(process.env.SANDBOX_KILLS ?? 3);
  for (let round = 0; round <= rounds; round++) {
    const { url, child, exited } = await serve("--data", folder.path);
    const server = connect({ addresses: url, username: "admin", password: "password" });
    await server.createDatabase("log");
    await server.query("log", "schema", "define entity row, owns batch; attribute batch, value integer;");

    const sizes = "match $r isa row, has batch $b; reduce $n = count groupby $b;";
    const { answers } = await server.query("log", "read", sizes, { answerCountLimit: 1_000_000 });
    const stored = new Set(answers.map(({ data }) => data.b.value));
    expect(acknowledged.filter((batch) => !stored.has(batch))).toEqual([]);
    expect(answers.filter(({ data }) => data.n.value !== ROWS)).toEqual([]);
    if (round === rounds) {
      expect((await runInMemory(["sandbox", "--port", "0", "--data", folder.path])).stderr).toContain(
        `process ${child.pid}`,
      );
      break;
    }

    async function writeBatch() {
      const batch = nextBatch++;
      const givenRows = Array.from({ length: ROWS }, () => ({ b: batch }));
      await server.query("log", "write", "given $b: integer; insert $_ isa row, has batch == $b;", { givenRows });
      acknowledged.push(batch);
    }
    async function writeUntilKilled() {
      try {
        for (;;) await writeBatch();
      } catch (error) {
        if (!child.killed) throw error;
      }
    }
    await writeBatch();
    const writers = Promise.all([writeUntilKilled(), writeUntilKilled(), writeUntilKilled()]);
    await setTimeout(50 + Math.random() * 400);
    child.kill("SIGKILL");
    await Promise.all([writers, exited]);
    server.close();
  }
});

it("says when the port is taken", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  await once(other, "listening");
  const { port } = other.address();
  const { status, stderr } = await runInMemory(["sandbox", "--port", String(port)]);
  other.close();
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is in use`)]);
});

it("takes a port that is no number for a wrong call", async () => {
  expect((await runInMemory(["sandbox", "--port", "http"])).status).toBe(2);
});
