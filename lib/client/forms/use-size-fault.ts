import { useTranslations } from "next-intl";

export const MEGABYTE = 1024 * 1024;

/** Says that a file is too large for a route, before any of it is sent. */
export function useSizeFault(contract: {
  upload: { maxBytes: number };
}): (file: File) => string | undefined {
  const t = useTranslations("datasets.drop");
  const { maxBytes } = contract.upload;
  return ({ size }) =>
    size > maxBytes ? t("tooLarge", { megabytes: maxBytes / MEGABYTE }) : undefined;
}
