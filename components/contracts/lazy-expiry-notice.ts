import { lazyPart } from "@/components/ui/lazy-part";

export const ExpiryNotice = lazyPart(async () => (await import("./expiry-notice")).ExpiryNotice);
