import { z } from 'zod';
import { isAtLeast } from '../../text/version.ts';

export type Component = string | readonly Component[] | { readonly [key: string]: unknown };

const COLOURS = /^(black|gold|white|yellow|light_purple|dark_purple|(dark_)?(blue|green|aqua|red|gray))$/;
const CONTENTS = ['text', 'translate', 'keybind', 'selector', 'score', 'nbt', 'player', 'sprite'];

/** What `java.net.URI` takes: no spaces, controls or `"<>\^`{|}`, whole escapes, one `#`, and no brackets in the path. */
const isJavaUrl = (url: string): boolean =>
  /^https?:\/\/./i.test(url) && !/[\s\p{Cc}"<>\\^`{|}]|%(?![\da-f]{2})|#.*#|^[^/]*\/\/[^/?#]*\/[^?#]*[[\]]/iu.test(url);

const command = z.string().regex(/^[^§\p{Cc}]*$/u, 'Disallowed chat character');

function eventKeys(version: string, component: z.ZodType): z.ZodRawShape {
  const action = (...names: string[]): z.ZodLiteral<string> => z.literal(names);
  const otherHover = z.looseObject({ action: action('show_item', 'show_entity') });
  if (isAtLeast(version, '1.21.5')) {
    return {
      click_event: z.discriminatedUnion('action', [
        z.object({ action: action('open_url'), url: z.string().refine(isJavaUrl, 'Not a valid URI') }),
        z.object({ action: action('run_command', 'suggest_command'), command }),
        z.object({ action: action('change_page'), page: z.int().positive() }),
        z.object({ action: action('copy_to_clipboard'), value: z.string() }),
        ...(isAtLeast(version, '1.21.6') ? [z.looseObject({ action: action('show_dialog', 'custom') })] : []),
      ]),
      hover_event: z.discriminatedUnion('action', [
        z.object({ action: action('show_text'), value: component }),
        otherHover.extend({ id: z.string() }),
      ]),
    };
  }
  const hover = z.object({ action: action('show_text'), value: component });
  const modernHover = z.object({ action: action('show_text'), contents: component });
  return {
    clickEvent: z.object({
      action: action('open_url', 'run_command', 'suggest_command', 'change_page', 'copy_to_clipboard'),
      value: z.string(),
    }),
    hoverEvent: z.union([...(isAtLeast(version, '1.16') ? [modernHover] : []), hover, otherHover]),
  };
}

/**
 * Reads a component as this version does. Keys that it does not know are dropped without a word. A bad value fails
 * the command from 1.20.3, and before that is dropped too.
 */
export function componentSchema(version: string): z.ZodType<Component> {
  const from = (first: string, keys: z.ZodRawShape): z.ZodRawShape => (isAtLeast(version, first) ? keys : {});
  const isColour = (name: string): boolean =>
    COLOURS.test(name) || (isAtLeast(version, '1.16') && /^#[\da-f]{6}$/i.test(name));
  const component: z.ZodType<Component> = z.lazy(() => z.union([z.string(), z.array(component).min(1), object]));

  const keys: z.ZodRawShape = {
    text: z.string(),
    translate: z.string(),
    with: z.array(z.union([component, z.number(), z.boolean()])),
    keybind: z.string(),
    selector: z.string(),
    score: z.object({ name: z.string(), objective: z.string() }),
    nbt: z.string(),
    extra: z.array(component).min(1),
    color: z.string().refine(isColour, 'Invalid color'),
    bold: z.boolean(),
    italic: z.boolean(),
    underlined: z.boolean(),
    strikethrough: z.boolean(),
    obfuscated: z.boolean(),
    insertion: z.string(),
    ...eventKeys(version, component),
    ...from('1.16', { font: z.string() }),
    ...from('1.19.4', { fallback: z.unknown() }),
    ...from('1.21.4', { shadow_color: z.union([z.int32(), z.array(z.number()).length(4)]) }),
    ...from('1.21.9', {
      object: z.string(),
      player: z.unknown(),
      hat: z.boolean(),
      atlas: z.string(),
      sprite: z.string(),
    }),
  };

  const strict = isAtLeast(version, '1.20.3');
  const optional = Object.entries(keys).map(([key, value]) => [
    key,
    strict ? z.optional(value) : z.optional(value).catch(undefined),
  ]);
  const object = z
    .object(Object.fromEntries(optional))
    .transform((read) => Object.fromEntries(Object.entries(read).filter(([, value]) => value !== undefined)))
    .refine((read) => CONTENTS.some((key) => key in read), 'No content');
  return component;
}

/** The literal words of a component, without styles. */
export function wordsOf(component: Component): string {
  if (typeof component === 'string') return component;
  if (Array.isArray(component)) return component.map(wordsOf).join('');
  const { text = '', extra = [] } = component as { text?: string; extra?: Component[] };
  return text + wordsOf(extra);
}
