export { bundleTarget } from "./build.ts";
export { buildBundle, type Download, downloadBundle, downloadSource, listBundles } from "./download.ts";
