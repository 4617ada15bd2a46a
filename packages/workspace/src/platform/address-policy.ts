import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import { BlockList, isIPv6, type LookupFunction } from "node:net";

/** Loopback, private, link-local, shared, reserved and multicast ranges, and the IPv6 ones that wrap IPv4. */
const NOT_PUBLIC = blockList([
  ...["0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12"],
  ...["192.0.0.0/24", "192.168.0.0/16", "198.18.0.0/15", "224.0.0.0/3"],
  ...["::/96", "64:ff9b::/32", "2001::/32", "2002::/16", "fc00::/7", "fe80::/9", "ff00::/8"],
]);

export class RefusedAddress extends Error {}

export type Resolver = (host: string) => Promise<LookupAddress[]>;

/**
 * A `lookup` for sockets that refuses a host unless all its addresses are public or `allowed`. The socket dials
 * the very addresses that were checked, so a name cannot change its answer in between.
 */
export function publicLookup(
  allowed: readonly string[],
  resolve: Resolver = (host) => lookup(host, { all: true }),
): LookupFunction {
  const exceptions = blockList(allowed);
  const isRefused = ({ address }: LookupAddress) =>
    NOT_PUBLIC.check(address, familyOf(address)) && !exceptions.check(address, familyOf(address));

  return (host, options, done) => {
    resolve(host).then(
      (addresses) => {
        const [first] = addresses;
        if (!first || addresses.some(isRefused)) {
          return done(new RefusedAddress(`${host} leads to a private address, which this Typeloom may not reach.`), []);
        }
        return options.all ? done(null, addresses) : done(null, first.address, first.family);
      },
      (error) => done(error, []),
    );
  };
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIPv6(address) ? "ipv6" : "ipv4";
}

function blockList(ranges: readonly string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [network = "", prefix] = range.split("/");
    list.addSubnet(network, Number(prefix), familyOf(network));
  }
  return list;
}
