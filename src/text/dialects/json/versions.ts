import { NAMED_COLORS, nearestNamedColor } from '../../colors.ts';
import { namespaced } from '../../ids.ts';
import { type Click, type Hover, LIBRARY_ATLAS, type Run, type Style } from '../../run.ts';
import { contentOf, mergeRuns, styleOf, without } from '../../runs.ts';
import { spellOut } from '../../spell.ts';
import { webAddress } from '../../url.ts';
import { isAtLeast } from '../../version.ts';
import { CLICK_FIELDS } from './clicks.ts';

/** The servers that a component is written for. */
export interface Target {
  /** Whether all of them have what came with this version. */
  has(version: string): boolean;
  /** Whether some read `clickEvent`, and whether some read `click_event`. */
  readonly oldEvents: boolean;
  readonly newEvents: boolean;
  /** Whether some draw `shadow_color`; the others ignore it. */
  readonly shadows: boolean;
}

export function targetOf(version = 'newest'): Target {
  const oldest = version === 'any' ? '1.16' : version;
  const answers = new Map<string, boolean>();
  const has = (boundary: string): boolean => {
    if (!answers.has(boundary)) answers.set(boundary, isAtLeast(oldest, boundary));
    return answers.get(boundary) === true;
  };
  return {
    has,
    oldEvents: !has('1.21.5'),
    newEvents: isAtLeast(version, '1.21.5'),
    shadows: isAtLeast(version, '1.21.4'),
  };
}

const SELECTOR = /^(?:@[aenprs](?:\[.*\])?|[\w.+-]{1,36})$/s;
const PLAYER_NAME = /^[!-~]{0,16}$/;

/** From 1.21.5, one click that the game dislikes fails the whole command. */
function acceptedValue({ action, value }: Click): string | undefined {
  if (action === 'open_url') return webAddress(value);
  if (action === 'change_page') return /^[1-9]\d{0,8}$/.test(value) ? value : undefined;
  if (action === 'custom' || action === 'show_dialog') return namespaced(value);
  return action !== 'copy_to_clipboard' && /[§\p{Cc}]/u.test(value) ? undefined : value;
}

function fitClick(target: Target, click: Click): Click | undefined {
  if (!CLICK_FIELDS.some(([action, , since]) => action === click.action && target.has(since))) return undefined;
  const value = target.newEvents ? acceptedValue(click) : click.value;
  return value === undefined ? undefined : { action: click.action, value };
}

function fitHover(hover: Hover): Hover | undefined {
  if (hover.action !== 'show_item') return hover;
  return hover.id === 'minecraft:air' ? undefined : { ...hover, count: Math.min(99, Math.max(1, hover.count)) };
}

function canShow(target: Target, run: Run): boolean {
  if ('keybind' in run) return target.has('1.12');
  if ('nbt' in run) return target.has('1.14');
  if ('selector' in run) return SELECTOR.test(run.selector);
  if (!('object' in run)) return true;
  const { object } = run;
  return (
    target.has('1.21.9') &&
    (object.type === 'sprite' ? object.atlas !== LIBRARY_ATLAS : PLAYER_NAME.test(object.name ?? ''))
  );
}

/** Leaves out, or brings as near as it can, whatever the target would ignore or refuse. */
export function fitTo(target: Target, runs: readonly Run[]): Run[] {
  // Every letter of a gradient shares one click, which need be checked only once.
  const clicks = new Map<Click, Click | undefined>();
  const fitStyle = (style: Style): Style => {
    const { color, shadow, font } = style;
    if (style.click && !clicks.has(style.click)) clicks.set(style.click, fitClick(target, style.click));
    const click = style.click && clicks.get(style.click);
    const hover = style.hover && fitHover(style.hover);
    return {
      ...without(style, ['shadow', 'font', 'click', 'hover']),
      ...(color && !target.has('1.16') && { color: NAMED_COLORS[nearestNamedColor(color)] }),
      ...(shadow && target.shadows && { shadow }),
      ...(font && target.has('1.16') && namespaced(font) && { font }),
      ...(click && { click }),
      ...(hover && { hover }),
    };
  };
  // Most runs need nothing done, and a long gradient has thousands.
  const fits = ({ shadow, font, click, hover }: Style): boolean =>
    target.has('1.16') && !shadow && !font && !click && hover?.action !== 'show_item';
  const shown = runs.flatMap((run): Run[] => (canShow(target, run) ? [run] : spellOut([run])));
  return mergeRuns(shown.map((run) => (fits(run) ? run : { ...contentOf(run), ...fitStyle(styleOf(run)) })));
}
