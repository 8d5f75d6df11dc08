import { useTranslations } from "next-intl";
import { ApiRefusal, ApiUnreachable } from "@/lib/api-client/errors";

/** Puts any failure into a sentence in the page's language. */
export function useErrorText(): (error: unknown) => string {
  const t = useTranslations("common");
  return (error) => {
    if (!(error instanceof ApiRefusal)) {
      return t(error instanceof ApiUnreachable ? "unreachable" : "crashText");
    }
    const { fields, error: cause } = error;
    return fields.length > 0 ? fields.map(({ message }) => message).join(" ") : cause;
  };
}
