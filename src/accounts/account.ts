/**
 * Whose something is. `name:` is a Minecraft name whose UUID Herald has not seen yet: what is given to it waits there.
 */
export type Account = `minecraft:${string}` | `discord:${string}` | `name:${string}`;

export interface Player {
  readonly name: string;
  readonly uuid?: string;
}

export function accountOfPlayer({ name, uuid }: Player): Account {
  return uuid === undefined ? `name:${name.toLowerCase()}` : `minecraft:${uuid}`;
}

export function accountOfMember({ id }: { readonly id: string }): Account {
  return `discord:${id}`;
}
