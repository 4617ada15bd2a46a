import { cn } from "@/ui/cn.ts";
import { highlight } from "./highlight.ts";
import "./syntax.css";

/** Highlighted TypeQL with no wrapper, for a line of a diff or a phrase in a sentence. */
export function TypeqlTokens({ text }: { text: string }) {
  return highlight(text).map(({ start, text, className }) =>
    className ? (
      <span key={start} className={className}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}

interface TypeqlCodeProps {
  text: string;
  className?: string;
  lineNumbers?: boolean;
}

/** A block of highlighted TypeQL that needs no editor, and renders on the server too. */
export function TypeqlCode({ text, className, lineNumbers = false }: TypeqlCodeProps) {
  const code = text.trimEnd();
  return (
    <pre className={cn("flex overflow-auto font-mono text-xs leading-5 text-fg", className)}>
      {lineNumbers && (
        <span aria-hidden className="mr-4 text-right text-subtle select-none">
          {Array.from(code.split("\n"), (_, index) => index + 1).join("\n")}
        </span>
      )}
      <code>
        <TypeqlTokens text={code} />
      </code>
    </pre>
  );
}
