import type { Command } from 'commander';
import {
  READABLE_DIALECTS,
  type ReadableDialect,
  WRITABLE_DIALECTS,
  type WritableDialect,
} from '../../src/text/dialect.ts';
import { Option } from './commander.ts';
import { tell } from './tell.ts';

interface Flags {
  readonly to: WritableDialect;
  readonly from: ReadableDialect;
  readonly gameVersion?: string;
  readonly palette: 'truecolor' | 'discord';
}

async function run(argument: string, { to, from, gameVersion: version, palette }: Flags): Promise<void> {
  const { convertText } = await import('../../src/text/convert.ts');
  // Loading modules is most of this command's time.
  const text = argument === '-' ? await (await import('./input.ts')).readText(argument) : argument;
  const { output, losses, warnings } = convertText(text, from, to, { version, palette });
  console.log('%s', output());
  for (const message of [...warnings(), losses()]) if (message) tell(message);
}

export function convert(program: Command): void {
  program
    .command('convert')
    .description('rewrite formatted text in another dialect')
    .argument('<text>', 'the text, or - to read standard input')
    .addOption(new Option('--to <dialect>', 'the dialect to write').choices(WRITABLE_DIALECTS).makeOptionMandatory())
    .addOption(new Option('--from <dialect>', 'the dialect of the text').choices(READABLE_DIALECTS).default('auto'))
    .option('--game-version <version>', 'the Minecraft version to write for (default: the newest)')
    .addOption(
      new Option('--palette <palette>', 'colours for ansi').choices(['truecolor', 'discord']).default('truecolor'),
    )
    .action(run);
}
