// The proxy sets these for pages, which cannot otherwise know them.

export const PATH_HEADER = "x-typeloom-path";
export const NONCE_HEADER = "x-typeloom-nonce";
