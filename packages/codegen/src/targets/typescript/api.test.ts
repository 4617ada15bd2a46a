import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { apiProject, apiVerdicts } from "../../testing/api-project.ts";
import { createConsumer } from "../../testing/consumer.ts";
import { bundleOf, contentsOf, projectOf } from "../../testing/projects.ts";

const consumer = createConsumer();
const bundle = bundleOf(apiProject, "typescript", "tasks");
let api;
let server;

beforeAll(async () => {
  consumer.install(bundle);
  api = await consumer.load(bundle, "api");
  server = await startTestServer();
});

afterAll(async () => {
  await server.close();
  consumer.remove();
});

test.each(apiVerdicts)("%s takes %j: %s", (model, body, isValid) => {
  expect(api[model].safeParse(body).success).toBe(isValid);
});

test("fills in defaults and synced fields, but not in a patch", () => {
  expect(api.TaskCreate.parse({ display_id: "T-1", summary: "s" })).toMatchObject({
    kind: "task",
    state: "open",
    story_points: 3,
    revision: 1,
  });
  expect(api.NoteCreate.parse({ display_id: "N-1", body: "b" })).toMatchObject({ summary: "b", body: "b" });
  expect(api.NoteCreate.parse({ display_id: "N-1", body: "b", summary: "s" })).toMatchObject({
    summary: "s",
    body: "b",
  });
  expect(api.TaskPatch.parse({})).toEqual({ kind: "task" });
});

test("leaves out excluded types and variants", () => {
  expect(Object.keys(api)).toEqual(
    expect.arrayContaining(["BaseArtifactOut", "ArtifactPatch", "CardOut", "DisplayId"]),
  );
  expect(Object.keys(api).filter((name) => /^Counter|^CardPatch/.test(name))).toEqual([]);
  const plain = bundleOf(projectOf("define entity a;", {}), "typescript");
  expect(plain.files.map(({ path }) => path)).not.toContain("api.js");
});

test("a body goes into the database and comes back as JSON", async () => {
  const db = (await consumer.load(bundle)).connect(await server.create(...contentsOf(apiProject)));
  const dueAt = "2024-06-01T00:00:00.000000001+01:00[Europe/London]";
  const task = await db.task.insert(
    api.toInput(api.TaskCreate.parse({ display_id: "T-1", summary: "s", due_at: dueAt, id_: "x" })),
  );
  const note = await db.note.insert(
    api.toInput(api.CardCreate.parse({ kind: "note", display_id: "N-1", summary: "s", colour: "red" })),
  );
  const patched = await db.note.update(
    { displayId: "N-1" },
    api.toPatch(api.NotePatch.parse({ view_count: "9007199254740993" })),
  );
  const edge = await db.blocking.insert(
    api.toInput(api.EdgeCreate.parse({ kind: "blocking", blocker: task.iid, blocked: [note.iid] })),
  );

  const sent = (model, row) => model.parse(JSON.parse(JSON.stringify(api.toOut(row))));
  expect(sent(api.NodeOut, task)).toMatchObject({
    id: task.iid,
    id_: "x",
    kind: "task",
    due_at: dueAt,
    story_points: 3,
  });
  expect(sent(api.NodeOut, patched)).toMatchObject({ view_count: "9007199254740993" });
  expect(sent(api.EdgeOut, edge)).toMatchObject({
    blocker: { id: task.iid, kind: "task" },
    blocked: [{ kind: "note" }],
  });
  const misplaced = api.CardCreate.parse({ kind: "note", display_id: "N-2", summary: "s", story_points: 1 });
  await expect(db.note.insert(api.toInput(misplaced))).rejects.toThrow("storyPoints");
});

test("the declarations follow the options", () => {
  const text = `import { type BaseArtifactOut, type TaskOut, TaskPatch } from "tasks-client/api";
    declare const task: TaskOut;
    export const shared: BaseArtifactOut = task;
    export const id: string = task.display_id;
    // @ts-expect-error: left out of the patch
    TaskPatch.parse({}).display_id;`;
  expect(consumer.typeCheck([{ path: "use.ts", text }])).toBe("");
});
