/** A reason not to start that the user can put right. It is printed without a stack. */
export class LaunchError extends Error {}
