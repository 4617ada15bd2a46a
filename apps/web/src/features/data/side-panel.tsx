import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/ui/button.tsx";

interface SidePanelProps {
  label: string;
  title: ReactNode;
  actions?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

export function SidePanel({ label, title, actions, onClose, children }: SidePanelProps) {
  return (
    <aside aria-label={label} className="flex w-80 max-w-[50%] shrink-0 flex-col border-l bg-surface">
      <div className="flex h-8 shrink-0 items-center border-b border-line/70 bg-canvas pr-0.5 pl-3">
        <div className="min-w-0 flex-1 truncate text-xs font-medium">{title}</div>
        {actions}
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <div className="flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto p-3">{children}</div>
    </aside>
  );
}
