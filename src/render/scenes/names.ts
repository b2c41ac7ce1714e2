// Apart from the scenes, so that `herald --help` can list them without loading the renderer.
export const SCENE_NAMES = [
  'chat',
  'plain',
  'tooltip',
  'nametag',
  'tab',
  'actionbar',
  'bossbar',
  'title',
  'sign',
  'book',
  'motd',
] as const;
export type SceneName = (typeof SCENE_NAMES)[number];
