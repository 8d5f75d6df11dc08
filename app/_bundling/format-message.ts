// next.config.mjs puts this in the place of next-intl's formatter, which holds an ICU parser.
export { default } from "use-intl/format-message/format-only";
