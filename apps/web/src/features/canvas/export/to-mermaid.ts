import type { Card, Graph, Link, Row } from "../graph/graph.ts";

/** A Mermaid class diagram. Labels may hold characters that Mermaid's names may not, so classes are numbered. */
export function toMermaid(graph: Graph): string {
  const ids = new Map(graph.cards.map((card, index) => [card.label, `t${index}`]));
  const cardinalities = new Map(
    graph.cards.flatMap((card) => card.rows.map((row) => [`${card.label} ${row.kind} ${row.label}`, row.cardinality])),
  );

  function classLines(card: Card): string[] {
    const members = card.rows.filter((row) => row.inheritedFrom === undefined).map(member);
    const body = [`<<${card.abstract ? "abstract " : ""}${card.kind}>>`, ...members];
    return [`class ${ids.get(card.label)}["${card.label}"] {`, ...body.map((line) => `  ${line}`), "}"];
  }

  function linkLine(link: Link): string {
    const [source, target] = [ids.get(link.source), ids.get(link.target)];
    if (link.kind === "sub") return `${target} <|-- ${source}`;
    if (link.kind === "owns") return `${source} ..> ${target} : owns`;
    const quoted = (cardinality: string | undefined) => (cardinality ? ` "${cardinality}"` : "");
    return `${source}${quoted(link.cardinality)} -->${quoted(cardinalities.get(`${link.source} role ${link.row}`))} ${target} : ${link.row}`;
  }

  const lines = ["direction LR", ...graph.cards.flatMap(classLines), ...graph.links.map(linkLine)];
  return `classDiagram\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

function member(row: Row): string {
  const name = row.kind === "role" ? `relates ${row.label} ${row.detail}` : `${row.label} : ${row.detail}`;
  return [name.trim(), row.mark, row.cardinality && `[${row.cardinality}]`].filter(Boolean).join(" ");
}
