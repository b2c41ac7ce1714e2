import { targetOf } from '../../minecraft/selectors.ts';
import type { GameServer } from '../../minecraft/server.ts';
import { isRejection, tellraw } from '../../minecraft/tellraw.ts';
import { type Log, Trouble } from '../../system/log.ts';
import { keepDoing } from '../../system/waiting.ts';
import { NAMED_COLORS } from '../../text/colors.ts';
import { parse } from '../../text/parse.ts';
import type { Run } from '../../text/run.ts';
import { plainText } from '../../text/spell.ts';
import { type Outbox, skippedNotice } from '../outbox.ts';
import type { ChatLine } from './line.ts';

/** Carries one server's outbox to its chat, in order, whenever its console is there. */
export class GameCourier {
  readonly #outbox: Outbox<ChatLine>;
  readonly #server: Pick<GameServer, 'console' | 'version'>;
  readonly #maxAge: number;
  readonly #trouble: Trouble;

  constructor(outbox: Outbox<ChatLine>, server: Pick<GameServer, 'console' | 'version'>, maxAge: number, log: Log) {
    this.#outbox = outbox;
    this.#server = server;
    this.#maxAge = maxAge;
    this.#trouble = new Trouble(log);
    server.console.on('connected', () => outbox.bell.ring());
  }

  run(signal: AbortSignal): Promise<void> {
    return keepDoing(() => this.#step(signal), this.#trouble, 'Chat for the game is kept until it can be sent', signal);
  }

  async #step(signal: AbortSignal): Promise<void> {
    const outbox = this.#outbox;
    await outbox.expire(Date.now() - this.#maxAge);
    if (outbox.isEmpty || !this.#server.console.isConnected) return outbox.bell.sleep(Number.POSITIVE_INFINITY, signal);

    const { head, skipped } = outbox.state;
    const [line] = outbox.peek(1);
    if (skipped > 0 || !line) {
      await this.#tell('@a', [{ text: skippedNotice(skipped, 'Discord'), color: NAMED_COLORS.gray, italic: true }]);
      return outbox.settle({ until: head, skipped });
    }

    await this.#tell(line.target, line.runs, `${head}@${line.at.toString(36)}`);
    for (const { player, sound } of line.sounds) {
      // Only somebody who could read the line hears it.
      const audience = line.target.replace(
        /^@a(?:\[(.*)\])?$/,
        (_, rules?: string) => `@a[${rules ? `${rules},` : ''}name=${targetOf(player)}]`,
      );
      if (audience !== line.target)
        await this.#server.console.send(`execute as ${audience} at @s run playsound ${sound} master @s`);
    }
    return outbox.settle({ until: head + 1, skipped: 0 });
  }

  /** With an `id`, a lost connection or a crash does not repeat the commands that have run. */
  async #tell(target: string, runs: readonly Run[], id?: string): Promise<void> {
    const { console, version } = this.#server;
    for (const [index, command] of tellraw(target, runs, version).entries()) {
      const reply = (await console.send(command, id && `${id}#${index}`)) ?? '';
      if (isRejection(reply)) {
        this.#trouble.report(
          `The server refused a message, so it was sent without formatting. Is it really version ${version}? It said: ${reply.slice(0, 120)}`,
        );
        const words = plainText(parse(command.slice(`tellraw ${target} `.length), 'json'));
        for (const plain of tellraw(target, [{ text: words }], version)) await console.send(plain);
      }
    }
  }
}
