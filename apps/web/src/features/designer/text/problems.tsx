import { type Diagnostic, indexLines } from "@typeloom/typeql";
import { ChevronUp, CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import { useEffect, useState } from "react";
import { plural } from "@/lib/plural.ts";
import { cn } from "@/ui/cn.ts";
import { checkSavedQueries } from "../state/analysis.ts";
import { useBench, useWorkbench } from "../state/context.ts";

const MOST_LISTED = 100;
const CHECK_QUERIES_AFTER_MS = 400;

/** The problems of the schema and of the saved queries, under a line that counts them. */
export function Problems() {
  const [open, setOpen] = useState(false);
  const all = [...useBench("diagnostics"), ...useQueryProblems()];
  const errors = all.filter(({ severity }) => severity === "error");
  const warnings = all.filter(({ severity }) => severity !== "error");
  const counts = [
    errors.length > 0 && plural(errors.length, "error"),
    warnings.length > 0 && plural(warnings.length, "warning"),
  ].filter(Boolean);
  return (
    <section aria-label="Problems" className="shrink-0 border-t text-xs">
      <button
        type="button"
        aria-expanded={open}
        className="flex h-8 w-full items-center gap-2 px-3 text-muted hover:bg-hover"
        onClick={() => setOpen(!open)}
      >
        <SeverityIcon severity={(errors[0] ?? warnings[0])?.severity} />
        <span className="shrink-0">{counts.join(", ") || "No problems"}</span>
        <span className="flex-1 truncate text-left text-subtle">
          {!open && errors[0] && <Message text={errors[0].message} />}
        </span>
        {all.length > 0 && <ChevronUp aria-hidden className={cn("size-3.5 shrink-0", open && "rotate-180")} />}
      </button>
      {open && all.length > 0 && <ProblemRows problems={[...errors, ...warnings].slice(0, MOST_LISTED)} />}
    </section>
  );
}

export function ProblemRows({ problems }: { problems: readonly Diagnostic[] }) {
  const workbench = useWorkbench();
  const tree = useBench("tree");
  const lines = new Map(
    [...new Set(problems.map(({ file = "" }) => file))].map((file) => [file, indexLines(tree[file] ?? "")]),
  );
  return (
    <ul className="max-h-44 overflow-y-auto py-1 text-xs">
      {problems.map(({ file = "", span, severity, message }) => (
        <li key={`${file}:${span.start}:${message}`}>
          <button
            type="button"
            className="flex w-full gap-2 px-3 py-1 text-left hover:bg-hover"
            onClick={() => workbench.openText(file, span)}
          >
            <SeverityIcon severity={severity} />
            <span className="min-w-0 break-words">
              <Message text={message} />{" "}
              <span className="text-subtle">
                {file}:{lines.get(file)?.positionAt(span.start).line}
              </span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** A diagnostic quotes code in backticks. */
function Message({ text }: { text: string }) {
  return [...text.matchAll(/`([^`]+)`|`?[^`]*/g)].map(({ 0: whole, 1: code, index }) =>
    code ? (
      <code key={index} className="font-mono text-[11px]">
        {code}
      </code>
    ) : (
      whole
    ),
  );
}

function SeverityIcon({ severity }: { severity: Diagnostic["severity"] | undefined }) {
  if (!severity) return <CircleCheck aria-hidden className="size-3.5 shrink-0 text-success" />;
  const [Icon, ink] = severity === "error" ? [CircleAlert, "text-danger"] : [TriangleAlert, "text-warning"];
  return <Icon role="img" aria-label={severity} className={cn("mt-px size-3.5 shrink-0", ink)} />;
}

/** Saved queries are checked in a pause, as there may be many. */
function useQueryProblems(): readonly Diagnostic[] {
  const [schema, tree] = [useBench("schema"), useBench("tree")];
  const [problems, setProblems] = useState<readonly Diagnostic[]>([]);
  useEffect(() => {
    const timer = setTimeout(() => setProblems(checkSavedQueries(schema, tree)), CHECK_QUERIES_AFTER_MS);
    return () => clearTimeout(timer);
  }, [schema, tree]);
  return problems;
}
