import { expect, test } from "vitest";
import { folderOf } from "../testing/folder.ts";
import { schemaOf } from "../testing/push.ts";
import { draftMigration } from "./draft-migration.ts";
import { checkMigrations } from "./history.ts";

const base = folderOf({ init: "entity a;" });
const files = folderOf({ "Add ../B!": "entity a; entity b;", c: "entity a; entity b; entity c;" }, base);
const paths = (some) => some.map(({ path }) => path);

test("files are numbered, and each has its way back", () => {
  expect(paths(files).slice(2, 4)).toEqual(["migrations/0002_add-b.tql", "migrations/0002_add-b.down.tql"]);
  expect(checkMigrations(files, schemaOf("entity c; entity b; entity a;"))).toEqual([]);
});

test("nothing is drafted when nothing changed, unless an empty file is asked for", () => {
  expect(draftMigration(base, schemaOf("entity a;"), { name: "x" })).toBeUndefined();
  const empty = draftMigration(base, schemaOf("entity z;"), { name: "x", empty: true });
  expect(empty.plan.steps).toEqual([]);
  expect(paths(empty.files)).toEqual(["migrations/0002_x.tql"]);
});

test("a swap is drafted once, however long its notes stay", () => {
  const swap = "# @renamed-from(b)\nentity a;\n# @renamed-from(a)\nentity b;";
  const swapped = folderOf({ init: "entity a; entity b;", swap, more: `${swap} entity c;` });
  expect(swapped.map(({ text }) => text.includes("redefine"))).toEqual([false, false, true, true, false, false]);
  expect(draftMigration(swapped, schemaOf(`${swap} entity c;`), { name: "again" })).toBeUndefined();
});

const rival = folderOf({ rival: "entity a; entity r;" }, base).slice(2);
const without = (number) => files.filter(({ path }) => !path.includes(number));

test.each([
  ["forked-migration", [...files, ...rival], /`0002_add-b` and `0002_rival` share a number/],
  ["forked-migration", [...without("0002"), ...rival], /0003_c was written for another schema .* 0002_rival/],
  ["missing-migration", without("0002"), /Migration 0002, which 0003_c builds on, is missing/],
  ["missing-migration", without("0003_c.tql"), /undoes 0003_c\.tql, which is missing/],
  ["bad-migration-name", [{ path: "migrations/notes.tql", text: "" }], /migrations\/notes\.tql must be named/],
  ["wrong-result", without("0003"), /Adds the entity `c`/],
])("%s is named", (code, folder, message) => {
  expect(checkMigrations(folder, schemaOf("entity a; entity b; entity c;"))).toEqual([
    { code, message: expect.stringMatching(message) },
  ]);
});
