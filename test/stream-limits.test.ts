import { expect, test } from "vitest";
import { CLIENT_HEADER, REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { openRequests } from "@/lib/server/1-runtime/requests/open-requests";
import { admitStream } from "@/lib/server/8-wire/stream/stream-limits";

/** Admits visitors until one is refused, without the cost of their sockets. */
function fill(address) {
  for (let admitted = 0; admitted <= 5_000; admitted += 1) {
    const id = String(openRequests.size);
    openRequests.set(id, {});
    try {
      admitStream(null, new Headers({ [REQUEST_ID_HEADER]: id, [CLIENT_HEADER]: address }));
    } catch (refusal) {
      expect(refusal.status).toBe(429);
      return admitted;
    }
  }
}

test("an address has 2,000 streams and a server 5,000, and one that ends makes room", () => {
  expect(["a", "b", "c", "d"].map(fill)).toEqual([2_000, 2_000, 1_000, 0]);
  openRequests.get("0").onEnd();
  expect(["b", "d"].map(fill)).toEqual([0, 1]);
});
