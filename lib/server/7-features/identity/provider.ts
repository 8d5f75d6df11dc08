import * as oidc from "openid-client";
import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { outboundFetch } from "@/lib/server/1-runtime/outbound/outbound-fetch";
import { noteOutcome } from "@/lib/server/1-runtime/outbound/service-failures";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { IdentitySettings } from "@/lib/server/1-runtime/process/identity-settings";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { FlowFailure } from "./failure";
import { identityFaultOf, isOutage, reportFault } from "./provider-fault";

const TIMEOUT_SECONDS = 8;
/** Short, so that a visitor is told of an outage here, and is not sent to a dead address. */
const DISCOVERY_LIFE_MS = 30 * SECOND_MS;

/** What ties the provider's answer to the request that this browser took there. */
export interface Challenge {
  state: string;
  nonce: string;
  codeVerifier: string;
  redirectUri: string;
}

export function requireProvider(): IdentitySettings {
  const { identity } = settings();
  if (!identity) throw new ApiError(404, "identity.not.offered");
  return identity;
}

/** Basic is the standard's default, but providers disagree on how it is escaped. */
function secretAuth(secret: string): oidc.ClientAuth {
  return (server, ...request) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
    (takesPost ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(secret)(server, ...request);
  };
}

let discovery: { configuration: Promise<oidc.Configuration>; untilMs: number } | undefined;

function discover(): Promise<oidc.Configuration> {
  if (discovery && discovery.untilMs > clock.nowMs()) return discovery.configuration;
  const { issuer, clientId, clientSecret } = requireProvider();
  // The settings allow http on loopback only.
  const plainHttp = issuer.startsWith("http:") ? [oidc.allowInsecureRequests] : [];
  const configuration = oidc.discovery(new URL(issuer), clientId, {}, secretAuth(clientSecret), {
    timeout: TIMEOUT_SECONDS,
    // undici declares its own copies of the web's types.
    [oidc.customFetch]: outboundFetch as unknown as oidc.CustomFetch,
    execute: [oidc.enableNonRepudiationChecks, ...plainHttp],
  });
  discovery = { configuration, untilMs: clock.nowMs() + DISCOVERY_LIFE_MS };
  configuration.catch(() => (discovery = undefined));
  return configuration;
}

export function newChallenge(redirectUri: string): Challenge {
  const codeVerifier = oidc.randomPKCECodeVerifier();
  return { state: oidc.randomState(), nonce: oidc.randomNonce(), codeVerifier, redirectUri };
}

export async function authorizationUrl(challenge: Challenge, isLink: boolean): Promise<string> {
  const { name, vendor } = requireProvider();
  // On a shared computer the provider may still know the last pupil. Not all can offer a choice.
  const prompt = vendor === "other" ? isLink && "login" : "select_account";
  try {
    return oidc.buildAuthorizationUrl(await discover(), {
      scope: "openid email profile",
      redirect_uri: challenge.redirectUri,
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(challenge.codeVerifier),
      code_challenge_method: "S256",
      ...(prompt && { prompt }),
    }).href;
  } catch (error) {
    await reportFault(error, identityFaultOf(error) ?? "UNREADABLE");
    throw new ApiError(503, "identity.unreachable", { values: { name } });
  }
}

/** Trades the code in the callback's query for what the provider says of its user. */
export async function redeemCode(
  { state, nonce, codeVerifier, redirectUri }: Challenge,
  search: string,
): Promise<oidc.UserInfoResponse> {
  try {
    const configuration = await discover();
    const tokens = await oidc.authorizationCodeGrant(configuration, new URL(redirectUri + search), {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: codeVerifier,
    });
    const claims = tokens.claims();
    if (!claims) throw new Error("no ID token");
    const isComplete = "email" in claims && ("email_verified" in claims || "xms_edov" in claims);
    // Microsoft's adds nothing but an address that `xms_edov` does not speak of.
    const hasMore =
      requireProvider().vendor !== "microsoft" && configuration.serverMetadata().userinfo_endpoint;
    const details =
      hasMore && !isComplete
        ? await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub)
        : {};
    await noteOutcome("IDENTITY", null);
    return { ...claims, ...details };
  } catch (error) {
    if (error instanceof oidc.AuthorizationResponseError && error.error === "access_denied")
      throw new FlowFailure("denied");
    const fault = identityFaultOf(error);
    await reportFault(error, fault);
    if (!isOutage(fault)) throw new FlowFailure("refused");
    discovery = undefined;
    throw new FlowFailure("unreachable");
  }
}
