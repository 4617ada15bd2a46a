import { projectOf } from "./projects.ts";

const SCHEMA = `define
attribute display-id, value string;
attribute id, value string;
attribute summary, value string;
attribute body, value string;
attribute due-at, value datetime-tz;
attribute story-points, value integer @range(0..100);
attribute view-count, value integer;
# @default("open")
attribute state, value string @values("open", "closed");
attribute label, value string @regex("^\\w+$");

entity artifact @abstract, owns display-id, owns id, owns summary @card(1), owns label @card(0..2), plays blocking:blocker, plays blocking:blocked;
entity task, sub artifact, owns state @card(1), owns story-points, owns due-at;
entity note, sub artifact, owns body, owns view-count;
entity counter, owns view-count;
relation blocking, relates blocker @card(1), relates blocked @card(1..);
`;

/** A project that sets every option of the API models. */
export const apiProject = projectOf(SCHEMA, {
  implicitKeys: ["display-id"],
  api: {
    case: "snake",
    idField: "id",
    typeField: "kind",
    exclude: ["counter"],
    strictOutput: true,
    entityUnion: "Node",
    relationUnion: "Edge",
    validators: { DisplayId: { pattern: "^[A-Z]+-\\d+$", attributes: ["display-id"] } },
    bases: [{ type: "artifact", name: "BaseArtifact", extraFields: { revision: { type: "integer", default: 1 } } }],
    overrides: [
      { type: "task", field: "story-points", variants: ["create"], default: 3 },
      { type: "task", field: "display-id", variants: ["patch"], omit: true },
      { type: "note", field: "body", variants: ["create"], required: true },
    ],
    sync: [{ type: "note", fields: ["summary", "body"] }],
    composites: [
      { name: "Card", base: "artifact", variants: ["out", "create"], extraFields: { colour: { type: "string" } } },
    ],
  },
});

const task = { display_id: "T-1", summary: "Ship" };

/** Bodies that each model must accept or refuse, in every language. */
export const apiVerdicts: readonly (readonly [model: string, body: object, isValid: boolean])[] = [
  ["TaskCreate", task, true],
  ["TaskCreate", { ...task, label: ["a", "é"], due_at: "2024-06-01T00:00:00+01:00[Europe/London]", id_: null }, true],
  ["TaskCreate", { summary: "Ship" }, false],
  ["TaskCreate", { ...task, display_id: "t1" }, false],
  ["TaskCreate", { ...task, storyPoints: 1 }, false],
  ["TaskCreate", { ...task, story_points: 101 }, false],
  ["TaskCreate", { ...task, state: "lost" }, false],
  ["TaskCreate", { ...task, label: ["a b"] }, false],
  ["TaskCreate", { ...task, label: ["a", "b", "c"] }, false],
  ["TaskCreate", { ...task, due_at: "2024-06-01T00:00:00" }, false],
  ["TaskPatch", { story_points: null }, true],
  ["TaskPatch", { summary: null }, false],
  ["TaskPatch", { display_id: "T-2" }, false],
  ["NoteCreate", { display_id: "N-1", body: "Only a body", view_count: "9007199254740993" }, true],
  ["NoteCreate", { display_id: "N-1" }, false],
  ["NoteOut", { id: "0x01", kind: "note", display_id: "old", summary: "s" }, true],
  ["NoteOut", { id: "0x01", kind: "note" }, false],
  ["NodeCreate", { kind: "note", display_id: "N-1", summary: "s" }, true],
  ["NodeCreate", { kind: "counter" }, false],
  ["NodeCreate", task, false],
  ["EdgeCreate", { kind: "blocking", blocker: "0x01", blocked: ["0x02"] }, true],
  ["EdgeCreate", { kind: "blocking", blocker: "0x01", blocked: [] }, false],
  ["CardCreate", { ...task, kind: "task", story_points: 1, colour: "red" }, true],
  ["CardCreate", { ...task, kind: "blocking" }, false],
];
