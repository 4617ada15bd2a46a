import { Fold } from "./fold.tsx";
import { Prose } from "./prose.tsx";

/** A message of many lines from the planner, where `- ` starts a point and indented lines are its examples. */
export function Report({ text }: { text: string }) {
  const points = text.split(/\n(?! )/).filter(Boolean);
  return (
    <Fold items={points} first={4}>
      {(point, index) => {
        const [sentence = "", ...examples] = point.split("\n");
        return (
          <div key={index} className={sentence.startsWith("- ") ? "my-1 ml-4 list-item list-disc" : undefined}>
            <p className="break-words">
              <Prose text={sentence.replace(/^- /, "")} />
            </p>
            <Examples examples={examples} />
          </div>
        );
      }}
    </Fold>
  );
}

/** Values or instances from the database, a line each. */
export function Examples({ examples }: { examples: readonly string[] }) {
  return (
    <Fold items={[...new Set(examples)]} first={2}>
      {(example) => (
        <p key={example} title={example.trim()} className="truncate font-mono text-xs leading-5 text-subtle">
          {example}
        </p>
      )}
    </Fold>
  );
}
