import type { BundleModel } from "../bundle/bundle-model.ts";
import type { Naming } from "../bundle/naming.ts";

export interface BundleTarget {
  readonly naming: Naming;
  packageName(bundle: BundleModel): string;
  /** Text by relative path. */
  print(bundle: BundleModel): Readonly<Record<string, string>>;
}
