// Writes docs/commands.md from the commands' own declarations.

import { writeFileSync } from 'node:fs';
import { leavesOf } from '../commands/slash/declaration.ts';
import { NOTATION, usageOf } from '../commands/slash/help.ts';
import { commands } from '../commands/slash/index.ts';

const escaped = (text: string): string => text.replace(/[<|*]/g, '\\$&');

const sections = Object.entries(commands).map(([name, command]) => {
  const entries = leavesOf(`/${name}`, command).map(([path, each]) => {
    const options = Object.entries(each.options ?? {}).map(
      ([option, { json }]) => `  - \`${option}\`: ${escaped(json.description)}`,
    );
    return [`- ${usageOf(path, each)}  `, `  ${escaped(each.description)}.`, ...options].join('\n');
  });
  return `## /${name}${command.staff ? ' (staff)' : ''}\n\n${entries.join('\n')}\n`;
});

const introduction = `# Commands

Made from the declarations by \`npm run docs\`. \`/help\` shows the same in Discord, and \`herald --help\` the terminal's
commands. Staff are members with Manage Server or a role in \`staff-roles\`. \`/staff run\` needs Administrator or a role
in \`run.roles\`.

${NOTATION}.
`;

writeFileSync('docs/commands.md', [introduction, ...sections].join('\n'));
