// The stand-in for Discord has no direct messages, so here the real client sends them to a server of the test's own.

import { json } from 'node:stream/consumers';
import { Client } from 'discord.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { request } from '../../commands/slash/title/request.ts';
import { Links } from '../../src/accounts/links.ts';
import { Office } from '../../src/discord/office.ts';
import { Store } from '../../src/store/store.ts';
import { Requests } from '../../src/titles/requests.ts';
import { Titles } from '../../src/titles/titles.ts';
import { serve } from '../loopback.ts';
import { builtIn } from '../render/pictures.ts';

const [BOT, LEE, SAM, DIRECT] = ['1', '2', '3', '4'];

/** Lee has asked for a title. `sent` is the bodies of what Discord then gets. */
async function asked({ status = 200 } = {}) {
  const sent = [];
  const answering = (status, body) => async (response) => {
    sent.push(await json(response.req));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
  const { origin } = await serve({
    '/v10/users/@me/channels': answering(200, { id: DIRECT, type: 1, recipients: [{ id: LEE }] }),
    [`/v10/channels/${DIRECT}/messages`]: answering(status, { id: '5', channel_id: DIRECT }),
  });
  const client = new Client({ intents: [], rest: { api: origin } });
  client.rest.setToken('token');
  client.user = { id: BOT };
  onTestFinished(() => client.destroy());

  const store = new Store(new Map());
  const requests = new Requests(store, await Titles.open(store, new Links(store)));
  let state = '';
  await requests.ask(LEE, '&b_Sky_ Pirate', async (_, ticket) => (state = `${LEE}:${ticket}`));
  const office = new Office({ client });
  const message = vi.spyOn(office, 'message');
  const context = { requests, caller: { id: SAM }, audit: { record() {} }, discord: { office }, renderer: builtIn };
  const press = (button) => request.actions.find(({ name }) => name === button).run({ state }, context);
  return { sent, press, arrivals: () => Promise.all(message.mock.results.map(({ value }) => value)) };
}

test.each([
  ['title-approve', 'approved'],
  ['title-deny', 'denied'],
])('%s tells the member who asked, once, that it is %s', async (button, word) => {
  const { sent, press, arrivals } = await asked();
  await press(button);
  await expect(press(button)).rejects.toThrow('decided already');
  expect(await arrivals()).toEqual([true]);
  expect(sent).toMatchObject([
    { recipient_id: LEE },
    { content: `Staff have ${word} your request for the title **\\_Sky\\_ Pirate**.`, allowed_mentions: { parse: [] } },
  ]);
});

test('the decision stands though the member takes no direct messages', async () => {
  const { sent, press, arrivals } = await asked({ status: 403 });
  expect((await press('title-approve')).content).toContain(`<@${SAM}> approved the title`);
  expect([await arrivals(), sent.length]).toEqual([[false], 2]);
});
