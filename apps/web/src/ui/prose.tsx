import { Children } from "react";

/** A sentence from the compiler or the planner, with its `backticked` names set as code. */
export function Prose({ text }: { text: string }) {
  const parts = text.split(/`([^`]+)`/);
  return Children.map(parts, (part, index) =>
    index % 2 ? <code className="font-mono text-[0.94em] font-medium">{part}</code> : part,
  );
}
