import { expect, test } from "vitest";
import { closeTab, NO_TABS, openTab, pathFor, readTabSet, titleOf } from "./tab-set.ts";

const open = (...tabs) => tabs.reduce((set, tab) => openTab(set, { given: [], ...tab }), NO_TABS);
const ids = (set) => [set.tabs.map(({ id }) => id).join(""), set.activeId];

test("a saved query or a text that is already open is not opened twice, but blank tabs are", () => {
  const set = open({ id: "a", path: "queries/x.tql" }, { id: "b", text: "match" }, { id: "c", text: "" });
  expect(ids(openTab(set, { id: "d", given: [], path: "queries/x.tql" }))).toEqual(["abc", "a"]);
  expect(ids(openTab(set, { id: "d", given: [], text: "match" }))).toEqual(["abc", "b"]);
  expect(ids(openTab(set, { id: "d", given: [], text: "" }))).toEqual(["abcd", "d"]);
});

test("closing the active tab goes to its neighbour", () => {
  const set = open({ id: "a" }, { id: "b" }, { id: "c" });
  expect(ids(closeTab(set, "c"))).toEqual(["ab", "b"]);
  expect(ids(closeTab({ ...set, activeId: "a" }, "a"))).toEqual(["bc", "b"]);
  expect(ids(closeTab(set, "a"))).toEqual(["bc", "c"]);
});

test("storage round-trips, and anything else there is ignored", () => {
  const set = open({ id: "a", text: "match", given: [{ n: "1" }] });
  expect(readTabSet(JSON.stringify(set))).toEqual(set);
  for (const stored of [null, "{", '{"version":2}']) expect(readTabSet(stored)).toBe(NO_TABS);
});

test("names become paths and back", () => {
  expect(pathFor("../Overdue loans?")).toBe("queries/overdue-loans.tql");
  expect(pathFor("…")).toBeUndefined();
  expect(titleOf("queries/02-a-page-of-titles.tql")).toBe("A page of titles");
});
