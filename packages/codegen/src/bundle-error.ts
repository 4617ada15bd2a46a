/** The options do not fit the schema. The message names the option. */
export class BundleError extends Error {
  override name = "BundleError";

  constructor(option: string, problem: string) {
    super(`${option} in typeloom.json: ${problem}`);
  }
}
