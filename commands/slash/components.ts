import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIComponentInMessageActionRow,
  type APISelectMenuOption,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import { shorten } from '../../src/text/shorten.ts';

type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export const MOST_CHOICES = 25;

export function button(
  label: string,
  id: string,
  {
    style = 'Secondary',
    disabled = false,
  }: { style?: 'Primary' | 'Secondary' | 'Success' | 'Danger'; disabled?: boolean } = {},
): APIButtonComponentWithCustomId {
  return { type: ComponentType.Button, style: ButtonStyle[style], label, custom_id: id, disabled };
}

export function buttons(...components: APIButtonComponentWithCustomId[]): Row[] {
  return components.length === 0 ? [] : [{ type: ComponentType.ActionRow, components }];
}

/** No row at all, if there is nothing to choose. */
export function menu(placeholder: string, id: string, choices: readonly APISelectMenuOption[]): Row[] {
  const options = choices.slice(0, MOST_CHOICES).map((choice) => ({
    ...choice,
    label: shorten(choice.label, 100),
    description: choice.description ? shorten(choice.description, 100) : undefined,
  }));
  return options.length === 0
    ? []
    : [
        {
          type: ComponentType.ActionRow,
          components: [{ type: ComponentType.StringSelect, custom_id: id, placeholder, options }],
        },
      ];
}

/** The items on a page, counted from 0. A page that is past the end is the last. */
export function pageOf<T>(
  items: readonly T[],
  wanted: number,
  size: number,
): { shown: T[]; page: number; pages: number } {
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(Math.max(0, wanted || 0), pages - 1);
  return { shown: items.slice(page * size, (page + 1) * size), page, pages };
}

export function pageButtons(
  { page, pages }: { page: number; pages: number },
  idOf: (page: number) => string,
): APIButtonComponentWithCustomId[] {
  return pages === 1
    ? []
    : [
        button('Previous', idOf(page - 1), { disabled: page === 0 }),
        button('Next', idOf(page + 1), { disabled: page === pages - 1 }),
      ];
}
