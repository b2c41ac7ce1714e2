/** A player's name as a piece of a regex. Floodgate puts a mark, by default `.`, before the names of Bedrock players. */
export const NAME = '[.*!~+-]?[A-Za-z0-9_]{1,16}';

export const UUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';

const WHOLE_NAME = new RegExp(`^${NAME}$`);

export function isPlayerName(word: string): boolean {
  return WHOLE_NAME.test(word);
}

/** An offline-mode server makes a UUID of version 3 from the name alone, so it says nothing of who owns the name. */
export const isOfflineUuid = (uuid: string): boolean => uuid[14] === '3';
