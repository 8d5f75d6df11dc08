import * as z from "zod";
import { linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

export const MAX_NETWORK_ADDRESSES = 20;

/** From the likeliest to reach a classroom to the least likely. */
export const CARD_KINDS = ["LAN", "VPN", "VIRTUAL", "LINK_LOCAL"] as const;

const networkAddressSchema = z.object({
  url: z.string(),
  /** The network card's name, which stays when its address changes. */
  card: z.string(),
  kind: z.enum(CARD_KINDS),
});
export type NetworkAddress = z.infer<typeof networkAddressSchema>;

const addressesSchema = z.object({
  /** `PUBLIC_URL`, unless it is a loopback address. */
  publicUrl: z.string().nullable(),
  /** Where the server listens. Null for all but teachers and admins, and beside a `publicUrl`. */
  listensOn: z.enum(["LOOPBACK", "CONTAINER", "NETWORK"]).nullable(),
  /** The best first. Empty unless it listens on the `NETWORK`. */
  network: z.array(networkAddressSchema).max(MAX_NETWORK_ADDRESSES),
  links: linksSchema,
});
export type AddressesResource = z.infer<typeof addressesSchema>;

export const getAddressesContract = defineRoute({
  method: "GET",
  path: "/addresses",
  summary: "Read the addresses at which other devices reach this server",
  access: "member",
  tokenScope: "NONE",
  response: addressesSchema,
});
