// Remakes all that is generated: pictures and reference pages in docs/, and herald.schema.json.
// `npm run docs -- gallery` picks by name.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const wanted = process.argv[2] ?? '';
for (const name of readdirSync('dist/scripts').filter((each) => /^docs-.*\.js$/.test(each) && each.includes(wanted))) {
  execFileSync(process.execPath, [`dist/scripts/${name}`], { stdio: 'inherit' });
}
