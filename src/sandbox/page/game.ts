import type { Renderer } from '../../render/renderer.ts';
import { describe, type Log } from '../../system/log.ts';
import { NAMED_COLORS } from '../../text/colors.ts';
import { parse } from '../../text/parse.ts';
import { isPlayerName } from '../../text/player-names.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Run } from '../../text/run.ts';
import { withBase } from '../../text/runs.ts';
import { plainText } from '../../text/spell.ts';
import type { Component } from '../minecraft/component.ts';
import type { MinecraftStandIn } from '../minecraft/index.ts';
import type { Board } from './board.ts';
import { type Audience, chatLineHtml } from './chat-line.ts';
import { html } from './html.ts';

const LONGEST_CHAT = 256;
const DEATHS = ['was blown up by Creeper', 'tried to swim in lava', 'fell from a high place', 'was slain by Zombie'];
const ADVANCEMENTS = ['Stone Age', 'Acquire Hardware', 'Diamonds!', 'We Need to Go Deeper', 'The End?'];

const runsOf = (component: Component): Run[] => parse(JSON.stringify(component), 'json');

/** The game's side of the page: what players do goes into the server's log, and what they would see is drawn. */
export class Game {
  readonly #server: MinecraftStandIn;
  readonly #renderer: Renderer;
  readonly #board: Board;
  readonly #log: Log;
  readonly #count = { lines: 0, deaths: 0, advancements: 0 };
  #drawing = Promise.resolve();

  constructor(server: MinecraftStandIn, renderer: Renderer, board: Board, log: Log) {
    this.#server = server;
    this.#renderer = renderer;
    this.#board = board;
    this.#log = log;
    server.on('told', ({ component, players, place }) =>
      this.#show(runsOf(component), { players, place, isEverybody: players.length === server.online.length }),
    );
  }

  join(name: string): void {
    if (this.#find(name)) throw new Refusal(`${name} is online already. Type another name, and press Join.`);
    this.#server.join(name);
    this.#showComing(name, ' joined the game');
  }

  leave(typed: string): void {
    const name = this.#find(typed);
    if (!name) throw new Refusal(`${typed} is not online.`);
    this.#server.leave(name);
    this.#showComing(name, ' left the game');
  }

  chat(typed: string, message: string): void {
    if (message.trim() === '') throw new Refusal('Type a message first.');
    if (message.length > LONGEST_CHAT || /[\p{Cc}§]/u.test(message))
      throw new Refusal(`The game takes one line of up to ${LONGEST_CHAT} characters, with no §.`);
    const name = this.#playing(typed);
    if (message.startsWith('/')) this.#trigger(name, message);
    else this.#announce([{ text: '<' }, ...this.#named(name, `> ${message}`)]);
  }

  die(typed: string): void {
    this.#announce(this.#named(this.#playing(typed), ` ${DEATHS[this.#count.deaths++ % DEATHS.length]}`));
  }

  advance(typed: string): void {
    this.#announce([
      ...this.#named(this.#playing(typed), ' has made the advancement '),
      { text: `[${ADVANCEMENTS[this.#count.advancements++ % ADVANCEMENTS.length]}]`, color: NAMED_COLORS.green },
    ]);
  }

  /** The name as the server spells it, if that player is online. */
  #find(typed: string): string | undefined {
    if (!isPlayerName(typed)) throw new Refusal("A player's name is 1 to 16 letters, digits and underscores.");
    return this.#server.online.find(({ name }) => name.toLowerCase() === typed.toLowerCase())?.name;
  }

  /** Somebody who is to do something joins first. */
  #playing(typed: string): string {
    const name = this.#find(typed);
    if (!name) this.join(typed);
    return name ?? typed;
  }

  /** The name after its team's prefix, which is how a title shows, and then the words. */
  #named(name: string, words: string): Run[] {
    const { scoreboard } = this.#server;
    const prefix = scoreboard.teams.get(scoreboard.teamOf(name) ?? '')?.prefix;
    return [...(prefix === undefined ? [] : runsOf(prefix)), { text: name + words }];
  }

  #trigger(name: string, command: string): void {
    const [, objective, value] = /^\/trigger (\w+)(?: set (\d+))?$/.exec(command.trim()) ?? [];
    if (objective === undefined) throw new Refusal('The only command that the pretend server knows is /trigger title.');
    if (!this.#server.trigger(name, objective, { value: value === undefined ? undefined : Number(value) }))
      throw new Refusal(`${name} cannot trigger ${objective} yet.`);
  }

  #announce(runs: readonly Run[]): void {
    this.#server.log(plainText(runs));
    this.#show(runs);
  }

  #showComing(name: string, words: string): void {
    this.#show(withBase(this.#named(name, words), { color: NAMED_COLORS.yellow }));
    const names = this.#server.online.map((player) => player.name);
    const options = names.map((each) => html`<option>${each}</option>`);
    const summary = names.length > 0 ? `Online: ${names.join(', ')}` : 'Nobody is online to see chat';
    this.#board.put('online', html`${summary}<datalist id="players">${options}</datalist>`);
  }

  #show(runs: readonly Run[], audience?: Audience): void {
    const id = `line-${++this.#count.lines}`;
    // In turn, since a line with rare letters or a head takes longer to draw.
    this.#drawing = this.#drawing
      .then(async () => this.#board.put('chat', await chatLineHtml(runs, this.#renderer, audience), id))
      .catch((error: unknown) => this.#log.warn(describe(error)));
  }
}
