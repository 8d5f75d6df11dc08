import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";

/** A page's `generateMetadata`, for a title that is one message. */
export function pageTitle(messageKey: string): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations())(messageKey) });
}
