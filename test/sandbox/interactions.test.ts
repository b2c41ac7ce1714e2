import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { answerWith, connect, request, startDiscord } from './connect.ts';

const option = (name, type = 3, more = {}) => ({ name, type, description: name, ...more });
const command = (...options) => ({ name: 'title', description: 'Titles', options });
const title = command(
  option('set', 1, {
    options: [option('title', 3, { required: true, autocomplete: true }), option('user', 6), option('file', 11)],
  }),
);

async function botThat(answer) {
  const connected = await connect();
  await connected.guild.commands.set([title]);
  answerWith(connected.client, answer);
  return { ...connected, run: (more) => connected.discord.command(connected.al, 'title set', { title: 'x', ...more }) };
}

test.each([
  ['a capital', [{ ...command(), name: 'Title' }]],
  ['a long description', [{ ...command(), description: 'x'.repeat(101) }]],
  ['a required option last', [command(option('a'), option('b', 3, { required: true }))]],
  ['26 options', [command(...Array.from({ length: 26 }, (_, index) => option(`o${index}`)))]],
  [
    'choices with autocomplete',
    [command(option('a', 3, { autocomplete: true, choices: [{ name: 'a', value: 'a' }] }))],
  ],
  ['a group in a group', [command(option('a', 2, { options: [option('b', 2)] }))]],
  ['a name twice', [command(), command()]],
])('commands with %s are refused', async (_, commands) => {
  const discord = await startDiscord();
  const answer = await request(
    discord,
    'PUT',
    `/applications/${discord.botId}/guilds/${discord.guildId}/commands`,
    commands,
  );
  expect([(await answer.json()).code, discord.commands]).toEqual([50035, []]);
});

test('a command arrives with its options resolved, and gives the answer after the deferral', async () => {
  const { al, run } = await botThat(async (it) => {
    await it.deferReply({ flags: 'Ephemeral' });
    const bytes = await (await fetch(it.options.getAttachment('file').url)).arrayBuffer();
    const words = [it.options.getSubcommand(), it.options.getString('title'), it.options.getMember('user').displayName];
    await it.editReply({ content: words.join(' '), files: [{ name: 'b.png', attachment: Buffer.from(bytes) }] });
  });
  expect(await run({ user: al, file: { name: 'a.png', bytes: Buffer.of(7) } })).toMatchObject({
    content: 'set x al',
    private: true,
    files: [{ name: 'b.png', bytes: Buffer.of(7) }],
  });
});

test('the caller comes with the permissions of their roles', async () => {
  const { discord, run } = await botThat((it) => it.reply(String(it.memberPermissions.has('ManageGuild'))));
  const staff = discord.addMember({
    name: 'bo',
    roles: [discord.addRole({ name: 'Staff', permissions: ['ManageGuild'] })],
  });
  expect([(await run()).content, (await discord.command(staff, 'title set', { title: 'x' })).content]).toEqual([
    'false',
    'true',
  ]);
});

test.each([
  ['title', {}, 'there is no /title'],
  ['title set', {}, 'needs title'],
  ['title set', { title: 1 }, 'title does not take that value'],
  ['title set', { title: 'x', colour: 'red' }, 'has no option colour'],
])('/%s with %j cannot be sent', async (path, values, reason) => {
  const { discord, al } = await botThat(() => {});
  await expect(discord.command(al, path, values)).rejects.toThrow(reason);
});

test.each([
  [false, false],
  [true, true],
])('after a public deferral (deleted: %s), a private follow-up is private: %s', async (deleted, isPrivate) => {
  const { discord, run } = await botThat(async (it) => {
    await it.deferReply({ withResponse: true });
    if (deleted) await it.deleteReply();
    await it.followUp({ content: 'no', flags: 'Ephemeral' });
  });
  expect(await run()).toMatchObject({ content: 'no', private: isPrivate });
  expect(discord.messages()).toHaveLength(1);
});

test('autocomplete gives the choices', async () => {
  const { discord, al } = await botThat((it) => it.respond([{ name: it.options.getFocused(), value: 'v' }]));
  expect((await discord.autocomplete(al, 'title set', { title: 'ma' })).choices).toEqual([{ name: 'ma', value: 'v' }]);
});

test('a button opens a modal, and the modal and a select redraw the message in place', async () => {
  const components = [
    { type: 1, components: [{ type: 2, style: 1, label: 'Edit', custom_id: 'edit' }] },
    { type: 1, components: [{ type: 3, custom_id: 'scene', options: [{ label: 'Sign', value: 'sign' }] }] },
  ];
  const fields = [
    { type: 18, label: 'Text', component: { type: 4, style: 2, custom_id: 'text' } },
    { type: 1, components: [{ type: 4, style: 1, label: 'Scale', custom_id: 'scale', value: '2' }] },
  ];
  const { discord, al, run } = await botThat(async (it) => {
    if (it.isButton()) await it.showModal({ custom_id: 'form', title: 'Edit', components: fields });
    else if (it.isModalSubmit())
      await it.update(it.fields.getTextInputValue('text') + it.fields.getTextInputValue('scale'));
    else if (it.isStringSelectMenu()) await it.deferUpdate().then(() => it.editReply(it.values[0]));
    else await it.reply({ content: 'first', components });
  });
  const first = await run();
  const form = await discord.press(al, first, 'Edit');
  expect(await discord.submit(al, form, { Text: 'a' })).toMatchObject({ id: first.id, content: 'a2' });
  expect(await discord.choose(al, first, 'sign')).toMatchObject({ id: first.id, content: 'sign' });
});

test('an interaction is answered once only', async () => {
  const { discord, client, run } = await botThat((it) => it.reply('a'));
  const [[{ id, token }]] = await Promise.all([once(client, 'interactionCreate'), run()]);
  const again = await request(discord, 'POST', `/interactions/${id}/${token}/callback`, { type: 5 });
  expect((await again.json()).code).toBe(40060);
});

test('an answer after three seconds is too late', async () => {
  const { client, run } = await botThat(() => {});
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const outcome = run().catch((error) => error.message);
  vi.advanceTimersByTime(3000).useRealTimers();
  const [interaction] = await once(client, 'interactionCreate');
  expect(await outcome).toMatch('did not respond');
  await expect(interaction.reply('late')).rejects.toMatchObject({ code: 10062 });
});
