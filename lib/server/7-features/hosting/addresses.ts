import { getAddressesContract, type AddressesResource } from "@/lib/contract/addresses";
import { hrefOf } from "@/lib/contract/route-contract";
import { isLoopbackUrl } from "@/lib/domain/network/loopback";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { networkAddresses } from "@/lib/server/1-runtime/process/network-addresses";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { mayTeach, type Caller } from "@/lib/server/2-callers/caller";

/** Anybody who signs up can host a game, so hosting is not enough to be shown the machine's networks. */
export function describeAddresses(caller: Caller): AddressesResource {
  const configured = settings().publicUrl;
  const publicUrl = configured === null || isLoopbackUrl(configured) ? null : configured;
  const isShown = publicUrl === null && mayTeach(caller);
  return {
    publicUrl,
    ...(isShown ? networkAddresses(settings()) : { listensOn: null, network: [] }),
    links: linksOf(hrefOf(getAddressesContract, {})),
  };
}
