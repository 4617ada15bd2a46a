import { LoaderCircle } from "lucide-react";
import { cn } from "./cn.ts";

export function Spinner({ className }: { className?: string }) {
  return <LoaderCircle aria-hidden className={cn("size-3.5 shrink-0 animate-spin", className)} />;
}

export function Loading({ label = "Loading" }: { label?: string }) {
  return (
    <div role="status" className="flex h-full min-h-24 items-center justify-center gap-2 text-subtle">
      <Spinner /> {label}
    </div>
  );
}
