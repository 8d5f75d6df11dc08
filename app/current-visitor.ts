import { headers } from "next/headers";
import { cache } from "react";
import { noteRequest } from "@/lib/server/1-runtime/requests/open-requests";
import { pageVisitor } from "@/lib/server/7-features/accounts/page-visitor";

/** Looked up once for each request, however many parts of the page ask. */
export const currentVisitor = cache(async () => {
  const sent = await headers();
  const visitor = await pageVisitor(sent);
  noteRequest(sent, { userId: visitor.user?.id });
  return visitor;
});
