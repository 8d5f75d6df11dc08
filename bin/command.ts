export interface Option {
  name: string;
  /** What its value is called in the help. Without it, the option is a flag. */
  value?: string;
  required?: boolean;
  /** The setting that it overrides. */
  setting?: string;
  summary: string;
}

/** The options that were given, by name. A flag's value is empty. */
export type Options = ReadonlyMap<string, string>;

export interface Command {
  /** One word, or a group and a word. */
  name: string;
  /** The names of its arguments, all of which are required. A last one that ends in "..." may repeat. */
  operands: readonly string[];
  options?: readonly Option[];
  /** For a command that must not find the operator's install, or has no use for it. */
  ignoresSettingsFile?: boolean;
  /** Settings whose default differs under this command. */
  defaults?: Readonly<Record<string, string>>;
  summary: string;
  /** What its own help adds to the summary. */
  details?: string;
  /** Loaded on demand, so that one command does not pay for another's imports. */
  load: () => Promise<{ run: (operands: readonly string[], options: Options) => Promise<void> }>;
}
