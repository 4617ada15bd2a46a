import { readSchema } from "@typeloom/model";
import { expect, it } from "vitest";
import { DEFAULT_FILTER, filterGraph } from "../graph/filter.ts";
import { projectSchema } from "../graph/project-schema.ts";
import { placeNewCards, settle } from "../layout/place.ts";
import { toMermaid } from "./to-mermaid.ts";
import { toSvg } from "./to-svg.ts";

const schema = readSchema(`define attribute isbn-13, value string;
  entity book @abstract, owns isbn-13 @key, plays loan:lent; entity e-book sub book; relation loan, relates lent @card(1..);`);
const graph = filterGraph(projectSchema(schema), DEFAULT_FILTER);

it("writes a Mermaid class diagram", () => {
  expect(toMermaid(graph)).toBe(`classDiagram
  direction LR
  class t0["book"] {
    <<abstract entity>>
    isbn-13 : string key
  }
  class t1["e-book"] {
    <<entity>>
  }
  class t2["loan"] {
    <<relation>>
    relates lent [1..*]
  }
  t2 --> "1..*" t0 : lent
  t0 <|-- t1
`);
});

it("draws every card, and keeps a note's text as text", () => {
  const notes = new Map([["n", { x: 0, y: -200, width: 400, height: 100, text: '<script>"&\u0001</script>' }]]);
  const palette = new Proxy({}, { get: () => "#000" });
  const { svg } = toSvg(
    graph,
    settle(graph.cards, placeNewCards(graph, new Map())),
    { notes, groups: new Map() },
    palette,
  );
  for (const label of ["book", "e-book", "loan", "isbn-13", "lent"]) expect(svg).toContain(`>${label}</text>`);
  expect(svg).toContain("&#60;script&#62;&#34;&#38; &#60;/script&#62;");
});
