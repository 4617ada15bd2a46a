import { textOf } from "@typeloom/typeql";
import { expect, it } from "vitest";
import { checkQuery } from "./check-query.ts";
import { faultsIn, port } from "./test-support.ts";

it("finds the transaction that each query of a script needs, and the whole", () => {
  const text = "match $v isa tug; end; insert $v isa tug; end;";
  const { queries, transactionType } = checkQuery(port, text);
  expect(queries.map((query) => [textOf(text, query.span), query.transactionType])).toEqual([
    ["match $v isa tug;", "read"],
    ["insert $v isa tug;", "write"],
  ]);
  expect(transactionType).toBe("write");
  expect(checkQuery(port, "define entity buoy;").transactionType).toBe("schema");
});

it("lists what a query names, what its variables may be, and what its functions need", () => {
  expect(
    checkQuery(port, 'match $h isa harbour; let $v in visitors($h); fetch { "n": $v.name };').dependencies,
  ).toEqual({
    types: ["barge", "ferry", "harbour", "name", "tug", "vessel", "visit", "visit:host", "visit:visitor"],
    functions: ["visitors"],
  });
});

it("judges only the names in a query with a syntax error, and the next query in full", () => {
  const codes = faultsIn("match $v isa fery; $w isa ; sort $x; end; match $h isa harbour, has tag $t;").map(
    (fault) => fault.split(":")[0],
  );
  expect(codes).toEqual(["unknown-type", expect.any(String), "impossible-pattern"]);
});
