"use client";

import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { cn } from "./cn.ts";
import { Form, type FormValues } from "./form.tsx";
import { ErrorNotice } from "./notice.tsx";

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose(): void;
  className?: string;
  children?: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, description, onClose, className, children }: DialogProps) {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-black/45" />
        <Radix.Content
          {...(description ? {} : { "aria-describedby": undefined })}
          className={cn(
            "fixed top-[10vh] left-1/2 z-40 flex max-h-[82vh] w-[28rem] max-w-[calc(100vw-2rem)] -translate-x-1/2 flex-col scroll-pb-20 gap-4 overflow-y-auto rounded-xl border bg-raised p-5 shadow-float outline-none",
            className,
          )}
        >
          <div className="pr-8">
            <Radix.Title className="text-[15px] font-semibold break-words">{title}</Radix.Title>
            {description && (
              <Radix.Description className="mt-1 text-pretty text-muted">{description}</Radix.Description>
            )}
          </div>
          {children}
          <Radix.Close asChild>
            <Button variant="ghost" size="sm" icon={X} aria-label="Close" className="absolute top-4 right-4 w-7 px-0" />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  onSubmit(values: FormValues): void;
  /** The mutation that the form runs. */
  state?: { isPending: boolean; error: unknown };
  danger?: boolean;
  disabled?: boolean;
}

/** With no fields, it asks for a confirmation. */
export function FormDialog({ submitLabel, onSubmit, state, danger, disabled, children, ...dialog }: FormDialogProps) {
  return (
    <Dialog {...dialog}>
      <Form onSubmit={onSubmit}>
        {children}
        {/* However long the form, its outcome and its buttons stay in view. */}
        <div className="sticky -bottom-5 -mx-5 -mt-3 -mb-5 flex flex-wrap justify-end gap-x-2 gap-y-4 bg-raised px-5 pt-3 pb-5">
          <ErrorNotice error={state?.error} className="max-h-[40vh] w-full overflow-y-auto" />
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant={danger ? "danger" : "primary"} busy={state?.isPending} disabled={disabled}>
            {submitLabel}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
