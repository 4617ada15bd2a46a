import fc from "fast-check";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { DraftDocument } from "./draft-document.ts";

const sync = (a, b) => {
  Y.applyUpdate(a.doc, Y.encodeStateAsUpdate(b.doc));
  Y.applyUpdate(b.doc, Y.encodeStateAsUpdate(a.doc));
};

const position = fc.option(fc.record({ x: fc.nat(999), y: fc.nat(999) }, { noNullPrototype: true }), {
  nil: undefined,
});
const patch = fc.dictionary(fc.constantFrom("type:a", "type:b", "type:c"), position);

it("keeps layout.json valid when two people move cards at once, with one of their positions for each", () => {
  fc.assert(
    fc.property(patch, patch, patch, patch, (start, mine, theirs, later) => {
      const [me, them] = [new DraftDocument(), new DraftDocument()];
      me.patchLayout(start);
      sync(me, them);
      me.patchLayout(mine);
      them.patchLayout(theirs);
      sync(me, them);
      const { version, ...merged } = JSON.parse(me.tree()["layout.json"]);
      for (const [key, at] of Object.entries(merged)) expect([start[key], mine[key], theirs[key]]).toContainEqual(at);
      me.patchLayout(later);
      expect(JSON.parse(me.tree()["layout.json"])).toEqual({ ...merged, ...later, version });
    }),
  );
});

it("undoes only one's own changes", () => {
  const [me, them] = [new DraftDocument(), new DraftDocument()];
  const append = (draft, text) => {
    const end = draft.tree().f.length;
    draft.undoable(() => draft.applySteps([{ path: "f", edits: [{ span: { start: end, end }, text }] }]));
    sync(me, them);
  };
  me.writeFile("f", "start");
  append(me, " mine");
  append(them, " theirs");
  me.history.undo();
  expect(me.tree().f).toBe("start theirs");
});
