import sax from 'sax';
import { checkDepth } from '../../text/limits.ts';
import { Mistake } from '../mistake.ts';

interface Attribute {
  readonly value: string;
  /** Where its value starts. */
  readonly at: number;
}

export interface Element {
  readonly name: string;
  readonly at: number;
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly content: readonly (Element | string)[];
}

/** An ampersand that starts none of XML's own entities, as in `&6`. */
const BARE_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});)/g;
/** Stands for one while the parser runs. It is as long, so positions hold, and it is no character of Unicode's. */
const STAND_IN = '\uffff';
const ATTRIBUTE = /(?<=\s)([^\s=<]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

export const looksLikeXml = (source: string): boolean => /^\s*</.test(source);
export const childrenOf = ({ content }: Element): Element[] => content.filter((each) => typeof each !== 'string');
export const wordsOf = ({ content }: Element): string => content.filter((each) => typeof each === 'string').join('');

/**
 * The outermost elements. No entity is ever declared, fetched or expanded. People paste the top of an element without
 * its end, so those that `mayStayOpen` are closed at the end of the input, with a note.
 */
export function readXml(source: string, mayStayOpen: readonly string[] = []): { roots: Element[]; notes: string[] } {
  const parser = sax.parser(true, { position: true });
  const top: Element & { content: (Element | string)[] } = { name: '', at: 0, attributes: new Map(), content: [] };
  const open = [top];
  const restored = (text: string): string => text.replaceAll(STAND_IN, '&');
  const tagStart = (): number => parser.startTagPosition - 1;

  parser.onerror = ({ message }) => {
    const [problem = ''] = message.split('\n');
    if (problem === 'Unexpected close tag')
      throw new Mistake(`expected </${open.at(-1)?.name}> before this.`, tagStart());
    // The parser does not expect several outermost elements, and takes the text in later ones for stray.
    if (problem.startsWith('Text data outside') && open.length > 1) return void parser.resume();
    throw new Mistake(`${problem.charAt(0).toLowerCase()}${problem.slice(1).replace(/\.$/, '')}.`, parser.position - 1);
  };
  parser.ondoctype = () => {
    throw new Mistake(
      'Herald takes no DOCTYPE, since one can declare entities. Remove it.',
      source.search(/<!DOCTYPE/i),
    );
  };
  parser.onopentag = ({ name, attributes }) => {
    const at = tagStart();
    checkDepth(open.length, at);
    const placedAttributes = [...source.slice(at, parser.position).matchAll(ATTRIBUTE)].map(
      ({ 0: whole, 1: key = '', index }) => {
        const value = Object.hasOwn(attributes, key) ? restored(String(attributes[key])) : '';
        return [key, { value, at: at + index + whole.search(/["']/) + 1 }] as const;
      },
    );
    const element = { name, at, attributes: new Map(placedAttributes), content: [] };
    open.at(-1)?.content.push(element);
    open.push(element);
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = (text) => open.at(-1)?.content.push(restored(text));
  parser.oncdata = parser.ontext;

  // The comment at the end hands over the last text, and shows up a tag or a quote that is never closed.
  let isWhole = false;
  parser.write(source.replace(BARE_AMPERSAND, STAND_IN));
  parser.oncomment = (comment) => {
    isWhole = comment === STAND_IN;
  };
  parser.onerror = () => parser.resume();
  const lastTag = tagStart();
  parser.write(`<!--${STAND_IN}-->`);
  if (!isWhole) throw new Mistake('this tag is never finished. Look for a missing quote or >.', lastTag);

  const unclosed = open.slice(1);
  const stray = unclosed.findLast(({ name }) => !mayStayOpen.includes(name));
  if (stray) throw new Mistake(`<${stray.name}> is never closed.`, stray.at);
  return {
    roots: childrenOf(top),
    notes: unclosed.map(({ name }) => `<${name}> is never closed. The plugin will need </${name}>.`),
  };
}
