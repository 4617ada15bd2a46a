/** Node fires a timer at once when its delay exceeds this. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** A timeout that takes any delay a client may ask for, and does not keep the process alive. */
export function startTimer(milliseconds: number, expire: () => void): NodeJS.Timeout {
  return setTimeout(expire, Math.min(milliseconds, LONGEST_DELAY)).unref();
}
