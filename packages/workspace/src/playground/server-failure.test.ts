import { readSchema } from "@typeloom/model";
import { TypeDBError } from "@typeloom/typedb";
import { textOf } from "@typeloom/typeql";
import { expect, test } from "vitest";
import { serverFailure } from "./server-failure.ts";
import { vetScript } from "./vet-script.ts";

const script = 'match let $a = 1; end;\nmatch\n  let $b = "😀"; let $c = 2;';
const query = vetScript(readSchema("define entity e;"), script).queries[1];
const failureOf = (kind, message) => serverFailure(new TypeDBError(kind, message), { index: 1, query });

test("shows the root cause at the server's position, moved to its place in the script", () => {
  const { message, span, query } = failureOf("refused", "[ABC1] The cause.\n[DEF2] A layer.\nNear 2:21\n-----\nquote");
  expect([message, textOf(script, span), query]).toEqual(["The cause.", "$c", 1]);
});

test("marks the one string that the cause quotes", () => {
  expect(textOf(script, failureOf("refused", '[ABC1] The value "😀" is taken.').span)).toBe('"😀"');
});

test("marks the whole query when the server gives no position", () => {
  expect(failureOf("refused", "[ABC1] The cause.").span).toEqual(query.span);
});

test("a broken constraint comes with what broke it", () => {
  expect(failureOf("refused", "[CNT5] The rule.\n[DVL8] The culprit.\n[COW5] A layer.").message).toBe(
    "The rule. The culprit.",
  );
});

test("a cancelled run is not a failure", () => {
  expect(() => failureOf("aborted", "Cancelled.")).toThrow("Cancelled.");
});
