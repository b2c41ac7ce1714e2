import { accountOfMember } from '../../../src/accounts/account.ts';
import { CAUSES } from '../../../src/titles/holding.ts';
import { idOf } from '../../../src/titles/title.ts';
import { undo as undoChange } from '../../../src/titles/undo.ts';
import { type SlashCommand, subcommand } from '../declaration.ts';
import { choice, integer, text } from '../options.ts';
import { personOf, personOptions } from '../person.ts';
import { suggestTitles } from '../title/title-option.ts';
import { available, create, deleteTitle, edit } from './catalogue.ts';
import { historyReply, pageOption, sentenceOf } from './changes.ts';
import { drop } from './drop.ts';
import { exportFile, importFile, reload } from './files.ts';
import { grant, list, remove } from './grants.ts';
import { ui } from './ui.ts';

const history = subcommand({
  description: 'See who changed which title, when and why',
  options: {
    ...personOptions,
    title: text({ description: 'Only this title', suggest: suggestTitles }),
    cause: choice({ description: 'Only changes with this cause', of: CAUSES }),
    page: pageOption,
  },
  private: true,
  async run({ title: typed, cause, page, ...who }, context) {
    const { links, titles } = context;
    const accounts = who.player || who.user ? await links.personOf((await personOf(who, context)).account) : undefined;
    // A deleted title has a history too.
    const hasHistory = typed !== undefined && !(await titles.history.matching({ title: idOf(typed) }).next()).done;
    const title = typed && (hasHistory ? idOf(typed) : titles.catalogue.find(typed).id);
    return historyReply({ accounts, title, cause }, page, context);
  },
});

const undo = subcommand({
  description: 'Undo your last change, or any by its number',
  options: {
    change: integer({ description: 'A number from /titleadmin history', min: 1, max: Number.MAX_SAFE_INTEGER }),
  },
  private: true,
  async run({ change }, context) {
    return {
      content: `Undone: ${await sentenceOf(await undoChange(context.titles, accountOfMember(context.caller), change), context)}`,
    };
  },
});

export const titleadmin: SlashCommand = {
  description: 'Create titles and hand them out',
  staff: true,
  subcommands: {
    create,
    edit,
    delete: deleteTitle,
    available,
    grant,
    remove,
    list,
    ui,
    drop,
    history,
    undo,
    import: importFile,
    export: exportFile,
    reload,
  },
};
