import type { ParamsOf, Parsed, RouteContract } from "@/lib/contract/route-contract";
import { noticingSignOut } from "./api";
import { addressOf, ApiUnreachable, readAnswer } from "./api-client";

export interface Upload<C extends RouteContract> {
  params?: ParamsOf<C>;
  file: File;
  /** The form's other fields. Empty ones are left out. */
  fields?: Record<string, string | undefined>;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Uses XMLHttpRequest because fetch cannot report an upload's progress. */
function send(
  contract: RouteContract,
  address: string,
  form: FormData,
  onProgress?: (fraction: number) => void,
): Promise<XMLHttpRequest> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(contract.method, address);
    request.setRequestHeader("accept", "application/json");
    request.setRequestHeader("accept-language", document.documentElement.lang);
    request.upload.onprogress = ({ loaded, total }) => {
      if (total > 0) onProgress?.(loaded / total);
    };
    request.onload = () => resolve(request);
    request.onerror = request.onabort = (event) => reject(new ApiUnreachable(event));
    request.send(form);
  });
}

export function uploadFile<C extends RouteContract>(
  contract: C,
  { params, file, fields = {}, onProgress }: Upload<C>,
): Promise<Parsed<C, "response">> {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value) form.set(name, value);
  form.set("file", file);
  return noticingSignOut(
    send(contract, addressOf(contract, { params }), form, onProgress).then((request) =>
      readAnswer(contract, request.status, request.responseText),
    ),
  );
}
