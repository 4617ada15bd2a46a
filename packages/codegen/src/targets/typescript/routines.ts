import type { BundleModel, Routine } from "../../bundle/bundle-model.ts";
import type { ResultType } from "../../bundle/result-type.ts";
import { VALUE_TYPES } from "./row-types.ts";
import { shapeOf } from "./shapes.ts";
import { arrayOf, docComment, objectType, property, union } from "./syntax.ts";

/** The signatures of functions or of saved queries, as members of `Typing`. */
export function printRoutines(routines: readonly Routine[], bundle: BundleModel): string {
  return routines
    .map(({ name, doc, parameters, result, stream }) => {
      const members = parameters.map(
        ({ name, type }) =>
          `${property(name)}${type.kind === "optional" ? "?" : ""}: ${printType(type, "argument", bundle)}`,
      );
      return `${docComment(doc, "    ")}    ${property(name)}: {
      parameters: ${objectType(members)};
      result: ${printType(result, "result", bundle)};
      stream: ${stream};
    };
`;
    })
    .join("");
}

function printType(type: ResultType, use: "argument" | "result", bundle: BundleModel): string {
  const print = (inner: ResultType) => printType(inner, use, bundle);
  switch (type.kind) {
    case "value":
      return union(type.types.map((each) => (use === "result" ? VALUE_TYPES[each] : `orm.ValueInputs["${each}"]`)));
    case "instance": {
      const models = type.labels.flatMap((label) => bundle.models.typesByLabel.get(label) ?? []);
      return union(models.map((model) => (use === "result" ? bundle.familyName(model) : `orm.Ref<${shapeOf(model)}>`)));
    }
    case "optional":
      return `${print(type.of)} | null`;
    case "list":
      return arrayOf(print(type.of));
    case "tuple":
      return `[${type.items.map(print).join(", ")}]`;
    case "object":
      return objectType(type.fields.map(([key, field]) => `${property(key)}: ${print(field)}`));
    case "attributes":
      return "{ [label: string]: unknown }";
    case "json":
      return "unknown";
  }
}
