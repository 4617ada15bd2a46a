import type { LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps } from "react";
import { cn } from "./cn.ts";
import { Spinner } from "./spinner.tsx";
import { Tooltip } from "./tooltip.tsx";

const VARIANTS = {
  primary: "bg-accent-solid text-on-accent hover:brightness-110",
  secondary: "border border-line-strong/70 bg-surface hover:bg-hover",
  ghost: "text-muted hover:bg-hover hover:text-fg aria-pressed:bg-hover aria-pressed:text-fg",
  danger: "border border-danger/40 bg-surface text-danger hover:bg-danger/10",
};
const SIZES = { sm: "h-7 gap-1.5 px-2 text-xs", md: "h-8 gap-1.5 px-3" };

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

export function buttonClass({ variant = "secondary", size = "md" }: Look, className?: string): string {
  return cn(
    "inline-flex shrink-0 items-center justify-center rounded-md font-medium whitespace-nowrap disabled:pointer-events-none disabled:opacity-50",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = ComponentProps<"button"> & Look & { busy?: boolean };

export function Button({ variant, size, icon: Icon, busy, disabled, className, children, ...props }: ButtonProps) {
  return (
    <button type="button" disabled={disabled || busy} className={buttonClass({ variant, size }, className)} {...props}>
      {busy ? <Spinner /> : Icon && <Icon aria-hidden className="size-3.5 shrink-0" />}
      {children}
    </button>
  );
}

export function LinkButton({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<typeof Link> & Look) {
  return (
    <Link className={buttonClass({ variant, size }, className)} {...props}>
      {Icon && <Icon aria-hidden className="size-3.5 shrink-0" />}
      {children}
    </Link>
  );
}

type IconButtonProps = Omit<ButtonProps, "children"> & { icon: LucideIcon; label: string; shortcut?: string };

export function IconButton({ label, shortcut, className, ...props }: IconButtonProps) {
  return (
    <Tooltip label={label} shortcut={shortcut}>
      <Button variant="ghost" size="sm" aria-label={label} className={cn("w-7 px-0", className)} {...props} />
    </Tooltip>
  );
}
