import { z } from 'zod';
import { JsonFile } from '../../config/json.ts';
import { YamlFile } from '../../config/yaml.ts';
import { openZip } from '../../render/packs/zip.ts';
import { Misplaced } from '../../template/scope.ts';
import { withoutFence } from '../../text/pasted.ts';
import { Refusal } from '../../text/refusal.ts';
import { decodeSaved } from '../../text/saved.ts';
import type { Draft } from '../title.ts';
import { draftsOfCatalogue, draftsOfDeluxeTags, type Existing, isRecord } from './catalogue-file.ts';
import { type PlayerFile, playerFileOf } from './player-file.ts';

export const MAX_FILE_BYTES = 8 * 1024 * 1024;
const MOST_FILES = 20_000;
const MAX_UNZIPPED_BYTES = 32 * 1024 * 1024;

/** All that some files would bring. */
export interface Shipment {
  readonly drafts: readonly Draft[];
  readonly players: readonly PlayerFile[];
  /** About files whose code page is not sure. */
  readonly doubts: readonly string[];
}

async function readOne(name: string, bytes: Uint8Array, existing?: Existing): Promise<Shipment> {
  const doubts: string[] = [];
  const text = await decodeSaved(bytes, (doubt) => doubts.push(`${name}: ${doubt}`));
  const isJson = /\.json$/i.test(name) || /^\s*(?:\{|\/[/*])/.test(withoutFence(text));
  const json = isJson ? new JsonFile(name, text) : undefined;
  const contents = json ? json.contents : new YamlFile(name, text).read(z.unknown(), (value) => value);
  try {
    const tags =
      isRecord(contents) && Object.entries(contents).find(([key]) => key.toLowerCase() === 'deluxetags')?.[1];
    if (isRecord(tags)) return { drafts: draftsOfDeluxeTags(tags, existing), players: [], doubts };
    if (!isJson || !isRecord(contents))
      throw new Refusal(
        "This is not a titles.json, a player's file, or a DeluxeTags config with a deluxetags section.",
      );
    const player = playerFileOf(name, contents);
    return player
      ? { drafts: [], players: [player], doubts }
      : { drafts: draftsOfCatalogue(contents, existing), players: [], doubts };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`${json && error instanceof Misplaced ? json.where(error.path) : name}: ${error.message}`);
  }
}

/** One file, or a zip of the plugin's folder. */
export async function readShipment(name: string, bytes: Buffer, existing?: Existing): Promise<Shipment> {
  if (bytes.toString('latin1', 0, 2) !== 'PK') return readOne(name, bytes, existing);
  const zip = await openZip({ length: bytes.length, slice: async (start, end) => bytes.subarray(start, end) });
  const names = [...zip.names].filter(
    (each) => /(?:^|\/)(?:\.?\w[^/]*\.json|config\.yml)$/i.test(each) && !each.startsWith('__MACOSX/'),
  );
  if (names.length === 0 || names.length > MOST_FILES)
    throw new Refusal(
      `${name} must hold from 1 to ${MOST_FILES} files of titles or players, and holds ${names.length}.`,
    );

  const parts: Shipment[] = [];
  let room = MAX_UNZIPPED_BYTES;
  for (const each of names) {
    const contents = (await zip.read(each, MAX_FILE_BYTES)) ?? Buffer.alloc(0);
    room -= contents.length;
    if (room < 0) throw new Refusal(`${name} holds more than the limit of 32 MiB. Import it in parts.`);
    parts.push(await readOne(each, contents, existing));
  }
  const drafts = new Map(parts.flatMap((part) => part.drafts.map((draft) => [draft.id, draft])));
  return {
    drafts: [...drafts.values()],
    players: parts.flatMap(({ players }) => players),
    doubts: parts.flatMap(({ doubts }) => doubts),
  };
}
