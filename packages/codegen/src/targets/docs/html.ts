/** Text that is markup already. Everything else that goes into `html` is escaped. */
export interface Html {
  readonly markup: string;
}

export type Content = Html | string | number | undefined | false | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return { markup: parts.reduce((markup, part, index) => markup + render(contents[index - 1]) + part) };
}

function render(content: Content): string {
  if (content === undefined || content === false) return "";
  if (typeof content !== "object") return String(content).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
  return "markup" in content ? content.markup : content.map(render).join("");
}

export function separated(items: readonly Content[], separator = ", "): Content {
  return items.flatMap((item, index) => (index > 0 ? [separator, item] : [item]));
}

/** A headed table without its empty columns, or nothing when it would have no rows. */
export function table(title: string, headings: readonly string[], rows: readonly (readonly Content[])[]): Content {
  if (rows.length === 0) return undefined;
  const isFilled = headings.map((_, column) => rows.some((cells) => render(cells[column]) !== ""));
  const filled = (cells: readonly Content[]) => cells.filter((_, column) => isFilled[column]);
  return html`<h2>${title}</h2>
<table>
<thead><tr>${filled(headings).map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>
${rows.map((cells) => html`<tr>${filled(cells).map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody>
</table>
`;
}
