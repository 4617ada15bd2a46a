import { LAYOUT_PATH, type ProjectTree } from "@typeloom/model";
import { structuredPatch } from "diff";
import { Equal, MessageSquarePlus } from "lucide-react";
import { Fragment, type ReactNode, useMemo } from "react";
import { TypeqlTokens } from "@/features/editor/typeql-code.tsx";
import { cn } from "@/ui/cn.ts";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card } from "@/ui/page.tsx";

const MOST_LINES = 1_500;
const TINTS: Record<string, string> = { "+": "bg-success/8", "-": "bg-danger/8" };

export interface LineNotes {
  /** Starts a comment on a line of the new text. */
  onAdd(path: string, line: number): void;
  /** What to show below that line. */
  render(path: string, line: number): ReactNode;
}

/** Every changed file as a unified diff. Card positions are left out, since nobody reviews them. */
export function TextDiff({ before, after, notes }: { before: ProjectTree; after: ProjectTree; notes?: LineNotes }) {
  const paths = Object.keys({ ...before, ...after }).filter(
    (path) => path !== LAYOUT_PATH && before[path] !== after[path],
  );
  if (paths.length === 0)
    return (
      <Card>
        <EmptyState icon={Equal} title="The files are the same" />
      </Card>
    );
  const schemaFirst = paths.sort(
    (a, b) => Number(b.startsWith("schema/")) - Number(a.startsWith("schema/")) || a.localeCompare(b),
  );
  return schemaFirst.map((path) => (
    <FileDiff key={path} path={path} before={before[path] ?? ""} after={after[path] ?? ""} notes={notes} />
  ));
}

function diffLines(before: string, after: string) {
  const patch = structuredPatch("", "", before, after, "", "", { context: 3, timeout: 1_000 });
  return patch?.hunks.flatMap(({ oldStart, newStart, lines }, hunk) => {
    let [old, current] = [oldStart, newStart];
    return lines
      .filter((line) => !line.startsWith("\\"))
      .map((line, index) => {
        const mark = line.charAt(0);
        return {
          mark,
          text: line.slice(1),
          old: mark === "+" ? null : old++,
          current: mark === "-" ? null : current++,
          afterGap: hunk > 0 && index === 0,
        };
      });
  });
}

function FileDiff({ path, before, after, notes }: { path: string; before: string; after: string; notes?: LineNotes }) {
  const lines = useMemo(() => diffLines(before, after), [before, after]);
  return (
    <Card>
      <h3 className="border-b px-4 py-2 font-mono text-xs font-medium">{path}</h3>
      {lines?.slice(0, MOST_LINES).map(({ mark, text, old, current, afterGap }) => (
        <Fragment key={`${old}:${current}`}>
          {afterGap && <div className="h-3 border-y bg-canvas" />}
          <div className={cn("group flex font-mono text-xs leading-5", TINTS[mark])}>
            <span className="w-10 shrink-0 text-right text-subtle select-none">{old}</span>
            <span className="w-10 shrink-0 text-right text-subtle select-none">{current}</span>
            <span className="w-7 shrink-0 text-center text-muted select-none">{mark}</span>
            <span className="min-w-0 flex-1 wrap-anywhere whitespace-pre-wrap">
              <TypeqlTokens text={text} />
            </span>
            {notes && current && (
              <button
                type="button"
                aria-label={`Comment on line ${current} of ${path}`}
                onClick={() => notes.onAdd(path, current)}
                className="self-start px-2 py-0.75 text-accent opacity-0 group-hover:opacity-100 focus-visible:opacity-100"
              >
                <MessageSquarePlus aria-hidden className="size-3.5" />
              </button>
            )}
          </div>
          {current && notes?.render(path, current)}
        </Fragment>
      ))}
      {(!lines || lines.length > MOST_LINES) && (
        <p className="border-t px-4 py-2 text-subtle">
          This diff is too long to show whole. Download the files to read it.
        </p>
      )}
    </Card>
  );
}
