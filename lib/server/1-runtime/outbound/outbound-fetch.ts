import { Agent, fetch, type Dispatcher, type RequestInit, type Response } from "undici";
import { NetworkError, networkFaultOf } from "./network-fault";
import { proxyAgent, proxyFaultOf } from "./proxy-agent";
import { proxyFor } from "./proxy-settings";

/** By the proxy's address, and "" for none. */
const dispatchers = new Map<string, Dispatcher>();

function dispatcherOf(proxy: URL | undefined): Dispatcher {
  const key = proxy?.href ?? "";
  const dispatcher = dispatchers.get(key) ?? (proxy ? proxyAgent(proxy) : new Agent());
  dispatchers.set(key, dispatcher);
  return dispatcher;
}

/** undici turns a 407 to plain HTTP into an error that only its sentence tells from others. */
function asksForLogin(error: unknown): boolean {
  const cause = error instanceof Error ? error.cause : undefined;
  return cause instanceof Error && cause.message.includes("(407)");
}

/**
 * The only way to another web server: through the environment's proxy, if it names one for this
 * address. It follows no redirect, and fails with a NetworkError where it knows the cause. The global
 * `fetch`, by which the app calls itself, is left alone.
 */
export async function outboundFetch(address: string, init: RequestInit): Promise<Response> {
  const target = new URL(address);
  const proxy = proxyFor(target, process.env)?.url;
  if (proxy === null) throw new NetworkError("PROXY_INVALID");
  try {
    return await fetch(target, { ...init, redirect: "manual", dispatcher: dispatcherOf(proxy) });
  } catch (error) {
    if (init.signal?.aborted) throw error;
    if (asksForLogin(error)) throw new NetworkError("PROXY_LOGIN");
    // Plain HTTP has no tunnel, so the only connection that can fail is the one to the proxy.
    const fault =
      proxy && target.protocol === "http:" ? proxyFaultOf(error) : networkFaultOf(error);
    throw fault ? new NetworkError(fault) : error;
  }
}
