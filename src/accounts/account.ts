import { z } from 'zod';

/** Whose something is. `name:` is a Minecraft name whose UUID Herald has not seen yet: what is given to it waits there. */
export const accountSchema = z.templateLiteral([z.enum(['minecraft', 'discord', 'name']), ':', z.string()]);
export type Account = z.infer<typeof accountSchema>;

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

/** The UUID, id or name in the first of these accounts that is of this kind. */
export function idIn(accounts: readonly Account[], kind: 'minecraft' | 'discord' | 'name'): string | undefined {
  return accounts.find((account) => account.startsWith(`${kind}:`))?.slice(kind.length + 1);
}
