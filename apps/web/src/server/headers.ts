/** Set by the proxy, since a layout cannot otherwise know which page was asked for. */
export const PATH_HEADER = "x-typeloom-path";
