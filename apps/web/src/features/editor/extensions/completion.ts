import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { source } from "./highlighting.ts";
import { hostLanguage } from "./host.ts";

/** Where a space is sure to be followed by a name, so the list opens before anything is typed. */
const EXPECTS_NAME = /(?:\b(?:isa!?|has|sub!?|owns|plays|value) |\$[\w-]+\.|[$@])$/;

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(/[\p{L}_][\p{L}\p{N}_:-]*$/u) && !context.matchBefore(EXPECTS_NAME))
    return null;
  const found = state.facet(hostLanguage).complete?.(state.field(source).text, pos);
  if (!found) return null;
  const options = found.items.map(({ label, kind, detail, doc, insert }, rank) => ({
    label,
    type: kind,
    detail,
    info: doc,
    apply: insert,
    boost: Math.max(-99, 99 - rank),
  }));
  return { from: found.span.start, options };
}

export const completion = autocompletion({ override: [complete] });
