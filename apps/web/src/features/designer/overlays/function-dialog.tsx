import { createSchemaChecker } from "@typeloom/model";
import { useMemo, useState } from "react";
import { schemaLanguage } from "@/features/editor/schema-language.ts";
import { TypeqlEditor } from "@/features/editor/typeql-editor.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { useBench, useWorkbench } from "../state/context.ts";
import { checkFunctionText, withinDefine } from "./function-text.ts";

const STARTER =
  "fun new_function($limit: integer) -> integer:\n  match\n    let $result = $limit + 1;\n  return first $result;";

/** One function in an editor of its own, checked against the rest of the schema as it is typed. */
export function FunctionDialog({ label, onClose }: { label: string | undefined; onClose(): void }) {
  const workbench = useWorkbench();
  const [schema, tree] = [useBench("schema"), useBench("tree")];
  const [text, setText] = useState(schema.functions.get(label ?? "")?.text ?? STARTER);
  const [refusal, setRefusal] = useState<string>();
  const [checker] = useState(createSchemaChecker);
  const diagnostics = useMemo(() => checkFunctionText(checker, tree, label, text), [checker, tree, label, text]);
  const language = useMemo(() => withinDefine(schemaLanguage(schema)), [schema]);
  const problem = refusal ?? diagnostics[0]?.message;

  function save(): void {
    const reason = workbench.perform([{ kind: "set-function", label, text }]);
    setRefusal(reason);
    if (reason) return;
    const name = [...workbench.state.schema.functions.keys()].find((other) => !schema.functions.has(other)) ?? label;
    if (name) workbench.select({ kind: "function", label: name });
    onClose();
  }

  return (
    <FormDialog
      title={label ? `Edit ${label}` : "New function"}
      submitLabel="Save function"
      className="w-[54rem]"
      onClose={onClose}
      onSubmit={save}
    >
      <div className="h-80 overflow-hidden rounded-lg border bg-surface">
        <TypeqlEditor
          label="Function"
          autoFocus
          value={text}
          diagnostics={diagnostics}
          language={language}
          onRun={save}
          onChange={(typed) => {
            setText(typed);
            setRefusal(undefined);
          }}
        />
      </div>
      {problem && <Notice tone={refusal ? "danger" : "warning"}>{problem}</Notice>}
    </FormDialog>
  );
}
