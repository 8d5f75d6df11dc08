import type { IdentityFailure } from "@/lib/contract/identity";

/** Ends a return from the provider. A browser is navigating, so it gets a page and no ErrorInfo. */
export class FlowFailure extends Error {
  override readonly name = "FlowFailure";

  constructor(readonly reason: IdentityFailure) {
    super(reason);
  }
}
