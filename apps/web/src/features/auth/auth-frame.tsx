import type { ReactNode } from "react";
import { Logo } from "@/ui/logo.tsx";

export function AuthFrame({ children }: { children: ReactNode }) {
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-7 bg-[radial-gradient(var(--line)_1px,transparent_1px)] bg-size-[20px_20px] p-4 pb-[12vh]">
      <div className="flex flex-col items-center gap-1.5">
        <p className="flex items-center gap-2.5 text-xl font-semibold tracking-tight">
          <Logo className="size-7" /> Typeloom
        </p>
        <p className="text-muted">Design, review and migrate TypeDB schemas.</p>
      </div>
      {children}
    </main>
  );
}

export function AuthCard({
  title,
  description,
  footer,
  children,
}: {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}) {
  return (
    <div className="flex w-full max-w-sm flex-col gap-5 rounded-xl border bg-surface p-6 shadow-xs">
      <div>
        <h1 className="text-base font-semibold">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
      </div>
      {children}
      {footer && (
        <div className="flex justify-between border-t pt-4 text-muted [&_a]:font-medium [&_a]:text-accent [&_a:hover]:underline">
          {footer}
        </div>
      )}
    </div>
  );
}
