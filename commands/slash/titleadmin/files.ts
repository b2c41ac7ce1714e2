import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { accountOfMember } from '../../../src/accounts/account.ts';
import { fileRefusal } from '../../../src/system/files.ts';
import { counted } from '../../../src/text/counted.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { same } from '../../../src/text/runs.ts';
import type { Revision } from '../../../src/titles/catalogue.ts';
import { catalogueFile } from '../../../src/titles/files/catalogue-file.ts';
import { importShipment } from '../../../src/titles/files/import.ts';
import { MAX_FILE_BYTES, readShipment, type Shipment } from '../../../src/titles/files/read.ts';
import { draftSchema, looksOf } from '../../../src/titles/title.ts';
import { cancel, yesOrCancel } from '../asking.ts';
import { type Action, type Context, customId, type Reply, subcommand } from '../declaration.ts';
import { file } from '../options.ts';
import { asTyped, listReply } from '../replies.ts';
import { checkClicks } from '../rights.ts';
import { tally } from './changes.ts';

const FILE = 'titles.json';

function linesOf(revisions: readonly Revision[]): string[] {
  return revisions.map(({ before, after }) => {
    const keys = draftSchema.keyof().options.filter((key) => !same(before?.[key], after?.[key]));
    return before ? `Changed \`${before.id}\`: ${keys.join(', ')}` : `Added \`${after?.id}\``;
  });
}

async function bringIn(shipment: Shipment, name: string, context: Context): Promise<Reply> {
  const { titles, players, caller } = context;
  const made = await importShipment(titles, players, shipment, {
    cause: 'import',
    by: accountOfMember(caller),
    reason: name,
  });
  if (made.titles.length + made.grants.length === 0)
    return { content: 'Nothing changed: all that is in the file was here already.' };
  return listReply(
    `Imported: ${tally(made)}.`,
    [...shipment.doubts.map(asTyped), ...linesOf(made.titles)],
    'changes.txt',
  );
}

export const importFile = subcommand({
  description: "Add titles from QuestLine's titles.json or player files, DeluxeTags' config, or a zip of them",
  options: { file: file({ description: 'The file', required: true }) },
  private: true,
  async run({ file: upload }, context) {
    const shipment = await readShipment(upload.name, await upload.read(MAX_FILE_BYTES), (id) =>
      context.titles.catalogue.get(id),
    );
    const changed = context.titles.catalogue
      .revisionsFor(shipment.drafts)
      .flatMap(({ before, after }) => (after && before?.value !== after.value ? after : []));
    checkClicks(
      changed.flatMap((title) => looksOf(title).flatMap(({ runs }) => runs)),
      context,
    );
    return bringIn(shipment, upload.name, context);
  },
});

export const exportFile = subcommand({
  description: 'Get every title as a titles.json',
  private: true,
  async run(_, { titles }) {
    const { all } = titles.catalogue;
    return {
      content: `${counted(all.length, 'title')}.`,
      files: [{ name: FILE, bytes: Buffer.from(catalogueFile(all)) }],
    };
  },
});

/** The file, and a mark of what it would change, so that what is confirmed is what was shown. */
async function planOf({
  dataDir,
  titles,
}: Context): Promise<{ shipment: Shipment; revisions: Revision[]; mark: string }> {
  const bytes = await readFile(join(dataDir, FILE)).catch((error: unknown) => {
    throw new Refusal(
      `${fileRefusal('read', `${FILE} in DATA_DIR`, error).message} /titleadmin export gives one to start from.`,
    );
  });
  const shipment = { ...(await readShipment(FILE, bytes, (id) => titles.catalogue.get(id))), players: [] };
  const revisions = titles.catalogue.revisionsFor(shipment.drafts);
  return { shipment, revisions, mark: createHash('sha1').update(JSON.stringify(revisions)).digest('hex') };
}

const apply: Action = {
  name: 'titleadmin-reload',
  async run({ state }, context) {
    const { shipment, mark } = await planOf(context);
    if (mark !== state)
      throw new Refusal('The file or the titles have changed since that was shown. Run /titleadmin reload again.');
    return { ...(await bringIn(shipment, FILE, context)), replaces: true };
  },
};

export const reload = subcommand({
  description: 'Merge titles.json from the data folder, after showing what it would change',
  private: true,
  actions: [apply, cancel],
  async run(_, context) {
    const { shipment, revisions, mark } = await planOf(context);
    if (revisions.length === 0) return { content: `${FILE} would change nothing.` };
    return {
      ...listReply(
        `${FILE} would make this: ${tally({ titles: revisions, grants: [] })}. Titles that it lacks are kept.`,
        [...shipment.doubts.map(asTyped), ...linesOf(revisions)],
        'changes.txt',
      ),
      components: yesOrCancel('Apply', customId(apply, mark), 'Primary'),
    };
  },
});
