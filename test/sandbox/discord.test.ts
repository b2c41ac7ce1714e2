import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { clientOf, connect, request, startDiscord } from './connect.ts';

const x = (length) => 'x'.repeat(length);
const said = (discord, channelId) => discord.messages(channelId).map(({ content }) => content);
const post = (discord, body = { content: 'hi' }) =>
  request(discord, 'POST', `/channels/${discord.channelId}/messages`, body);
const row = (...components) => ({ type: 1, components });
const button = (custom_id) => ({ type: 2, style: 1, label: 'Go', custom_id });

describe('logging in', () => {
  test('a wrong token is refused', async () => {
    await expect(clientOf(await startDiscord()).login('wrong')).rejects.toMatchObject({ code: 'TokenInvalid' });
  });

  test('a switched-off intent closes the gateway', async () => {
    const discord = await startDiscord({ intents: [] });
    await expect(clientOf(discord).login(discord.token)).rejects.toThrow('Used disallowed intents');
  });

  test('without the intent, only messages that mention the bot have content', async () => {
    const { discord, client, al } = await connect({}, { intents: ['Guilds', 'GuildMessages'] });
    const heard = [];
    client.on('messageCreate', ({ content }) => heard.push(content));
    discord.say(al, { content: 'secret' });
    discord.say(al, { content: `<@${discord.botId}>` });
    await eventually(() => expect(heard).toEqual(['', `<@${discord.botId}>`]));
  });

  test('the application and the presence are as set', async () => {
    const { discord, client } = await connect();
    client.user.setActivity('2 online');
    expect((await client.application.fetch()).flags.has('GatewayMessageContentLimited')).toBe(true);
    await eventually(() => expect(discord.presence.activities[0].name).toBe('2 online'));
  });
});

describe('posting', () => {
  test.each([
    ['2000 emoji', { content: '😀'.repeat(2000) }, undefined],
    ['2001 letters', { content: x(2001) }, 50035],
    ['only spaces', { content: '  ' }, 50006],
    ['11 embeds', { embeds: Array(11).fill({ title: 'a' }) }, 50035],
    ['6000 across embeds', { embeds: Array(2).fill({ description: x(3000) }) }, undefined],
    ['6001 across embeds', { embeds: [{ description: x(3000) }, { description: x(3000), title: 'a' }] }, 50035],
    ['an empty embed', { embeds: [{ color: 1 }] }, 50035],
    ['a long author', { embeds: [{ author: { name: x(257) } }] }, 50035],
    ['an icon that is no URL', { embeds: [{ author: { name: 'a', icon_url: 'head.png' } }] }, 50035],
    ['an attached image', { embeds: [{ image: { url: 'attachment://a.png' } }] }, undefined],
    ['a custom id twice', { components: [row(button('a')), row(button('a'))] }, 50035],
    ['six buttons in a row', { components: [row(...[...'abcdef'].map(button))] }, 50035],
    ['a long nonce', { content: 'a', nonce: x(26) }, 50035],
    ['users parsed and listed', { content: 'a', allowed_mentions: { parse: ['users'], users: ['1'] } }, 50035],
  ])('%s gives the error code that Discord gives', async (_, body, code) => {
    expect((await (await post(await startDiscord(), body)).json()).code).toBe(code);
  });

  test.each([
    [undefined, ['everyone', '1', '2']],
    [{ parse: [] }, []],
    [{ users: ['1'] }, ['1']],
    [{ parse: ['roles'] }, ['2']],
  ])('allowed_mentions %j pings %j', async (allowed_mentions, pinged) => {
    const discord = await startDiscord();
    await post(discord, { content: '@everyone <@1> <@&2>', allowed_mentions });
    expect(discord.messages()[0].pinged).toEqual(pinged);
  });

  test('a post with a file is echoed, served, editable, and stamped with the time', async () => {
    const { discord, client, channel } = await connect();
    const files = [{ name: 'a.png', attachment: Buffer.of(1, 2), description: 'alt' }];
    const [[echo], sent] = await Promise.all([once(client, 'messageCreate'), channel.send({ content: 'a', files })]);
    await sent.edit('b');
    expect(echo.id).toBe(sent.id);
    expect(Math.abs(sent.createdTimestamp - Date.now())).toBeLessThan(60_000);
    expect(discord.messages()).toMatchObject([{ content: 'b', files: [{ name: 'a.png', description: 'alt' }] }]);
    expect([...new Uint8Array(await (await fetch(sent.attachments.first().url)).arrayBuffer())]).toEqual([1, 2]);
    await expect(channel.send({ files: [Buffer.alloc(10 * 2 ** 20 + 1)] })).rejects.toMatchObject({ code: 40005 });
  });

  test('an enforced nonce gives the earlier message until it is forgotten', async () => {
    const { discord, channel } = await connect();
    const send = (content) => channel.send({ content, nonce: 'n', enforceNonce: true });
    expect((await send('a')).id).toBe((await send('b')).id);
    discord.forgetNonces();
    await send('c');
    expect(said(discord)).toEqual(['a', 'c']);
  });

  test.each([
    ['ViewChannel', 50001],
    ['SendMessages', 50013],
    ['EmbedLinks', 50013],
  ])('without %s, which discord.js sees too, an embed gets %i', async (permission, code) => {
    const { channel, guild } = await connect({ denied: [permission] });
    expect(channel.permissionsFor(guild.members.me).has(permission)).toBe(false);
    await expect(channel.send({ embeds: [{ title: 'a' }] })).rejects.toMatchObject({ code });
  });

  test('history is paged from either end, newest first', async () => {
    const { discord, client, channel, al } = await connect();
    const ids = [...'abcde'].map((content) => discord.say(al, { content }).id);
    const page = async (options) => (await channel.messages.fetch(options)).map(({ content }) => content).join('');
    expect([await page({ after: ids[0], limit: 2 }), await page({ before: ids[4], limit: 2 })]).toEqual(['cb', 'dc']);
    await expect(client.channels.fetch('1')).rejects.toMatchObject({ code: 10003 });
  });

  test('a webhook posts under a name, into a thread, until it is deleted', async () => {
    const { discord, channel } = await connect();
    const thread = discord.addThread({ name: 'side' });
    await channel.createWebhook({ name: 'Herald' });
    const hook = (await channel.fetchWebhooks()).first();
    expect((await hook.send({ content: 'a', username: 'Al', threadId: thread.id })).webhookId).toBe(hook.id);
    expect(discord.messages(thread.id)).toMatchObject([{ content: 'a', author: { name: 'Al' } }]);
    await expect(hook.send({ content: 'a', username: 'DiscordFan' })).rejects.toThrow(/username/);
    discord.deleteWebhooks();
    await expect(hook.send('a')).rejects.toMatchObject({ code: 10015 });
  });
});

describe('members', () => {
  test('what they say arrives with its role colour, reply, file, sticker, poll, forward and edit', async () => {
    const { discord, client, guild, al } = await connect();
    const heard = [];
    client.on('messageCreate', (message) => heard.push(message));
    const bo = discord.addMember({
      name: 'bo',
      nick: 'Bobby',
      roles: [discord.addRole({ name: 'Red', color: 0xff0000 })],
    });
    discord.addEmoji({ name: 'wave' });
    const first = discord.say(al, { content: 'first', attachments: [{ name: 'a.txt', bytes: Buffer.from('a') }] });
    discord.say(bo, { content: 'reply', replyTo: first, stickers: ['Wave'] });
    discord.say(bo, {
      poll: { question: 'Tea?', answers: ['Yes'] },
      channelId: discord.addThread({ name: 'side' }).id,
    });
    discord.say(bo, { forward: discord.say(al, { content: 'old' }) });
    discord.edit(first, { content: 'edited' });
    const [, edited] = await once(client, 'messageUpdate');

    const [file, reply, poll, , forward] = heard;
    expect(file.attachments.first().name).toBe('a.txt');
    expect([reply.member.displayName, reply.member.displayHexColor]).toEqual(['Bobby', '#ff0000']);
    expect([reply.reference.messageId, reply.stickers.first().name]).toEqual([first.id, 'Wave']);
    expect([poll.poll.question.text, poll.channel.name]).toEqual(['Tea?', 'side']);
    expect(forward.messageSnapshots.first().content).toBe('old');
    expect([edited.content, edited.editedAt]).toEqual(['edited', expect.any(Date)]);
    expect(guild.emojis.cache.first().name).toBe('wave');
  });

  test('they are found by id, and by the start of a name over REST and the gateway', async () => {
    const { guild, al } = await connect();
    expect((await guild.members.fetch(al.id)).user.username).toBe('al');
    expect([...(await guild.members.search({ query: 'A' })).keys()]).toEqual([al.id]);
    expect([...(await guild.members.fetch({ query: 'A', limit: 5 })).keys()]).toEqual([al.id]);
    await expect(guild.members.fetch('1')).rejects.toMatchObject({ code: 10007 });
  });
});

describe('rate limits', () => {
  async function burst(count, send) {
    const answers = [];
    while (answers.length < count) answers.push(await send());
    return answers;
  }

  test('the sixth post in a channel is refused, as the headers foretold', async () => {
    const discord = await startDiscord({ rateLimits: {} });
    const answers = await burst(6, () => post(discord));
    expect(answers.map(({ headers }) => headers.get('x-ratelimit-remaining')).join('')).toBe('432100');
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 429]);
  });

  test('the 31st webhook post in a minute is refused with no warning', async () => {
    const discord = await startDiscord({ rateLimits: { webhook: false } });
    const hook = await (
      await request(discord, 'POST', `/channels/${discord.channelId}/webhooks`, { name: 'a' })
    ).json();
    const answers = await burst(31, () =>
      request(discord, 'POST', `/webhooks/${hook.id}/${hook.token}`, { content: 'a' }),
    );
    expect(answers.slice(29).map(({ status, headers }) => [status, headers.get('x-ratelimit-limit')])).toEqual([
      [204, null],
      [429, null],
    ]);
  });

  test('a third topic must wait for minutes', async () => {
    const { discord, channel } = await connect({ rateLimits: {} }, { rest: { rejectOnRateLimit: ['/channels'] } });
    await channel.setTopic('1');
    await channel.setTopic('2');
    expect((await channel.setTopic('3').catch((error) => error)).retryAfter).toBeGreaterThan(500_000);
    expect(discord.channel().topic).toBe('2');
  });

  test('the global limit says that it is global', async () => {
    const discord = await startDiscord({ rateLimits: { global: { requests: 1, ms: 60_000 } } });
    const [, second] = await burst(2, () => request(discord, 'GET', '/users/@me'));
    expect([second.headers.get('x-ratelimit-global'), (await second.json()).global]).toEqual(['true', true]);
  });

  test('discord.js keeps within a bucket by its headers', async () => {
    const { discord, channel } = await connect({ rateLimits: { messages: { requests: 2, ms: 100 } } });
    const statuses = [];
    discord.on('request', ({ status }) => statuses.push(status));
    await Promise.all([...'abcde'].map((content) => channel.send(content)));
    expect(statuses).toEqual([200, 200, 200, 200, 200]);
  });
});

describe('faults', () => {
  test('only the next matching requests fail', async () => {
    const discord = await startDiscord();
    discord.fail({ method: 'POST', path: '/messages', times: 2, status: 400, code: 200000 });
    expect((await request(discord, 'GET', '/users/@me')).status).toBe(200);
    for (const code of [200000, 200000, undefined]) expect((await (await post(discord)).json()).code).toBe(code);
  });

  test.each(['cut', 'hang'])('a post that is accepted and then left to %s is doubled by discord.js', async (accept) => {
    const { discord, channel } = await connect({}, { rest: { timeout: 2000 } });
    discord.fail({ path: '/messages', accept });
    await channel.send('a');
    expect(said(discord)).toEqual(['a', 'a']);
  });

  test('it goes down and comes back on the same port', async () => {
    const discord = await startDiscord();
    await discord.goDown();
    await expect(post(discord)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
    await discord.comeBack();
    expect((await post(discord)).status).toBe(200);
  });

  test('a resumed session gets what it missed', async () => {
    const { discord, client, al } = await connect();
    discord.dropGateway();
    discord.say(al, { content: 'meanwhile' });
    expect((await once(client, 'messageCreate'))[0].content).toBe('meanwhile');
  });

  test('a new session finds what it missed only in the history', async () => {
    // discord.js would wait five seconds between two identifies.
    const ws = { buildIdentifyThrottler: () => ({ waitForIdentify: async () => {} }) };
    const { discord, client, channel, al } = await connect({}, { ws });
    discord.dropGateway({ resumable: false });
    discord.say(al, { content: 'meanwhile' });
    await once(client, 'shardReady');
    expect(channel.messages.cache.size).toBe(0);
    expect((await channel.messages.fetch()).first().content).toBe('meanwhile');
  });
});
