// How the bot and its drawing process call each other's functions.

import { crop, type Raster } from '../render/raster.ts';
import { Refusal } from '../text/refusal.ts';
import type { Head, Run } from '../text/run.ts';

/** All that the drawing process can ask of the bot. */
export type Lookups = {
  file(name: string): Promise<Uint8Array>;
  fonts(name: string): Promise<Uint8Array[]>;
  download(url: string): Promise<Uint8Array>;
  face(head: Head): Promise<Raster>;
  title(player: string): Promise<readonly Run[]>;
};

/** Bytes arrive at any offset in their message, and pixels can be read as words only from a multiple of four. */
export const aligned = (raster: Raster): Raster => crop(raster, 0, 0, raster.width, raster.height);

type Functions = Record<string, (input: never) => unknown>;

export type Message =
  | { readonly id: number; readonly name: string; readonly input: unknown }
  | { readonly id: number; readonly output: unknown }
  | { readonly id: number; readonly error: string; readonly isRefusal: boolean };

/** One end of the line. It calls the `Far` functions, and answers the other end's calls with `serve`. */
export class Line<Far extends Functions> {
  readonly #send: (message: Message) => void;
  readonly #serve: (name: string, input: never) => unknown;
  readonly #waiting = new Map<number, { resolve(output: never): void; reject(error: Error): void }>();
  #calls = 0;

  constructor(send: (message: Message) => void, serve: (name: string, input: never) => unknown) {
    this.#send = send;
    this.#serve = serve;
  }

  call<Name extends keyof Far & string>(
    name: Name,
    input: Parameters<Far[Name]>[0],
  ): Promise<Awaited<ReturnType<Far[Name]>>> {
    return new Promise((resolve, reject) => {
      this.#waiting.set(++this.#calls, { resolve, reject });
      this.#send({ id: this.#calls, name, input });
    });
  }

  async receive(message: Message): Promise<void> {
    const { id } = message;
    if ('name' in message) {
      try {
        this.#send({ id, output: await this.#serve(message.name, message.input as never) });
      } catch (error) {
        this.#send({
          id,
          error: error instanceof Error ? error.message : String(error),
          isRefusal: error instanceof Refusal,
        });
      }
      return;
    }
    const caller = this.#waiting.get(id);
    this.#waiting.delete(id);
    if ('error' in message) caller?.reject(message.isRefusal ? new Refusal(message.error) : new Error(message.error));
    else caller?.resolve(message.output as never);
  }

  /** Fails every call that is still waiting. */
  cut(reason: Error): void {
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
  }
}
