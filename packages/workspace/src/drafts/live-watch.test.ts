import { expect, it, onTestFinished } from "vitest";
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { closeWorkspace, openWorkspace } from "../platform/workspace.ts";
import { createProject } from "../projects/create-project.ts";
import { newTeam, useWorkspace } from "../testing/use-workspace.ts";
import { filesOf, treeOf } from "./document.ts";
import { announcePresence, getDraft, pushDraftUpdate, watchDraft } from "./index.ts";

const workspace = useWorkspace();
const PATH = "schema/main.tql";

async function newDraft() {
  const team = await newTeam(workspace());
  const { id: projectId } = await createProject(team, { name: "Draft", source: { kind: "empty" } });
  const { id: branchId } = await team.db.branch.findFirstOrThrow({ where: { projectId } });
  return { scope: { ...team, projectId }, branchId };
}

/** Watches through connections of its own, as another web process would. */
function watchElsewhere(scope, branchId) {
  const other = openWorkspace(scope.settings, "other");
  onTestFinished(() => closeWorkspace(other));
  const events = watchDraft({ ...scope, ...other }, branchId);
  return async () => Buffer.from((await events.next()).value.update, "base64");
}

function updateOf(change, doc = new Y.Doc()) {
  const before = Y.encodeStateVector(doc);
  change(doc);
  return Y.encodeStateAsUpdate(doc, before);
}

it("sends the whole draft, and then changes and presence from another process", async () => {
  const { scope, branchId } = await newDraft();
  const next = watchElsewhere(scope, branchId);
  const [mine, theirs] = [new Y.Doc(), new Y.Doc()];
  const whole = await next();
  for (const doc of [mine, theirs]) Y.applyUpdate(doc, whole);

  await pushDraftUpdate(
    scope,
    branchId,
    updateOf((doc) => filesOf(doc).get(PATH).insert(7, "entity 🐈;"), mine),
  );
  Y.applyUpdate(theirs, await next());
  expect(treeOf(theirs)[PATH]).toBe("define\nentity 🐈;");

  const [me, them] = [new Awareness(mine), new Awareness(theirs)];
  me.setLocalState({ selected: "cat", user: { name: "Someone else", color: "red; position: fixed" } });
  await announcePresence(scope, branchId, encodeAwarenessUpdate(me, [mine.clientID]));
  applyAwarenessUpdate(them, await next(), null);
  expect(them.getStates().get(mine.clientID)).toMatchObject({
    selected: "cat",
    user: { name: "Owner", color: expect.stringMatching(/^#\w{6}$/) },
  });
  for (const doc of [mine, theirs]) doc.destroy();
});

it("refuses anything but text in project files, and keeps the draft", async () => {
  const { scope, branchId } = await newDraft();
  const before = await getDraft(scope, branchId);
  for (const update of [
    new Uint8Array([255, 255, 255]),
    updateOf((doc) => doc.getMap("files").set(PATH, null)),
    updateOf((doc) => filesOf(doc).set("../outside.tql", new Y.Text("x"))),
    updateOf((doc) => doc.getMap("other").set(PATH, new Y.Text("x"))),
  ]) {
    await expect(pushDraftUpdate(scope, branchId, update)).rejects.toMatchObject({ kind: "invalid" });
  }
  await expect(announcePresence(scope, branchId, new Uint8Array([9, 9]))).rejects.toMatchObject({ kind: "invalid" });
  expect(await getDraft(scope, branchId)).toEqual(before);
});

it("lets neither a viewer nor another project change a draft", async () => {
  const [{ scope, branchId }, other] = [await newDraft(), await newDraft()];
  const update = updateOf((doc) => filesOf(doc).set("schema/new.tql", new Y.Text("define")));
  await expect(pushDraftUpdate({ ...scope, role: "viewer" }, branchId, update)).rejects.toMatchObject({
    kind: "forbidden",
  });
  await expect(pushDraftUpdate(other.scope, branchId, update)).rejects.toMatchObject({ kind: "not-found" });
  await expect(watchDraft(other.scope, branchId).next()).rejects.toMatchObject({ kind: "not-found" });
});
