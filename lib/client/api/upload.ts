import { callRoute } from "@/lib/api-client/call";
import type { ParamsOf, Parsed, RouteContract } from "@/lib/contract/route-contract";
import { BROWSER_OPTIONS, noticeEndedSignIn } from "./api";

export interface Upload<C extends RouteContract> {
  params?: ParamsOf<C>;
  file: File;
  /** The form's other fields. Empty ones are left out. */
  fields?: Record<string, string | undefined>;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Stands in for fetch, which cannot report an upload's progress. */
async function sendWithProgress(
  address: string,
  { method = "POST", headers, body }: RequestInit,
  onProgress?: (fraction: number) => void,
): Promise<Response> {
  const request = new XMLHttpRequest();
  await new Promise((resolve, reject) => {
    request.open(method, address);
    new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => {
      if (total > 0) onProgress?.(loaded / total);
    };
    request.onload = resolve;
    request.onerror = request.onabort = reject;
    request.send(body as FormData);
  });
  return new Response(request.responseText || null, { status: request.status });
}

export function uploadFile<C extends RouteContract>(
  contract: C,
  { params, file, fields, onProgress }: Upload<C>,
): Promise<Parsed<C, "response">> {
  const fetch = (address: string, init: RequestInit) => sendWithProgress(address, init, onProgress);
  const answer = callRoute({ ...BROWSER_OPTIONS, fetch }, contract, { params, file, body: fields });
  answer.catch(noticeEndedSignIn);
  return answer as Promise<Parsed<C, "response">>;
}
