import type { AttributeModel } from "@typeloom/orm/schema";
import type { BundleTarget } from "../target.ts";
import { naming } from "../typescript/naming.ts";
import { functionsPage, indexPage } from "./list-pages.ts";
import { createSite } from "./site.ts";
import { STYLE } from "./style.ts";
import { attributePage, type Ownership, objectPage } from "./type-pages.ts";

/** A reference that needs no server and runs no script. */
export const docs: BundleTarget = {
  naming,
  packageName: ({ slug }) => `${slug}-docs`,
  print(bundle) {
    const site = createSite(bundle);
    const files: Record<string, string> = {
      "index.html": indexPage(site),
      "functions.html": functionsPage(site),
      "style.css": STYLE,
      "schema.tql": bundle.schemaText,
    };
    const ownerships = new Map<AttributeModel, Ownership[]>();
    for (const attribute of bundle.models.attributes.values()) ownerships.set(attribute, []);
    for (const owner of bundle.models.types.values()) {
      files[site.pathOf(owner)] = objectPage(site, owner);
      for (const field of owner.attributes.values()) ownerships.get(field.attribute)?.push({ owner, field });
    }
    for (const [attribute, owned] of ownerships) files[site.pathOf(attribute)] = attributePage(site, attribute, owned);
    return files;
  },
};
