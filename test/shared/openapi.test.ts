import { describe, expect, test } from 'vitest';
import { answerWith, connect } from '../sandbox/connect.ts';
import { sharedIsAbsent } from './folder.ts';
import { openApiViolations } from './openapi.ts';

describe.skipIf(sharedIsAbsent)("Discord's OpenAPI description", () => {
  test('finds no fault with what discord.js sends', async () => {
    const { discord, client, guild, channel, al } = await connect();
    const requests = [];
    discord.on('request', (request) => requests.push(request));
    const files = [{ name: 'a.png', attachment: Buffer.of(1) }];
    answerWith(client, (it) => it.deferReply().then(() => it.editReply({ files })));

    await guild.commands.set([{ name: 'a', description: 'a' }]);
    await discord.command(al, 'a');
    await channel.send({ embeds: [{ title: 'a' }], files, nonce: 'n', enforceNonce: true });
    await channel.messages.fetch({ after: discord.guildId, limit: 100 });
    await (await channel.createWebhook({ name: 'a' })).send('a');
    expect(requests).toHaveLength(7);
    expect(openApiViolations(requests)).toEqual([]);
  });

  test('finds a wrong path, method, query and body', () => {
    const path = '/channels/1/messages';
    expect(
      openApiViolations([
        { method: 'GET', path: '/channel/1' },
        { method: 'PUT', path },
        { method: 'GET', path, query: { limit: '101', since: '1' } },
        { method: 'POST', path, body: { content: 5 } },
      ]),
    ).toEqual([
      'GET /channel/1: unknown path',
      `PUT ${path}: unknown method`,
      `GET ${path}: limit must be <= 100`,
      `GET ${path}: unknown query parameter since`,
      `POST ${path}: body/content must be string,null`,
    ]);
  });
});
