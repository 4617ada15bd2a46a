export const STYLE = `:root {
  color-scheme: light dark;
  --page: light-dark(#ffffff, #111113);
  --panel: light-dark(#f7f7f8, #1a1a1e);
  --text: light-dark(#1b1b1f, #ececef);
  --muted: light-dark(#62626c, #a0a0ab);
  --line: light-dark(#dcdce1, #36363d);
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
.entity { color: light-dark(#b02672, #f58cc3); }
.relation { color: light-dark(#8f5600, #ecbb5e); }
.attribute { color: light-dark(#076f7c, #5ecddb); }

body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif; }
nav { display: flex; gap: 16px; padding: 12px 24px; border-bottom: 1px solid var(--line); }
nav a { color: inherit; }
nav span { flex: 1; color: var(--muted); }
main { max-width: 1200px; margin: 0 auto; padding: 8px 24px 64px; overflow-wrap: anywhere; }
a { text-decoration: none; }
a:hover { text-decoration: underline; }
.home { font-weight: 600; }
h1 { font-size: 24px; }
h2 { margin-top: 32px; font-size: 16px; }
h3, code, pre { font-family: var(--mono); font-size: 12.5px; }
.badge { padding: 2px 8px; border: 1px solid; border-radius: 4px; font-size: 12px; font-weight: 500; vertical-align: middle; }
.note { color: var(--muted); }
.doc { max-width: 72ch; white-space: pre-line; }
pre, figure { margin: 16px 0; overflow: auto; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
pre { padding: 12px 16px; }

table { width: 100%; border-collapse: collapse; }
th, td { padding: 6px 16px 6px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { color: var(--muted); font-weight: 500; white-space: nowrap; }
td a { white-space: nowrap; }

svg { display: block; margin: auto; }
svg text { dominant-baseline: central; }
.node rect, .node path { fill: var(--page); stroke: currentColor; stroke-width: 1.25; }
.node.abstract rect, .node.abstract path { stroke-dasharray: 4 3; }
.node text { fill: currentColor; font: 12px var(--mono); text-anchor: middle; }
.edge { fill: none; stroke: var(--muted); stroke-opacity: 0.6; }
.edge.sub { stroke-dasharray: 2 3; }
.caption { fill: var(--muted); stroke: var(--panel); stroke-width: 4px; paint-order: stroke; font-size: 11px; }
`;
