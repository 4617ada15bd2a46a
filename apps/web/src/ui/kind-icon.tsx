import { cn } from "./cn.ts";

const SHAPES = {
  entity: { ink: "text-entity", shape: <rect x="1.5" y="2.5" width="11" height="9" rx="2" /> },
  relation: { ink: "text-relation", shape: <path d="M7 1 13 7 7 13 1 7Z" strokeLinejoin="round" /> },
  attribute: { ink: "text-attribute", shape: <circle cx="7" cy="7" r="4.75" /> },
};

/** The colour and shape of each kind of type, the same everywhere. */
export function KindIcon({ kind, className }: { kind: keyof typeof SHAPES; className?: string }) {
  const { ink, shape } = SHAPES[kind];
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 14 14"
      fill="currentColor"
      fillOpacity={0.18}
      stroke="currentColor"
      strokeWidth={1.4}
      className={cn("size-3.5 shrink-0", ink, className)}
    >
      {shape}
    </svg>
  );
}
