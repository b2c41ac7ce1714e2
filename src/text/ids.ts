const KEY = /^(?:([a-z0-9_.-]*):)?([a-z0-9_./-]*)$/;
const UUID = /^([0-9a-f]{1,8})-([0-9a-f]{1,4})-([0-9a-f]{1,4})-([0-9a-f]{1,4})-([0-9a-f]{1,12})$/i;
const UUID_WIDTHS = [8, 4, 4, 4, 12];

/** `stone` as `minecraft:stone`; undefined for what the game would not take as a key. */
export function namespaced(key: string | undefined): string | undefined {
  const match = key === undefined ? null : KEY.exec(key);
  return match === null ? undefined : `${match[1] || 'minecraft'}:${match[2]}`;
}

/** A key as short as it can be written. */
export const shortKey = (key: string): string => key.replace(/^minecraft:/, '');

/** A UUID in its usual spelling. Like Java, this accepts groups without their leading zeros. */
export function readUuid(text: string | undefined): string | undefined {
  const groups = UUID.exec(text ?? '')?.slice(1);
  return groups?.map((group, index) => group.toLowerCase().padStart(UUID_WIDTHS[index] ?? 0, '0')).join('-');
}

/** As `readUuid`, and also with no dashes, as Mojang's services write it. */
export const readAnyUuid = (text: string): string | undefined =>
  readUuid(text.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5'));

/** The game stores a UUID as four signed 32-bit words. */
export function uuidFromWords(words: readonly number[]): string {
  const digits = words.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function uuidToWords(uuid: string): number[] {
  return (uuid.replaceAll('-', '').match(/.{8}/g) ?? []).map((word) => Number.parseInt(word, 16) | 0);
}
