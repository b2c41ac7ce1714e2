import type { Command } from 'commander';
import { SCENE_NAMES } from '../../src/render/scenes/names.ts';
import { READABLE_DIALECTS } from '../../src/text/dialect.ts';
import { InvalidArgumentError, Option } from './commander.ts';
import type { ItemFlags } from './render-item.ts';
import type { ScriptFlags } from './render-script.ts';
import type { TextFlags } from './render-text.ts';

function wholeNumber(given: string): number {
  if (/^[1-9]\d{0,8}$/.test(given)) return Number(given);
  throw new InvalidArgumentError('Give a whole number from 1 up.');
}

function pictureFile(given: string): string {
  if (!/\.(jpe?g|webp|avif|bmp|svg|tiff?)$/i.test(given)) return given;
  throw new InvalidArgumentError('Herald writes PNG and GIF: end the name in .png or .gif.');
}

/** A subcommand with the options that every picture takes. */
function drawing(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .requiredOption(
      '-o, --output <file>',
      'a .png, a .gif for a picture that moves, or - for standard output',
      pictureFile,
    )
    .option(
      '--pack <path>',
      'a resource pack: folder, zip or client jar; repeat to stack',
      (path, paths: string[] = []) => [...paths, path],
    );
}

export function render(program: Command): void {
  const parent = program.command('render').description('draw a picture, with no bot running');
  const scale = ['--scale <n>', 'how many times to enlarge it (default: 4)', wholeNumber] as const;

  drawing(parent, 'text', 'draw formatted text as the game shows it')
    .argument('<text>', 'the text, or - to read standard input')
    .addOption(new Option('--dialect <dialect>', 'how the text is written').choices(READABLE_DIALECTS).default('auto'))
    .addOption(new Option('--scene <scene>', 'where the text is shown').choices(SCENE_NAMES).default('chat'))
    .option(...scale)
    .option('--player <name>', 'whose head %chathead% is')
    .action(async (text: string, flags: TextFlags) => (await import('./render-text.ts')).renderTextToFile(text, flags));

  drawing(parent, 'item', "draw an item's icon and tooltip")
    .argument('<item>', "a /give command or a part of a plugin's config, or - to read standard input")
    .option(...scale)
    .option('--json', 'also print the item')
    .action(async (item: string, flags: ItemFlags, command: Command) => {
      if (flags.json && flags.output === '-') command.error('error: --json needs standard output, so give -o a file');
      await (await import('./render-item.ts')).renderItemToFile(item, flags);
    });

  drawing(parent, 'script', 'run an image script, and write its last image')
    .argument('<file>', 'the script, or - to read standard input')
    .option('--player <name>', 'becomes {_player}', 'Herald')
    .option('--text <text>', 'becomes {_text}')
    .option('--title <text>', 'the title that the player wears, with any formatting')
    .action(async (file: string, flags: ScriptFlags) =>
      (await import('./render-script.ts')).renderScriptToFile(file, flags),
    );
}
