/** "Team 2" comes before "Team 10", and "9b" before "10a". */
export const NAME_ORDER = new Intl.Collator("en", { numeric: true });
