import { positionAt, type Span } from "@typeloom/typeql";
import type { RunFailure } from "@typeloom/workspace/playground";
import type { ReactNode } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { Button, LinkButton } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Prose } from "@/ui/prose.tsx";

const TITLES: Record<RunFailure["kind"], string> = {
  invalid: "This query was not sent",
  "type-error": "This query does not fit the schema",
  hazard: "Stopped: this query would hang or crash TypeDB",
  "schema-query": "Change the schema in the designer",
  refused: "The database refused it",
  timeout: "Time ran out",
  unavailable: "The query could not be finished",
};

interface FailureNoticeProps {
  failure: RunFailure;
  /** The script as it was run. */
  text: string;
  /** What became of the writes, if there were any. */
  consequence: string | undefined;
  /** Buttons that rewrite the query. */
  fixes: ReactNode;
  onReveal(span: Span): void;
  onRunAnyway(): void;
}

export function FailureNotice({ failure, text, consequence, fixes, onReveal, onRunAnyway }: FailureNoticeProps) {
  const { kind, message, span, detail } = failure;
  const { href } = useProject();
  const place = span && positionAt(text, span.start);
  return (
    <Notice tone="danger" title={TITLES[kind]} className="m-3">
      <p className="text-fg">
        <Prose text={message} />
      </p>
      {kind === "timeout" && <p>Narrow the query, or allow it more time under Limits.</p>}
      {consequence && <p>{consequence}</p>}
      <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
        {kind === "schema-query" && (
          <LinkButton size="sm" href={href("design")}>
            Open the designer
          </LinkButton>
        )}
        {fixes}
        {span && place && (
          <Button size="sm" onClick={() => onReveal(span)}>
            Go to line {place.line}
          </Button>
        )}
        {kind === "type-error" && (
          <Button size="sm" variant="ghost" onClick={onRunAnyway}>
            Run anyway
          </Button>
        )}
      </div>
      {detail && (
        <details className="mt-2 text-xs">
          <summary className="w-fit">The server's full message</summary>
          <pre className="mt-1.5 overflow-x-auto font-mono leading-5 whitespace-pre-wrap">{detail}</pre>
        </details>
      )}
    </Notice>
  );
}
