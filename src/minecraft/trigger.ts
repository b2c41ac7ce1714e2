import { describe, type Log, Trouble } from '../system/log.ts';
import { Bell } from '../system/waiting.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import type { GameServer } from './server.ts';

const POLL_MS = 2000;

export async function anyHasScore({ console }: GameServer, objective: string): Promise<boolean> {
  return !/^Test failed/.test(await console.run(`execute if entity @a[scores={${objective}=1..}]`));
}

/** With none it is 0. */
export async function scoreOf({ console }: GameServer, name: string, objective: string): Promise<number> {
  const reply = await console.run(`scoreboard players get ${name} ${objective}`);
  return Number(/ has (-?\d+) /.exec(reply)?.[1] ?? 0);
}

export async function resetScore({ console }: GameServer, name: string, objective: string): Promise<void> {
  await console.run(`scoreboard players reset ${name} ${objective}`);
}

/**
 * A `/trigger` objective: the one command that any player can give, and only for themselves. The log's word that it was
 * used only makes Herald look. Who used it, and with what, is read from the scoreboard, which nobody can forge.
 */
export class Trigger {
  readonly #server: GameServer;
  readonly #objective: string;
  readonly #act: (name: string, value: number) => Promise<unknown>;
  readonly #bell = new Bell();
  /** Players for whom it is switched on. */
  readonly #armed = new Set<string>();
  /** Lines that say it was used. */
  #rumours: string[] = [];
  #isLogged = false;
  #exists = false;

  constructor(server: GameServer, objective: string, act: (name: string, value: number) => Promise<unknown>) {
    this.#server = server;
    this.#objective = objective;
    this.#act = act;
    server.on('ready', () => {
      [this.#exists, this.#isLogged] = [false, false];
      this.#armed.clear();
      this.#bell.ring();
    });
    server.on('line', (body) => {
      if (!body.startsWith('[') || !body.includes(`: Triggered [${objective}]`)) return;
      this.#rumours = [...this.#rumours.slice(-100), body];
      this.#bell.ring();
    });
  }

  /** Switches it on for a player who has just joined. */
  greet(name: string): void {
    this.#armed.delete(name);
    this.#bell.ring();
  }

  async run(log: Log, signal: AbortSignal): Promise<void> {
    const trouble = new Trouble(log);
    const { console } = this.#server;
    while (!signal.aborted) {
      await this.#bell.sleep(POLL_MS, signal);
      if (!console.isConnected || signal.aborted) continue;
      try {
        await this.#round();
      } catch (error) {
        if (console.isConnected) trouble.report(`/trigger ${this.#objective} does not work: ${describe(error)}`);
        if (error instanceof Unusable) return;
      }
    }
  }

  async #round(): Promise<void> {
    const objective = this.#objective;
    const names = this.#server.players.map(({ name }) => name).filter(isPlayerName);
    if (!this.#exists) await this.#server.console.run(`scoreboard objectives add ${objective} trigger`);
    this.#exists = true;
    for (const name of names.filter((each) => !this.#armed.has(each))) await this.#arm(name);

    const rumours = this.#rumours.splice(0);
    const rumoured = names.filter((name) => rumours.some((line) => line.includes(name)));
    // With the gamerule logAdminCommands off, the log says nothing. One question then covers everybody.
    const isQuiet =
      this.#isLogged || rumoured.length > 0 || names.length === 0 || !(await anyHasScore(this.#server, objective));
    for (const name of isQuiet ? rumoured : names) {
      const value = await scoreOf(this.#server, name, objective);
      if (value !== 0) await resetScore(this.#server, name, objective);
      if (value !== 0 || rumoured.includes(name)) await this.#arm(name);
      if (value !== 0) await this.#act(name, value);
      this.#isLogged ||= value !== 0 && rumoured.includes(name);
    }
  }

  async #arm(name: string): Promise<void> {
    const reply = await this.#server.console.run(`scoreboard players enable ${name} ${this.#objective}`);
    // Its scores are somebody else's then, and must not be reset.
    if (/only works on trigger/i.test(reply))
      throw new Unusable(`the server has an objective "${this.#objective}" of its own that is not a trigger.`);
    this.#armed.add(name);
  }
}

class Unusable extends Refusal {}
