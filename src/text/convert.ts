import type { ReadableDialect, WritableDialect } from './dialect.ts';
import { format } from './format.ts';
import { describeLosses } from './losses.ts';
import type { FormatOptions } from './options.ts';
import { parse } from './parse.ts';
import { Refusal } from './refusal.ts';
import { readVersion } from './version.ts';
import { warningsFor } from './warnings.ts';

/** Each part is worked out when it is asked for, so that the bot can attend to chat between them. */
interface Conversion {
  output(): string;
  /** A sentence on what the target could not express. */
  losses(): string | undefined;
  warnings(): readonly string[];
}

/** Rewrites text in another dialect, with all that its author should be told. */
export function convertText(
  input: string,
  from: ReadableDialect,
  to: WritableDialect,
  options: FormatOptions,
): Conversion {
  const { version = 'any' } = options;
  if (version !== 'any' && readVersion(version) === undefined) {
    throw new Refusal(`"${version}" is not a Minecraft version. Give one such as 1.20.4, or "any".`);
  }
  const runs = parse(input, from);
  return {
    output: () => format(runs, to, options),
    losses: () => describeLosses(runs, to, options),
    warnings: () => warningsFor(input, from),
  };
}
