/** A sentence from the compiler or the planner, with its `backticked` names set as code. */
export function Prose({ text }: { text: string }) {
  return text.split(/`([^`]+)`/).map((part, index) =>
    // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one sentence never reorder.
    index % 2 ? (
      <code key={index} className="font-mono text-[0.94em] font-medium">
        {part}
      </code>
    ) : (
      part
    ),
  );
}
