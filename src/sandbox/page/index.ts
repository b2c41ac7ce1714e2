import type { Renderer } from '../../render/renderer.ts';
import type { Log } from '../../system/log.ts';
import type { Port } from '../port.ts';
import type { Sandbox } from '../sandbox.ts';
import { Board } from './board.ts';
import { Channel } from './channel.ts';
import { examplesIn } from './examples.ts';
import { filesOfPage } from './files.ts';
import type { Form } from './form.ts';
import { Game } from './game.ts';
import { html } from './html.ts';
import { pageHtml } from './layout.ts';
import { type Action, asHtml, serve } from './server.ts';

/** The web page in front of a sandbox. */
export class Page {
  /** The terminal's log. The page shows its latest warning or reload too, for an owner who is editing herald.yml. */
  readonly log: Log;
  readonly #sandbox: Sandbox;
  readonly #board = new Board().setMaxListeners(0);
  #port: Port | undefined;

  constructor(sandbox: Sandbox, terminal: Log) {
    this.#sandbox = sandbox;
    const tell = (level: keyof Log, message: string): void => {
      terminal[level](message);
      if (level === 'warn' || message.startsWith('Reloaded'))
        this.#board.put('notice', html`<span class="${level}">${message}</span>`);
    };
    this.log = { info: (message) => tell('info', message), warn: (message) => tell('warn', message) };
  }

  /** Starts serving, once the bot is ready. Gives the page's address. */
  async open(renderer: Renderer, { port, setupCommand }: { port: number; setupCommand: string }): Promise<string> {
    const [sandbox, board, log] = [this.#sandbox, this.#board, this.log];
    const game = new Game(sandbox.minecraft, renderer, board, log);
    const channel = new Channel(sandbox, board);
    const examples = examplesIn(sandbox, game);
    const files = await filesOfPage(renderer);
    files.set('/', asHtml(pageHtml({ sandbox, examples: [...examples.keys()], setupCommand })));

    const player = (form: Form): string => form.text('player').trim();
    const actions = new Map<string, Action>([
      ['/chat', async (form) => void game.chat(player(form), form.text('message'))],
      ['/join', async (form) => void game.join(player(form))],
      ['/leave', async (form) => void game.leave(player(form))],
      ['/die', async (form) => void game.die(player(form))],
      ['/advance', async (form) => void game.advance(player(form))],
      ['/say', (form) => channel.say(form)],
      ['/commands', async () => channel.listCommands()],
      ['/form', async (form) => channel.showForm(form)],
      ['/suggest', (form) => channel.suggest(form)],
      ['/run', (form) => channel.run(form)],
      ['/press', (form) => channel.press(form)],
      ['/choose', (form) => channel.choose(form)],
      ['/submit', (form) => channel.submit(form)],
      ['/example', async (form) => void (await examples.get(form.text('example'))?.())],
    ]);
    this.#port = await serve(
      { board, actions, log, fileAt: (path) => files.get(path) ?? channel.attachmentAt(path) },
      port,
    );
    for (const name of ['Steve', 'Alex']) game.join(name);
    return `http://127.0.0.1:${this.#port.number}`;
  }

  async close(): Promise<void> {
    await this.#port?.shut();
  }
}
