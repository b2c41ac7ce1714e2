import { accountOfMember } from '../../../src/accounts/account.ts';
import { codeBlock } from '../../../src/discord/post.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import { lookOf } from '../../../src/titles/title.ts';
import { button, buttons } from '../components.ts';
import { type Action, customId, subcommand } from '../declaration.ts';
import { text } from '../options.ts';
import { asTyped, warningsBlock } from '../replies.ts';
import { pictureOf, wornBy } from './picture.ts';

function verdict(name: string, isApproved: boolean): Action {
  const word = isApproved ? 'approved' : 'denied';
  return {
    name,
    for: 'staff',
    async run({ state }, context) {
      const { requests, caller, audit, discord } = context;
      const [memberId = '', ticket = ''] = state.split(':');
      const { runs, words } = lookOf(await requests.decide(memberId, ticket, isApproved, accountOfMember(caller)));
      const title = `**${asTyped(words)}**`;
      const content = `<@${caller.id}> ${word} the title ${title} for <@${memberId}>.`;
      audit.record(content);
      void discord.office.message(memberId, { content: `Staff have ${word} your request for the title ${title}.` });
      return { content, files: await pictureOf([runs], context), replaces: true };
    },
  };
}

const approve = verdict('title-approve', true);
const deny = verdict('title-deny', false);

export const request = subcommand({
  description: 'Ask staff for a title of your own',
  options: {
    value: text({
      description: 'How it should look, in colours and decorations, like &b&lSky Pirate',
      required: true,
      maxLength: 1000,
    }),
  },
  private: true,
  actions: [approve, deny],
  async run({ value }, context) {
    const { requests, caller, config, discord } = context;
    const channel = config().titles['review-channel'];
    if (channel === undefined)
      throw new Refusal(
        'Requests are off on this server. Its owner can switch them on by setting titles.review-channel.',
      );

    const draft = await requests.ask(caller.id, value, async (asked, ticket) => {
      const state = `${caller.id}:${ticket}`;
      await discord.office.post(channel, {
        content: `<@${caller.id}> asks for a title:\n${codeBlock(value)}`,
        files: await pictureOf([wornBy(caller.name, lookOf(asked).runs)], context),
        components: buttons(
          button('Approve', customId(approve, state), { style: 'Success' }),
          button('Deny', customId(deny, state), { style: 'Danger' }),
        ),
      });
    });
    return {
      content: `Staff have your request.\n${warningsBlock(warningsFor(value))}`,
      files: await pictureOf([wornBy(caller.name, lookOf(draft).runs)], context),
    };
  },
});
