import type { Problem } from "@typeloom/workspace";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { messageOf, problemsOf } from "@/lib/errors.ts";
import { cn } from "./cn.ts";
import { Prose } from "./prose.tsx";

const TONES = {
  info: { icon: Info, box: "border-line bg-hover/50", ink: "text-muted" },
  success: {
    icon: CircleCheck,
    box: "border-success/30 bg-[color-mix(in_oklab,var(--success)_5%,var(--surface))]",
    ink: "text-success",
  },
  warning: {
    icon: TriangleAlert,
    box: "border-warning/30 bg-[color-mix(in_oklab,var(--warning)_5%,var(--surface))]",
    ink: "text-warning",
  },
  danger: {
    icon: CircleAlert,
    box: "border-danger/30 bg-[color-mix(in_oklab,var(--danger)_5%,var(--surface))]",
    ink: "text-danger",
  },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  title?: ReactNode;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({ tone = "info", title, action, className, children }: NoticeProps) {
  const { icon: Icon, box, ink } = TONES[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={cn(
        "flex gap-2.5 rounded-lg border px-3 py-2.5",
        action && !children && "items-center",
        box,
        className,
      )}
    >
      <Icon aria-hidden className={cn("my-0.5 size-4 shrink-0", ink)} />
      <div className="min-w-0 flex-1 break-words whitespace-pre-line">
        {title && <p className="font-medium">{title}</p>}
        {children && <div className={title ? "mt-0.5 text-muted" : undefined}>{children}</div>}
      </div>
      {action && <div className="flex shrink-0 items-center gap-2 self-center">{action}</div>}
    </div>
  );
}

/** A failed request's message, with the file and line of each problem behind it. Nothing when there is no error. */
export function ErrorNotice({ error, className }: { error: unknown; className?: string }) {
  if (!error) return null;
  const problems = problemsOf(error);
  return (
    <Notice tone="danger" title={<Prose text={messageOf(error)} />} className={className}>
      {problems.length > 0 && <ProblemList problems={problems} />}
    </Notice>
  );
}

export function ProblemList({ problems }: { problems: readonly Problem[] }) {
  return (
    <ul className="flex flex-col gap-1">
      {problems.map(({ file, line, column, severity, message }) => (
        <li key={`${file}:${line}:${column}:${message}`}>
          <span className={cn("mr-2 font-mono text-xs", severity === "error" ? "text-danger" : "text-warning")}>
            {file}:{line}:{column}
          </span>
          <Prose text={message} />
        </li>
      ))}
    </ul>
  );
}
