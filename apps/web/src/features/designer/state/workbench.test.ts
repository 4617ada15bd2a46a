import { LAYOUT_PATH } from "@typeloom/model";
import fc from "fast-check";
import { expect, it } from "vitest";
import { DraftDocument } from "../draft/draft-document.ts";
import { Workbench } from "./workbench.ts";

const PATH = "schema/main.tql";
const TREE = {
  [PATH]: `define

# Anyone at all.
entity a,\towns n @key,   # odd spacing
    plays r:p ;
entity b sub a;
relation r, relates p;

attribute n, value string;
`,
  "queries/q.tql": "match $x isa a, has n $n; r (p: $x);",
};

function open(readOnly = false) {
  const draft = new DraftDocument();
  draft.silently(() => {
    for (const [path, text] of Object.entries(TREE)) draft.writeFile(path, text);
  });
  return new Workbench(draft, readOnly);
}

const label = fc.constantFrom("a", "b", "r", "n", "p", "x");
const capability = fc.record({ kind: fc.constantFrom("owns", "relates"), label });
const site = fc.record(
  { kind: fc.constant("type"), label, capability },
  { requiredKeys: ["kind", "label"], noNullPrototype: true },
);
const gestureOf = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const gesture = fc.oneof(
  gestureOf("create-type", { label, typeKind: fc.constantFrom("entity", "relation") }),
  gestureOf("rename", { site, to: label }),
  gestureOf("delete", { site }),
  gestureOf("add-owns", { label, attribute: label, valueType: fc.constant("date") }),
  gestureOf("add-role", { label, role: label }),
  gestureOf("set-supertype", { label, supertype: label }),
  gestureOf("annotate", { site, annotation: fc.constantFrom("@abstract", "@card(1..)") }),
  gestureOf("document", { site, text: fc.string({ unit: "grapheme", maxLength: 8 }) }),
  gestureOf("push-down", { label, capability }),
);

it("restores every file byte for byte as any sequence of gestures is undone, and again as it is redone", () => {
  let undone = 0;
  fc.assert(
    fc.property(fc.array(gesture, { minLength: 8, maxLength: 16 }), (gestures) => {
      const workbench = open();
      const { history, tree } = workbench.draft;
      const trees = [tree()];
      for (const next of gestures) {
        workbench.perform([next]);
        if (history.undoStack.length === trees.length) trees.push(tree());
      }
      for (const earlier of trees.slice(0, -1).reverse()) {
        history.undo();
        undone++;
        expect(tree()).toEqual(earlier);
      }
      while (history.canRedo()) history.redo();
      expect(tree()).toEqual(trees.at(-1));
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 60) },
  );
  expect(undone).toBeGreaterThan(30);
});

it("keeps the last good schema while the text is broken, and refuses gestures", () => {
  const workbench = open();
  const good = workbench.state.schema;
  workbench.draft.files.get(PATH).insert(TREE[PATH].indexOf("entity b"), "entity ");
  expect(workbench.state.schema).toBe(good);
  expect(workbench.perform([{ kind: "add-role", label: "r", role: "q" }])).toMatch(
    /syntax error in schema\/main.tql, line 6/,
  );
});

it("stores positions only once something has been edited", () => {
  const workbench = open();
  workbench.picture = {
    view: "",
    graph: { cards: [], links: [] },
    boxes: new Map([["a", { x: 10, y: 20, width: 1, height: 1 }]]),
  };
  workbench.keepPositions();
  expect(workbench.state.tree[LAYOUT_PATH]).toBeUndefined();
  workbench.patchLayout({ "type:a": { x: 50, y: 60 } });
  workbench.draft.history.undo();
  expect(workbench.state.layout.positions.get("a")).toEqual({ x: 10, y: 20 });
});

it("lets a viewer change nothing", () => {
  const workbench = open(true);
  expect(workbench.perform([{ kind: "add-role", label: "r", role: "q" }])).toBe("Viewers cannot change the draft.");
  workbench.patchLayout({ "type:a": { x: 0, y: 0 } });
  workbench.replaceTree({});
  expect(workbench.state.tree).toEqual(TREE);
});
