import type { BundleModel, Routine } from "../../bundle/bundle-model.ts";
import { pascalCase } from "../../bundle/naming.ts";
import type { ResultType } from "../../bundle/result-type.ts";
import { inputName } from "./inputs-module.ts";
import { classOf, docstring, FUTURE, HEADER, string, union } from "./syntax.ts";
import { VALUE_TYPES } from "./values.ts";

export const IMPORTS = `${HEADER}${FUTURE}
from typing import TYPE_CHECKING

from . import models as _m
from .runtime import prelude as _t
`;
export const INPUTS_IMPORT = "\nif TYPE_CHECKING:\n    from . import inputs as _i\n";

/** routines.py: a method for each function and saved query, and a typed dict for each object in an answer. */
export function printRoutines(bundle: BundleModel): string {
  const objects = new Map<string, string>();

  function printType(type: ResultType, use: "argument" | "result", stem: string): string {
    const print = (inner: ResultType) => printType(inner, use, stem);
    switch (type.kind) {
      case "value":
        return union(type.types.map((each) => VALUE_TYPES[each][use === "result" ? "read" : "written"]));
      case "instance": {
        const models = type.labels.flatMap((label) => bundle.models.typesByLabel.get(label) ?? []);
        return union(
          models.map((model) =>
            use === "result" ? `_m.${bundle.familyName(model)}` : `_i.${inputName(model, "Ref", bundle)}`,
          ),
        );
      }
      case "optional":
        return `${print(type.of)} | None`;
      case "list":
        return `list[${print(type.of)}]`;
      case "tuple":
        return `tuple[${type.items.map(print).join(", ")}]`;
      case "object": {
        const fields = type.fields.map(([key, field]) => `${string(key)}: ${printType(field, use, `${stem}Part`)}`);
        let name = stem;
        for (let count = 2; objects.has(name); count++) name = `${stem}${count}`;
        objects.set(name, `${name} = _t.TypedDict("${name}", {${fields.join(", ")}})\n`);
        return name;
      }
      case "attributes":
        return "_t.Mapping[str, _t.Any]";
      case "json":
        return "_t.Any";
    }
  }

  function printMethod({ name, doc, parameters, result, stream }: Routine): string {
    const declared = parameters.map(
      ({ name, type }) => `${name}: ${printType(type, "argument", "")}${type.kind === "optional" ? " = None" : ""}`,
    );
    if (stream)
      declared.push("order_by: _t.ResultOrder | None = None", "offset: int | None = None", "limit: int | None = None");
    const signature = ["self", ...(declared.length > 0 ? ["*", ...declared] : [])].join(", ");
    const given = parameters.map(({ name }) => `${string(name)}: ${name}`).join(", ");
    return `    def ${name}(${signature}) -> ${printType(result, "result", `${pascalCase(name)}Answer`)}:
${docstring(doc, "        ")}        return self(${string(name)}, {${given}}${stream ? ", order_by, offset, limit" : ""})
`;
  }

  const functions = classOf("Functions(_t.Functions)", bundle.functions.map(printMethod).join("\n"));
  const queries = classOf("Queries(_t.Queries)", bundle.queries.map(printMethod).join("\n"));
  return `${IMPORTS}${INPUTS_IMPORT}\n${[...objects.values()].join("")}${functions}${queries}`;
}
