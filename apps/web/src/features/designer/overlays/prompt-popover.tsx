import { CornerDownLeft } from "lucide-react";
import { Popover } from "radix-ui";
import { useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Field, Form, Input } from "@/ui/form.tsx";
import type { Prompt } from "../state/overlay.ts";

export function PromptPopover({
  prompt: { title, initial, at, submit },
  onClose,
}: {
  prompt: Prompt;
  onClose(): void;
}) {
  const [refusal, setRefusal] = useState<string>();
  const [opener] = useState(document.activeElement);
  function answer(text: string): void {
    const reason = submit(text.trim());
    setRefusal(reason);
    if (!reason) onClose();
  }
  return (
    // Modal, so that a menu which opened it cannot take the focus back as it closes.
    <Popover.Root open modal onOpenChange={onClose}>
      <Popover.Anchor className="fixed" style={{ left: at?.x ?? "50%", top: at?.y ?? "30%" }} />
      <Popover.Portal>
        <Popover.Content
          aria-label={title}
          onCloseAutoFocus={() =>
            document.activeElement === document.body &&
            opener instanceof HTMLElement &&
            opener.focus({ preventScroll: true })
          }
          sideOffset={-50}
          collisionPadding={12}
          sticky="always"
          className="z-40 w-72 rounded-lg border bg-raised p-2.5 shadow-float"
        >
          <Form className="relative" onSubmit={(form) => answer(form.text("answer"))}>
            <Field label={title} error={refusal}>
              <Input
                name="answer"
                defaultValue={initial}
                autoComplete="off"
                spellCheck={false}
                className="pr-8"
                onChange={() => setRefusal(undefined)}
              />
            </Field>
            <Button
              type="submit"
              size="sm"
              variant="ghost"
              icon={CornerDownLeft}
              aria-label="Done"
              className="absolute top-6 right-0.5 w-7 px-0"
            />
          </Form>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
