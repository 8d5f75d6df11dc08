import { headers } from "next/headers";
import { cache } from "react";
import { pageServices } from "./page-services";

/** Looked up once for each request, however many parts of the page ask. */
export const currentVisitor = cache(async () => {
  const sent = await headers();
  const visitor = await pageServices().pageVisitor(sent);
  pageServices().noteRequest(sent, { userId: visitor.user?.id });
  return visitor;
});
