import { namespaced, readUuid } from '../ids.ts';
import { type Click, type Head, type Hover, type HoveredItem, LIBRARY_ATLAS, type Run } from '../run.ts';
import { readInteger, readSwitch, type TagContext, type TagKind } from './tag.ts';

const BLOCK_POSITION = /^(?:~?-?\d+ ~?-?\d+ ~?-?\d+|\^-?[\d.]+ \^-?[\d.]+ \^-?[\d.]+)$/;

function readClick([word = '', value]: readonly string[]): Click | undefined {
  if (value === undefined) return undefined;
  const action = word.toLowerCase();
  switch (action) {
    case 'open_url':
    case 'open_file':
    case 'run_command':
    case 'suggest_command':
    case 'copy_to_clipboard':
      return { action, value };
    case 'change_page':
    case 'custom': {
      const checked = action === 'custom' ? namespaced(value) : readInteger(value)?.toString();
      return checked === undefined ? undefined : { action, value: checked };
    }
    default:
      return undefined;
  }
}

/** After its count an item has one tag, or components and their values in turn. */
function itemData(args: readonly string[]): Pick<HoveredItem, 'tag' | 'components'> {
  if (args.length < 2) return args[0] === undefined ? {} : { tag: args[0] };
  const pairs = args.flatMap((key, index) =>
    index % 2 === 0 ? `${JSON.stringify(key)}:${args[index + 1] ?? '{}'}` : [],
  );
  return { components: `{${pairs}}` };
}

function readHover([action, first, second, ...rest]: readonly string[], context: TagContext): Hover | undefined {
  const [third] = rest;
  if (action === 'show_text') return first === undefined ? undefined : { action, runs: context.read(first) };
  const key = namespaced(first);
  if (key === undefined) return undefined;
  if (action === 'show_item') {
    const count = readInteger(second ?? '1');
    return count === undefined ? undefined : { action, id: key, count, ...(context.itemData && itemData(rest)) };
  }
  const id = readUuid(second);
  if (action !== 'show_entity' || id === undefined) return undefined;
  return { action, type: key, id, ...(third !== undefined && { name: context.read(third) }) };
}

function readHead(args: readonly string[]): Head | undefined {
  const [who, layer] = args;
  if (args.length > 2) return undefined;
  if (who === undefined || (layer === undefined && readSwitch(who) !== undefined)) {
    return { type: 'head', hat: readSwitch(who) ?? true };
  }
  const hat = readSwitch(layer) ?? true;
  const id = readUuid(who);
  if (id !== undefined) return { type: 'head', id, hat };
  const texture = who.includes('/') ? namespaced(who) : undefined;
  return texture === undefined ? { type: 'head', name: who, hat } : { type: 'head', texture, hat };
}

function isNbtSource(kind: string, source: string): boolean {
  if (kind === 'block') return BLOCK_POSITION.test(source);
  return kind === 'entity' || (kind === 'storage' && namespaced(source) !== undefined);
}

const withArguments = (args: readonly string[], context: TagContext): { with?: Run[][] } =>
  args.length === 0 ? {} : { with: args.map(context.read) };

/** Events, fonts, and the content that the game fills in. */
export const GAME_TAGS: readonly TagKind[] = [
  {
    names: ['click'],
    example: "<click:run_command:'/spawn'>",
    make(args) {
      const click = readClick(args);
      return click && { style: { click } };
    },
  },
  {
    names: ['hover'],
    example: "<hover:show_text:'Hello'>",
    make(args, context) {
      const hover = readHover(args, context);
      return hover && { style: { hover } };
    },
  },
  {
    names: ['insert'],
    example: "<insert:'text'>",
    make: ([insertion]) => (insertion === undefined ? undefined : { style: { insertion } }),
  },
  {
    names: ['font'],
    example: '<font:uniform>',
    make(args) {
      const font = args.length === 0 ? undefined : namespaced(args.slice(0, 2).join(':'));
      return font === undefined ? undefined : { style: { font } };
    },
  },
  { names: ['newline', 'br'], example: '<newline>', make: () => ({ content: '\n', lone: true }) },
  {
    names: ['key'],
    example: '<key:key.jump>',
    make: ([keybind]) => (keybind === undefined ? undefined : { content: { keybind } }),
  },
  {
    names: ['lang', 'translate', 'tr'],
    example: '<lang:block.minecraft.stone>',
    make: ([translate, ...args], context) =>
      translate === undefined ? undefined : { content: { translate, ...withArguments(args, context) } },
  },
  {
    names: ['lang_or', 'translate_or', 'tr_or'],
    example: "<lang_or:my.key:'Fallback'>",
    make: ([translate = '', fallback, ...args], context) =>
      fallback === undefined ? undefined : { content: { translate, ...withArguments(args, context), fallback } },
  },
  {
    names: ['selector', 'sel'],
    example: '<selector:@p>',
    make: ([selector]) => (selector === undefined ? undefined : { content: { selector } }),
  },
  {
    names: ['score'],
    example: '<score:@s:kills>',
    make: ([name = '', objective]) =>
      objective === undefined ? undefined : { content: { score: { name, objective } } },
  },
  {
    names: ['nbt', 'data'],
    example: '<nbt:entity:@s:Health>',
    make: ([kind = '', source = '', nbt]) =>
      nbt !== undefined && isNbtSource(kind.toLowerCase(), source) ? { content: { nbt } } : undefined,
  },
  {
    names: ['head'],
    example: '<head:Alex>',
    make(args) {
      const object = readHead(args);
      return object && { content: { object }, lone: true };
    },
  },
  {
    names: ['img'],
    example: '<img:logo>',
    make: ([sprite]) =>
      sprite ? { content: { object: { type: 'sprite', atlas: LIBRARY_ATLAS, sprite } }, lone: true } : undefined,
  },
  {
    names: ['sprite'],
    example: '<sprite:item/emerald>',
    make([first, second]) {
      const atlas = namespaced(second === undefined ? 'blocks' : first);
      const sprite = namespaced(second ?? first);
      return atlas && sprite ? { content: { object: { type: 'sprite', atlas, sprite } }, lone: true } : undefined;
    },
  },
];
