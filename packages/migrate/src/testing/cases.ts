import type { TestServer } from "@typeloom/typedb/testing";
import { expect } from "vitest";
import { fingerprint } from "../compare/fingerprint.ts";
import { pull } from "../runner/index.ts";
import type { Database } from "../runner/run.ts";
import { readFacts } from "./facts.ts";
import { push, schemaOf, toSchema } from "./push.ts";

export interface MigrationCase {
  readonly name: string;
  /** `safe` needs nothing allowed, `loses-data` stops until it is, and `refused` changes nothing. */
  readonly kind: string;
  readonly old: string;
  readonly data: string;
  readonly new: string;
  /** The data afterwards, where it differs. */
  readonly expect?: string;
}

/** Reads `=== name | kind` blocks with `old:`, `data:`, `new:` and `expect:` sections. */
export function readCases(text: string): MigrationCase[] {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [title = "", ...parts] = block.split(/^(old|data|new|expect):/m);
      const [name = "", kind = ""] = title.split("|").map((part) => part.trim());
      const section = (key: string) => (parts.includes(key) ? parts[parts.indexOf(key) + 1] : undefined);
      const data = section("data") ?? "";
      return {
        name,
        kind,
        old: section("old") ?? "",
        data,
        new: section("new") ?? "",
        expect: section("expect") ?? data,
      };
    });
}

async function stateOf(database: Database) {
  return { schema: fingerprint((await pull(database)).schema), facts: await readFacts(database) };
}

/** Migrates a populated database, compares it with one built directly, and takes it back if nothing was lost. */
export async function checkCase(test: TestServer, given: MigrationCase, { nativeRenames = true } = {}): Promise<void> {
  await test.withDatabase(given.old, given.data, async (database) => {
    const before = await stateOf(database);
    if (given.kind !== "safe") {
      const [allow, code] =
        given.kind === "refused" ? (["all", "data-does-not-fit"] as const) : [[], "hazard-not-allowed"];
      await expect(push(database, given.new, { allow, nativeRenames, rehearseOn: false })).rejects.toMatchObject({
        code,
      });
      expect(await stateOf(database)).toEqual(before);
      if (given.kind === "refused") return;
    }

    const { run } = await push(database, given.new, { allow: given.kind === "safe" ? [] : "all", nativeRenames });
    const facts = await test.withDatabase(given.new, given.expect ?? given.data, readFacts);
    expect(await stateOf(database)).toEqual({ schema: fingerprint(schemaOf(given.new)), facts });
    expect((await push(database, given.new)).result.status).toBe("up-to-date");

    const [migration] = run.migrations;
    if (given.kind !== "safe" || !migration?.reverseScript) return;
    await push(database, toSchema(given.old, migration.reverseScript), { allow: "all", rehearseOn: false });
    expect(await stateOf(database)).toEqual(before);
  });
}
