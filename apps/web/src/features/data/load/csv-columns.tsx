import { Select } from "@/ui/form.tsx";
import type { Choices, Preview } from "./csv-dialog.tsx";

const CONVENTIONS = {
  "day-first": "day first",
  "month-first": "month first",
  "decimal-point": "decimal point",
  "decimal-comma": "decimal comma",
};

export function CsvColumns({
  preview,
  choices,
  onChoices,
}: {
  preview: Preview;
  choices: Choices;
  onChoices(choices: Choices): void;
}) {
  const { columns, destinations } = preview;
  const aim = (column: number, option: number) => {
    const target = destinations[option - 1]?.target ?? { kind: "skip" as const };
    onChoices({ ...choices, type: preview.type, targets: { ...choices.targets, [column]: target } });
  };
  return (
    <div className="overflow-hidden rounded-lg border bg-surface">
      <table aria-label="Columns" className="w-full table-fixed text-left">
        <thead className="bg-canvas text-xs text-muted">
          <tr className="h-8 *:px-3 *:font-medium">
            <th scope="col" className="w-1/5">
              Column
            </th>
            <th scope="col" className="w-[35%]">
              Goes to
            </th>
            <th scope="col">Reads as</th>
          </tr>
        </thead>
        <tbody>
          {columns.map(({ index, name, destination, examples, ambiguity, convention }) => (
            <tr key={index} className="border-t *:px-3 *:py-1.5">
              <th
                scope="row"
                className={destination === undefined ? "truncate font-normal text-subtle" : "truncate font-medium"}
              >
                {name}
              </th>
              <td>
                <Select
                  aria-label={`${name} goes to`}
                  value={destination ?? ""}
                  onChange={({ target }) => aim(index, target.selectedIndex)}
                  className="flex h-7 text-xs"
                >
                  <option value="">Leave out</option>
                  {Array.from(destinations.entries(), ([option, { title }]) => (
                    <option key={title} value={option}>
                      {title}
                    </option>
                  ))}
                </Select>
              </td>
              <td className="truncate font-mono text-xs text-muted">
                {ambiguity ? (
                  <Select
                    aria-label={`How to read ${name}`}
                    aria-invalid={!convention}
                    value={convention ?? ""}
                    onChange={({ target }) => {
                      const chosen = ambiguity.readings.find((reading) => reading.convention === target.value);
                      if (chosen)
                        onChoices({ ...choices, conventions: { ...choices.conventions, [index]: chosen.convention } });
                    }}
                    className="flex h-7 font-sans"
                  >
                    <option value="" disabled>
                      What does {ambiguity.cell} mean?
                    </option>
                    {ambiguity.readings.map(({ convention, meaning }) => (
                      <option key={convention} value={convention}>
                        {ambiguity.cell} is {meaning} ({CONVENTIONS[convention]})
                      </option>
                    ))}
                  </Select>
                ) : (
                  examples.join("  ·  ")
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
