import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../text/refusal.ts';
import type { Upload } from '../discord/history.ts';
import { REQUEST_BYTES } from '../discord/limits.ts';

/** What a visitor has filled in. */
export class Form {
  readonly #data: FormData;

  static async read(request: IncomingMessage): Promise<Form> {
    const { 'content-length': length, 'content-type': type = '' } = request.headers;
    if (!(Number(length) <= REQUEST_BYTES))
      throw new Refusal(`The sandbox takes up to ${REQUEST_BYTES / 2 ** 20} MiB at a time. Choose a smaller file.`);
    const body = new Response(await buffer(request), { headers: { 'content-type': type } });
    return new Form(await body.formData().catch(() => Promise.reject(new Refusal('That is not a form.'))));
  }

  private constructor(data: FormData) {
    this.#data = data;
  }

  /** Empty if it was left out. */
  text(name: string): string {
    return this.texts(name)[0] ?? '';
  }

  texts(name: string): string[] {
    // Browsers send every line break as CRLF, and Discord's app never does.
    return this.#data
      .getAll(name)
      .flatMap((value) => (typeof value === 'string' ? value.replaceAll('\r\n', '\n') : []));
  }

  files(name: string): Promise<Upload[]> {
    // A file field that was left empty is sent as a file with no name.
    const files = this.#data.getAll(name).flatMap((value) => (typeof value !== 'string' && value.name ? value : []));
    return Promise.all(files.map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) })));
  }
}
