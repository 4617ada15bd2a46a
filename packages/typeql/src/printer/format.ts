import { parseStreaming } from "../parser/parse.ts";
import { type Diagnostic, hasErrors } from "../text/diagnostic.ts";
import { layOut } from "./print.ts";
import { Weaver } from "./weaver.ts";

/** A text and what was found wrong on the way to it. */
export interface Rewritten {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Lays a text out canonically. It keeps every comment with its declaration, single blank lines, and the kind of
 * line break. A text with syntax errors comes back unchanged, with them.
 */
export function format(source: string): Rewritten {
  const weaver = new Weaver(source);
  let openedDefine: number | undefined;
  const { comments, diagnostics } = parseStreaming(source, {
    definition(definition, { queryStart, comments }) {
      weaver.write(comments, (out) => {
        if (queryStart !== openedDefine) out.open("define", { start: queryStart, end: definition.span.start });
        layOut(out, definition);
      });
      openedDefine = queryStart;
      return true;
    },
    query(query, comments) {
      weaver.write(comments, (out) => {
        if (query.span.start !== openedDefine) layOut(out, query);
        if (query.terminator) out.add("end;", query.terminator);
      });
    },
  });
  return { text: hasErrors(diagnostics) ? source : weaver.finish(comments), diagnostics };
}
