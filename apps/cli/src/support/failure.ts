/** Ends a command. An empty message means that the cause has already been printed. */
export class Failure extends Error {
  readonly exitCode: 1 | 2;

  constructor(message = "", exitCode: 1 | 2 = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}
