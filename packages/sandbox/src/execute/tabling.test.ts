import { describe, expect, it } from "vitest";
import { useServer } from "../testing/use-server.ts";

const server = useServer({});

const SCHEMA = `define entity node, owns n @key, plays edge:tail, plays edge:head; attribute n, value integer;
relation edge, relates tail, relates head;
fun right($a: node) -> { node }:
  match { edge (tail: $a, head: $b); } or { edge (tail: $a, head: $m); let $b in right($m); }; return { $b };
fun left($a: node) -> { node }:
  match { let $m in left($a); edge (tail: $m, head: $b); } or { edge (tail: $a, head: $b); }; return { $b };
fun twice($a: node) -> { node }:
  match { let $m in twice($a); let $b in twice($m); } or { edge (tail: $a, head: $b); }; return { $b };
fun ping($a: node) -> { node }:
  match { edge (tail: $a, head: $m); let $b in pong($m); } or { edge (tail: $a, head: $b); }; return { $b };
fun pong($a: node) -> { node }:
  match { let $m in ping($a); edge (tail: $m, head: $b); } or { edge (tail: $a, head: $b); }; return { $b };`;

async function graphOf(size, edges) {
  const database = await server.database(SCHEMA);
  await database.write(
    "given $n: integer; insert $_ isa node, has n == $n;",
    Array.from({ length: size }, (_, n) => ({ n })),
  );
  const link =
    "given $t: integer, $h: integer; match $a has n == $t; $b has n == $h; insert edge (tail: $a, head: $b); reduce $c = count;";
  await database.write(
    link,
    edges.map(([t, h]) => ({ t, h })),
  );
  return database;
}

function closure(edges) {
  const pairs = new Set(edges.map(String));
  for (const pair of pairs) {
    const [from, to] = pair.split(",");
    for (const [tail, head] of edges) if (String(tail) === to) pairs.add(`${from},${head}`);
  }
  return [...pairs].sort();
}

describe.each([1, 2, 3, 4, 5, 6])("on pseudo-random graph %i", (seed) => {
  let state = seed;
  const pick = () => {
    state = (state * 48271) % 2147483647;
    return state % 16;
  };
  const edges = Array.from({ length: 12 + seed * 3 }, () => [pick(), pick()]);

  it("every way of writing the closure finds it, whatever earlier calls left unfinished", async () => {
    const database = await graphOf(16, edges);
    for (const name of ["right", "left", "twice", "ping"]) {
      for (const peek of ["", `not { not { let $c in ${name}($a); }; };`]) {
        const rows = await database.read(`match $a has n $from; ${peek} match let $b in ${name}($a); $b has n $to;`);
        expect(rows.map(({ from, to }) => `${from},${to}`).sort(), name).toEqual(closure(edges));
      }
    }
  });
});

it("recurses deeper than JavaScript's stack", async () => {
  const database = await server.database();
  const sum = `with fun total($n: integer) -> { integer }:
    match { $n == 0; let $sum = 0; } or { $n > 0; let $less = $n - 1; let $rest in total($less); let $sum = $rest + $n; };
    return { $sum };`;
  expect(await database.read(`${sum} match let $sum in total(15000);`)).toEqual([{ sum: 112_507_500 }]);
});
