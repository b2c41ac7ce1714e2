import type { Renderer } from '../../render/renderer.ts';
import type { SceneName } from '../../render/scenes/index.ts';
import type { Run } from '../../text/run.ts';
import { plainText } from '../../text/spell.ts';
import type { Told } from '../minecraft/commands.ts';
import { type Html, html } from './html.ts';

/** Who was sent a line, and where on their screen it is. */
export interface Audience extends Pick<Told, 'players' | 'place'> {
  readonly isEverybody: boolean;
}

async function pictureHtml(runs: readonly Run[], scene: SceneName, renderer: Renderer): Promise<Html> {
  const { type, bytes, width, height } = await renderer.draw(runs, { scene, scale: 2, hovers: false, animate: true });
  const source = `data:image/${type};base64,${bytes.toString('base64')}`;
  return html`<img src="${source}" width="${width}" height="${height}" alt="${plainText(runs)}">`;
}

/** What a picture cannot show: who sees the line, and a button for each command that a click on it would run. */
function footHtml(runs: readonly Run[], { players, place, isEverybody }: Audience): Html | undefined {
  const commands = new Set(runs.flatMap(({ click }) => (click?.action === 'run_command' ? click.value : [])));
  const buttons = [...commands].map((command) => {
    const label = plainText(runs.filter(({ click }) => click?.value === command));
    return html`<button name="message" value="${command}">${label}</button>`;
  });
  const note = [place && `On screen, as the ${place}.`, !isEverybody && `Only for ${players.join(', ')}.`];
  if (buttons.length === 0 && !note.some(Boolean)) return undefined;
  return html`<form action="/chat">
    <input type="hidden" name="player" value="${players[0]}"><small>${note.filter(Boolean).join(' ')}</small>${buttons}
  </form>`;
}

/** A line of the game's chat. Its hover texts show under the pointer, or with the keyboard's focus. */
export async function chatLineHtml(runs: readonly Run[], renderer: Renderer, audience?: Audience): Promise<Html> {
  const hovers = runs.flatMap(({ hover }) => (hover?.action === 'show_text' ? [hover.runs] : []));
  const distinct = new Map(hovers.map((hover) => [plainText(hover), hover]));
  const tips = await Promise.all([...distinct.values()].map((hover) => pictureHtml(hover, 'tooltip', renderer)));
  const picture = await pictureHtml(runs, 'chat', renderer);
  const line = tips.length > 0 ? html`<div tabindex="0">${picture}<span class="tips">${tips}</span></div>` : picture;
  return html`${line}${audience && footHtml(runs, audience)}`;
}
