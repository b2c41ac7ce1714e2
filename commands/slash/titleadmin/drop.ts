import { accountOfMember } from '../../../src/accounts/account.ts';
import { counted } from '../../../src/text/counted.ts';
import { lookOf } from '../../../src/titles/title.ts';
import { button, buttons } from '../components.ts';
import { type Action, customId, subcommand } from '../declaration.ts';
import { duration, integer, memberOrRole } from '../options.ts';
import { timeOf } from '../replies.ts';
import { mention, pictureOf } from '../title/picture.ts';
import { anyTitle } from '../title/title-option.ts';

const claim: Action = {
  name: 'drop-claim',
  for: 'anyone',
  async run({ state, amend }, context) {
    const { drops, caller } = context;
    const { title, drop: claimed, isWorn } = await drops.claim(state, { id: caller.id, roles: caller.roles ?? [] });
    if (claimed.claimed.length === claimed.uses) {
      amend({
        content: `${mention(title, context)} has been claimed ${counted(claimed.uses, 'time')}, and is gone.`,
        components: buttons(button('Claim', customId(claim, state), { disabled: true })),
      });
    }
    return {
      content: `${mention(title, context)} is yours. ${isWorn ? 'You wear it now.' : 'Wear it with /title set.'}`,
      private: true,
    };
  },
};

const cancel: Action = {
  name: 'drop-cancel',
  async run({ state }, { drops, caller, audit }) {
    const content = `<@${caller.id}> cancelled a drop, after ${counted((await drops.cancel(state)).claimed.length, 'claim')}.`;
    audit.record(content);
    return {
      content,
      components: buttons(button('Claim', customId(claim, state), { disabled: true })),
      replaces: true,
    };
  },
};

export const drop = subcommand({
  description: 'Post a button with which members claim a title',
  options: {
    title: anyTitle,
    uses: integer({ description: 'How many can claim it (default: everyone)', min: 1, max: 100_000 }),
    for: memberOrRole({ description: 'Only this member, or those with this role' }),
    until: duration({
      description: 'When it ends, like 10m, 2d or a UTC date, 2040-01-31 18:00 (default: when cancelled)',
    }),
  },
  actions: [claim, cancel],
  async run({ uses, for: whom, until, ...values }, context) {
    const title = context.titles.catalogue.find(values.title);
    const id = await context.drops.open({
      serial: title.serial,
      by: accountOfMember(context.caller),
      uses,
      until,
      only: whom && [whom.id],
    });
    const terms = [
      whom && `It is for <@${whom.isRole ? '&' : ''}${whom.id}>.`,
      uses && `${uses === 1 ? 'One member' : `The first ${uses}`} can claim it.`,
      until && `It ends ${timeOf(until)}.`,
    ];
    context.audit.record([`<@${context.caller.id}> dropped \`${title.id}\`.`, ...terms].filter(Boolean).join(' '));
    return {
      content: [`A title is up for grabs: ${mention(title, context)}.`, ...terms].filter(Boolean).join(' '),
      files: await pictureOf([lookOf(title, 1, context.translate).runs], context),
      components: buttons(
        button('Claim', customId(claim, id), { style: 'Success' }),
        button('Cancel', customId(cancel, id)),
      ),
    };
  },
});
