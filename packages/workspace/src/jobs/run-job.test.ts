import { randomUUID } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { WorkspaceError } from "../platform/errors.ts";
import { transact } from "../platform/transact.ts";
import { useWorkspace } from "../testing/use-workspace.ts";
import { startWorker } from "../worker/start-worker.ts";
import { claim } from "./claim.ts";
import { enqueue } from "./enqueue.ts";
import { runJob } from "./run-job.ts";

const workspace = useWorkspace();

function add({ teamId = randomUUID(), serialKey, name = "job" } = {}) {
  return transact(workspace(), (tx) => enqueue(tx, { teamId }, "validate", { versionId: name }, { serialKey }));
}
const read = (id) => workspace().db.job.findUnique({ where: { id } });
const makeDue = (id) => workspace().db.job.update({ where: { id }, data: { dueAt: new Date(0) } });
const run = (id, handler) => runJob(workspace(), { validate: handler }, id);

test("a job sent twice runs once, and keeps its result and log", async () => {
  const id = await add();
  const handler = { run: vi.fn(async ({ report }) => report(0.5, "half\0way") ?? { answer: 42 }) };
  await Promise.all([run(id, handler), run(id, handler)]);
  expect(handler.run).toHaveBeenCalledTimes(1);
  expect(await read(id)).toMatchObject({
    status: "succeeded",
    progress: 1,
    log: ["half\uFFFDway"],
    result: { answer: 42 },
  });
});

test("a job is not accepted when its transaction fails", async () => {
  const teamId = randomUUID();
  const failing = transact(workspace(), async (tx) => {
    await enqueue(tx, { teamId }, "validate", { versionId: "v" });
    throw new Error("undone");
  });
  await expect(failing).rejects.toThrow("undone");
  expect(await workspace().db.job.count({ where: { teamId } })).toBe(0);
});

test("a job waits for the earlier ones with its serial key", async () => {
  const options = { teamId: randomUUID(), serialKey: randomUUID() };
  const [first, second] = [await add(options), await add(options)];
  expect(await claim(workspace(), second)).toBeNull();
  await run(first, { run: async () => {} });
  expect(await claim(workspace(), second)).toMatchObject({ status: "running" });
});

test("one team fills half a lane at most", async () => {
  const teamId = randomUUID();
  const ids = [await add({ teamId }), await add({ teamId }), await add({ teamId })];
  const claimed = await Promise.all(ids.map((id) => claim(workspace(), id)));
  expect(claimed.filter(Boolean)).toHaveLength(2);
  expect(await claim(workspace(), await add())).not.toBeNull();
});

test("a worker that lost its job cannot overwrite the outcome of the one that took over", async () => {
  const id = await add();
  const failed = vi.fn();
  async function stall() {
    await vi.waitFor(async () => {
      await makeDue(id);
      await run(id, { run: async () => "second" });
      expect((await read(id)).status).toBe("succeeded");
    }, 60_000);
    throw new WorkspaceError("invalid", "too late");
  }
  await run(id, { run: stall, failed });
  expect(await read(id)).toMatchObject({ status: "succeeded", result: "second", attempts: 2 });
  expect(failed).not.toHaveBeenCalled();
});

test.each([
  ["a refusal fails at once", new WorkspaceError("invalid", "Bad schema."), 1, "Bad schema."],
  ["an outage is tried until the attempts run out", new WorkspaceError("unavailable", "Down."), 8, "Down."],
  [
    "a fault of ours is tried a few times, and its text is kept from users",
    new Error("secret"),
    4,
    expect.not.stringContaining("secret"),
  ],
])("%s", async (_, thrown, attempts, error) => {
  const id = await add();
  const handler = { run: () => Promise.reject(thrown), failed: vi.fn() };
  for (let round = 0; round < 10; round++) {
    await makeDue(id);
    await run(id, handler);
  }
  expect(await read(id)).toMatchObject({ status: "failed", attempts, error });
  expect(handler.failed).toHaveBeenCalledTimes(1);
});

test("a worker finds jobs that the queue never heard of, and runs them in order", async () => {
  const [teamId, serialKey] = [randomUUID(), randomUUID()];
  for (const versionId of ["a", "b", "c"]) {
    await workspace().db.job.create({
      data: { teamId, serialKey, kind: "diff", lane: "quick", payload: { versionId } },
    });
  }
  const order = [];
  const handlers = {
    validate: { run: async () => {} },
    diff: { run: async (_, { versionId }) => void order.push(versionId) },
  };
  onTestFinished(startWorker(workspace(), handlers).stop);
  await expect.poll(() => order, { timeout: 60_000 }).toEqual(["a", "b", "c"]);
});
