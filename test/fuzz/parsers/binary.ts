// Encodings, archives, fonts, and what answers on a port.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { zipSync } from 'fflate';
import { LineDecoder } from '../../../src/minecraft/log/decoder.ts';
import { pingVersion } from '../../../src/minecraft/ping.ts';
import { Rcon } from '../../../src/minecraft/rcon.ts';
import { Fonts } from '../../../src/render/fonts/fonts.ts';
import { PackStack } from '../../../src/render/packs/stack.ts';
import { decodeSaved } from '../../../src/text/saved.ts';
import { readShipment } from '../../../src/titles/files/read.ts';
import { folderPack } from '../../render/pictures.ts';
import { boxFont } from '../../render/truetype.ts';
import { bytes, type Parser, pieces } from '../harness.ts';
import { png } from './pictures.ts';

const zipOf = (name, text, level) => zipSync({ [name]: Buffer.from(text) }, { level, mtime: '2020-01-01T12:00' });

const FONT = {
  'font/a.json': JSON.stringify({
    providers: [
      { type: 'space', advances: { ' ': 4 } },
      { type: 'bitmap', file: 'a:a.png', chars: ['ab'], ascent: 7, height: 8 },
      { type: 'unihex', hex_file: 'a:a.zip', size_overrides: [{ from: 'c', to: 'd', left: 0, right: 7 }] },
      { type: 'ttf', file: 'a:a.ttf', size: 8, oversample: 2, shift: [0, 1] },
      { type: 'reference', id: 'a:a' },
    ],
  }),
  'font/a.ttf': boxFont(),
  'textures/a.png': png,
  'a.zip': zipOf('a.hex', `0063:${'3C'.repeat(16)}\n`, 0),
};

/** A font whose other files are sound. */
function fontWith(file): Parser {
  async function read(contents) {
    const files = Object.entries({ ...FONT, [file]: contents }).map(([name, each]) => [`a/${name}`, each]);
    const pack = await folderPack(Object.fromEntries(files));
    const font = await new Fonts(await PackStack.open([pack], () => {})).open('a:a');
    for (const letter of ' acAB字') await font?.glyph(letter.codePointAt(0));
  }
  return bytes([FONT[file]], read, 10);
}

/** Asks a server that answers with these bytes and hangs up. */
const answering = (ask) => async (answer) => {
  const server = createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(answer)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return ask({ host: '127.0.0.1', port: server.address().port }).finally(() => server.close());
};

async function askRcon(address) {
  let rcon: Rcon | undefined;
  try {
    rcon = await Rcon.open({ ...address, password: 'a' });
    await rcon.run('list');
  } catch (error) {
    // A lost connection is the console's to retry.
    if (!['ECONNRESET', 'EPIPE'].includes(error.code)) throw error;
  } finally {
    rcon?.close();
  }
}

export const BINARY: Record<string, Parser> = {
  'log encodings': bytes(['<Al> caf\xe9', '<Al> \xc4\xe3\xba\xc3', Buffer.from('<Al> ★ é')], (line) =>
    new LineDecoder().decode(line),
  ),
  'saved files': bytes(['\xff\xfea\0\r\0\n\0', '\xef\xbb\xbfa\r\n', 'a: \xbb\xb6\xd3\xad\nb: \xe9'], decodeSaved),
  zip: bytes(
    [0, 6].map((level) => zipOf('titles.json', '{"a": {"value": "aaaaaaaaaaaa"}}', level)),
    (zip) => readShipment('a.zip', zip),
  ),
  'font definitions': { ...fontWith('font/a.json'), alphabet: pieces('- 0 9999 e9 e-9 . , " [ ] { }') },
  'TrueType fonts': fontWith('font/a.ttf'),
  'Unihex fonts': fontWith('a.zip'),
  'RCON packets': bytes(
    ['\x0a\0\0\0\x01\0\0\0\x02\0\0\0\0\0\x0c\0\0\0\x02\0\0\0\0\0\0\0hi\0\0'],
    answering(askRcon),
    5,
  ),
  'the server list ping': bytes(['\x25\0\x23{"version":{"name":"Paper 1.21.4"}}'], answering(pingVersion), 5),
};
