/** Why another server was not reached. Each has a message `network.cause.*`, with its remedy. */
export const NETWORK_FAULTS = [
  "HOST_UNKNOWN",
  "CONNECTION_REFUSED",
  "NO_ROUTE",
  "CERTIFICATE_UNTRUSTED",
  "CERTIFICATE_DATES",
  "CERTIFICATE_NAME",
  "NOT_TLS",
  "PROXY_INVALID",
  "PROXY_UNREACHABLE",
  "PROXY_LOGIN",
  "PROXY_DENIED",
  "PROXY_FAILED",
] as const;
export type NetworkFault = (typeof NETWORK_FAULTS)[number];

/** Holds no address and no cause, so that a proxy's password cannot reach the log through it. */
export class NetworkError extends Error {
  override readonly name = "NetworkError";

  constructor(readonly fault: NetworkFault) {
    super(fault);
  }
}

const FAULTS_BY_CODE: Readonly<Record<string, NetworkFault>> = {
  ENOTFOUND: "HOST_UNKNOWN",
  EAI_AGAIN: "HOST_UNKNOWN",
  EAI_FAIL: "HOST_UNKNOWN",
  ECONNREFUSED: "CONNECTION_REFUSED",
  ENETUNREACH: "NO_ROUTE",
  EHOSTUNREACH: "NO_ROUTE",
  ETIMEDOUT: "NO_ROUTE",
  DEPTH_ZERO_SELF_SIGNED_CERT: "CERTIFICATE_UNTRUSTED",
  SELF_SIGNED_CERT_IN_CHAIN: "CERTIFICATE_UNTRUSTED",
  UNABLE_TO_GET_ISSUER_CERT: "CERTIFICATE_UNTRUSTED",
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: "CERTIFICATE_UNTRUSTED",
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: "CERTIFICATE_UNTRUSTED",
  CERT_SIGNATURE_FAILURE: "CERTIFICATE_UNTRUSTED",
  CERT_UNTRUSTED: "CERTIFICATE_UNTRUSTED",
  CERT_HAS_EXPIRED: "CERTIFICATE_DATES",
  CERT_NOT_YET_VALID: "CERTIFICATE_DATES",
  ERR_TLS_CERT_ALTNAME_INVALID: "CERTIFICATE_NAME",
  ERR_SSL_WRONG_VERSION_NUMBER: "NOT_TLS",
  ERR_SSL_PACKET_LENGTH_TOO_LONG: "NOT_TLS",
};

const MAX_CAUSES = 5;

/** Looks through an error and its causes. Nodemailer moves a system's code to `originalCode`. */
export function networkFaultOf(error: unknown, depth = 0): NetworkFault | undefined {
  if (error instanceof NetworkError) return error.fault;
  if (!(error instanceof Error) || depth > MAX_CAUSES) return undefined;
  const { code, originalCode = code } = error as { code?: string; originalCode?: string };
  return FAULTS_BY_CODE[originalCode ?? ""] ?? networkFaultOf(error.cause, depth + 1);
}
