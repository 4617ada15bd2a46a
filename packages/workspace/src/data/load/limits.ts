export const MAX_UPLOAD_BYTES = 16 * 1024 * 1024;
export const TOO_LARGE = "That file is larger than 16 MB. Split it, or load a script with `typeloom run`.";
