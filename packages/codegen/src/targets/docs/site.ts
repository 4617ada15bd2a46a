import type { AttributeModel, Model } from "@typeloom/orm/schema";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { assignNames } from "../../bundle/naming.ts";
import { type Content, type Html, html } from "./html.ts";

export type Documented = Model | AttributeModel;
export type Kind = "entity" | "relation" | "attribute";

/** Every page is in one folder, so a link is the same from all of them. */
export interface Site {
  readonly bundle: BundleModel;
  pathOf(type: Documented): string;
  link(type: Documented): Html;
  page(title: string, body: Content): string;
}

export function kindOf(type: Documented): Kind {
  return "kind" in type ? type.kind : "attribute";
}

export function createSite(bundle: BundleModel): Site {
  const { models, slug, version } = bundle;
  // File systems differ on case and on Unicode, so a page's name has neither.
  const convert = (label: string) =>
    label
      .toLowerCase()
      .replace(/[^a-z0-9-]/g, "_")
      .slice(0, 80);
  const nameOf = assignNames([...models.typesByLabel.keys(), ...models.attributesByLabel.keys()], {
    convert,
    reserved: new Set(),
  });
  const pathOf = (type: Documented) => `${kindOf(type)}-${nameOf(type.label)}.html`;
  return {
    bundle,
    pathOf,
    link: (type) => html`<a class="${kindOf(type)}" href="${pathOf(type)}">${type.label}</a>`,
    page: (title, body) =>
      html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${slug}</title>
<link rel="stylesheet" href="style.css">
</head>
<body>
<nav><a class="home" href="index.html">${slug}</a> <span>${version}</span> <a href="functions.html">Functions and queries</a> <a href="schema.tql">TypeQL</a></nav>
<main>
${body}
</main>
</body>
</html>
`.markup,
  };
}
