import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import * as z from "zod";
import { getAddressesContract, type AddressesResource } from "@/lib/contract/addresses";
import { SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useStored } from "../browser/use-stored";
import { chooseAddress, type AddressChoice } from "./choose-address";

const REFRESH_MS = 10 * SECOND_MS;
const NOTHING_KNOWN = { publicUrl: null, listensOn: null, network: [] };

const originSchema = z.string().refine((text) => new URL(text).origin === text);
const choiceSchema = z.object({ url: originSchema, card: z.string().optional() });

export interface SharedAddress extends Omit<AddressesResource, "links"> {
  /** The origin to hand to other people, or null if only loopback is known. */
  url: string | null;
  /** An address that this browser has handed out, and that the server no longer has. */
  lostUrl: string | null;
  choice: AddressChoice | null;
  choose: (choice: AddressChoice | null) => void;
  forgetLost: () => void;
}

/** The address for every link, QR code and slip. Undefined until the server has been asked. */
export function useSharedAddress(): SharedAddress | undefined {
  const { data, isFetched } = useQuery({
    ...contractQuery(getAddressesContract, {}, SAME_EACH_DAY),
    refetchInterval: ({ state }) => state.data?.listensOn === "NETWORK" && REFRESH_MS,
  });
  const [choice, choose] = useStored("ps_address", choiceSchema);
  const [shownUrl, setShownUrl] = useStored("ps_shown_address", originSchema);
  const known: Omit<AddressesResource, "links"> = data ?? NOTHING_KNOWN;
  const url = isFetched ? chooseAddress(known, window.location.origin, choice) : null;
  const isOfCard = (one: string | null): boolean => known.network.some((card) => card.url === one);
  const showsCard = isOfCard(url);
  const lostUrl = showsCard && !isOfCard(shownUrl) ? shownUrl : null;
  useEffect(() => {
    if (showsCard && lostUrl === null) setShownUrl(url);
  }, [showsCard, lostUrl, url, setShownUrl]);
  if (!isFetched) return undefined;
  return { ...known, url, lostUrl, choice, choose, forgetLost: () => setShownUrl(url) };
}
