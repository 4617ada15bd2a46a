import { hoverTooltip } from "@codemirror/view";
import { highlight } from "../highlight.ts";
import { element } from "./element.ts";
import { source } from "./highlighting.ts";
import { hostLanguage } from "./host.ts";

export const hover = hoverTooltip(({ state }, position) => {
  const language = state.facet(hostLanguage);
  const found = language.hover?.(state.field(source).text, position);
  if (!found) return null;
  return {
    pos: found.span.start,
    end: found.span.end,
    create() {
      const code = highlight(found.code, language).map(({ text, className = "" }) => element("span", className, text));
      const doc = found.doc ? [element("p", "", found.doc)] : [];
      return { dom: element("div", "tql-hover", element("pre", "", ...code), ...doc) };
    },
  };
});
