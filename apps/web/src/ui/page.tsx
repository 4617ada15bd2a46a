import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn.ts";

interface Heading {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A scrolling page of sections. Tools that fill the window lay themselves out instead. */
export function Page({
  title,
  description,
  actions,
  back,
  children,
}: Heading & { back?: { href: string; label: string } }) {
  return (
    <div className="h-full overflow-y-auto">
      <div className="mx-auto flex max-w-5xl flex-col gap-7 px-6 py-8">
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-1">
          {back && (
            <div className="w-full text-xs text-subtle">
              <Link href={back.href} className="hover:text-fg">
                ← {back.label}
              </Link>
            </div>
          )}
          <div className="min-w-0 grow basis-80">
            <h1 className="flex flex-wrap items-center gap-2.5 text-xl font-semibold tracking-tight wrap-anywhere">
              {title}
            </h1>
            {description && <div className="mt-1 text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
        {children}
      </div>
    </div>
  );
}

export function Section({ title, description, actions, children }: Heading) {
  return (
    <section className="flex min-w-0 flex-col gap-3">
      <div className="flex items-end justify-between gap-3">
        <div className="min-w-0">
          <h2 className="font-semibold">{title}</h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions && <div className="flex shrink-0 items-center gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Card({ className, ...props }: ComponentProps<"div">) {
  return <div className={cn("overflow-hidden rounded-lg border bg-surface", className)} {...props} />;
}

export function List({ className, ...props }: ComponentProps<"ul">) {
  return <ul className={cn("divide-y overflow-hidden rounded-lg border bg-surface", className)} {...props} />;
}

const ROW = "flex min-h-11 items-center gap-3 px-4 py-2";

export const asRow = (children: ReactNode) => <Row className="min-h-0 justify-center">{children}</Row>;

export function Row({ href, className, children }: { href?: string; className?: string; children: ReactNode }) {
  if (!href) return <li className={cn(ROW, className)}>{children}</li>;
  return (
    <li>
      <Link href={href} className={cn(ROW, "hover:bg-hover/60", className)}>
        {children}
      </Link>
    </li>
  );
}
