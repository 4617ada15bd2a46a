"use client";

import type { LucideIcon } from "lucide-react";
import { ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";
import { cn } from "./cn.ts";

interface SegmentedProps<T extends string> {
  label: string;
  value: T;
  onChange(value: NoInfer<T>): void;
  options: readonly { value: T; label: ReactNode; icon?: LucideIcon; disabled?: boolean }[];
  className?: string;
}

/** A choice between a few views. Each option has the role `radio`. */
export function Segmented<T extends string>({ label, value, onChange, options, className }: SegmentedProps<T>) {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as T)}
      className={cn("inline-flex h-7 w-fit shrink-0 rounded-md bg-hover p-0.5", className)}
    >
      {options.map(({ value, label, icon: Icon, disabled }) => (
        <ToggleGroup.Item
          key={value}
          value={value}
          disabled={disabled}
          className="inline-flex items-center gap-1.5 rounded px-2.5 text-xs font-medium whitespace-nowrap text-muted hover:text-fg disabled:opacity-50 data-[state=on]:bg-surface data-[state=on]:text-fg data-[state=on]:shadow-xs"
        >
          {Icon && <Icon aria-hidden className="size-3.5" />}
          {label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
