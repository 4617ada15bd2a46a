"use client";

import { Copy } from "lucide-react";
import { toast } from "sonner";
import { IconButton } from "./button.tsx";

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast.success("Copied");
  } catch {
    toast.error("The browser refused to copy. Select the text and copy it yourself.");
  }
}

export function CopyButton({ text, label = "Copy" }: { text: string; label?: string }) {
  return <IconButton icon={Copy} label={label} onClick={() => copyText(text)} />;
}

/** A command, link or secret, shown whole beside a copy button. */
export function Copyable({ text, label }: { text: string; label: string }) {
  return (
    <div className="flex items-start gap-2 rounded-md border bg-canvas py-1 pr-1 pl-3">
      <output
        aria-label={label}
        className="min-w-0 flex-1 py-1 font-mono text-xs leading-5 break-all whitespace-pre-wrap"
      >
        {text}
      </output>
      <CopyButton text={text} label="Copy" />
    </div>
  );
}
