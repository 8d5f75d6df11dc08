import { CATALOGUE } from "../catalogue/catalogue";
import type { StoredInstrument } from "./stored-instruments";

/** Words for a commodity, an industry, or a leveraged or inverse fund. */
const NARROW_NAME =
  /\b(gold|silver|platinum|oil|gas|commodit\w*|bitcoin|ether\w*|crypto\w*|vix|sector|tech\w*|semiconductors?|biotech\w*|health\w*|energy|financials?|banks?|utilities|real estate|reits?|miners|leveraged|inverse|ultra\w*|bull|bear|[23]x)\b/i;
/** Much-traded funds of those kinds, since a file often gives no name. */
const NARROW_TICKER =
  /^(XL[BCEFIKPUVY]|XLRE|VGT|VNQ|SMH|SOX[LSX]|ARK[A-Z]|IAU|SLV|GDXJ?|USO|UNG|IBIT|GBTC|[ST]QQQ|UPRO|SSO|SDS|VXX|UVXY)$/;

/** A file does not say what a fund holds. Its host chose it, so it is broad unless something says not. */
export function isBroadFund({ ticker, name, kind, facts }: StoredInstrument): boolean {
  if (kind !== "FUND") return false;
  if (facts?.kind === "FUND") return facts.holds !== "INDUSTRY";
  const known = CATALOGUE.get(ticker);
  if (known?.kind === "FUND") return known.broadFund ?? false;
  return !NARROW_TICKER.test(ticker) && !NARROW_NAME.test(name);
}
