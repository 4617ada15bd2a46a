import { readFileSync } from "node:fs";
import { hasShared, readShared } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, describe, test } from "vitest";
import { checkCase, readCases } from "./testing/cases.ts";

const server = await startTestServer();
afterAll(() => server.close());

const own = readCases(readFileSync(new URL("./testing/cases.txt", import.meta.url), "utf8"));
const shared = hasShared ? readCases(readShared("cases", "migrations.txt")) : [];
const named = (cases) => cases.map((one) => [one.name, one]);

describe("combined changes", () => {
  test.each(named(own))("%s", (_, one) => checkCase(server, one));
});

describe.skipIf(!hasShared)("the shared cases", () => {
  test.each(hasShared ? named(shared) : [["are not here", {}]])("%s", (_, one) => checkCase(server, one));
});

describe("on a server that cannot rename", () => {
  const renaming = [...own, ...shared].filter((one) => one.new.includes("@renamed-from"));
  test.each(named(renaming))("%s", (_, one) => checkCase(server, one, { nativeRenames: false }));
});
