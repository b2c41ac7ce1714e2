import type { SkinsConfig } from '../../config/skins.ts';

export type Mirror = Exclude<SkinsConfig['sources'][number], 'mojang'>;

interface Paths {
  /** What it can draw a head from, the best first. */
  readonly takes: readonly ('hash' | 'uuid' | 'name')[];
  readonly skin: (id: string) => string;
  readonly cape?: (id: string) => string;
  /** The face with its hat, large enough for an avatar. */
  readonly icon: (id: string) => string;
}

/** The services that pass Mojang's skins on, and draw heads from them. */
export const MIRRORS: Record<Mirror, Paths> = {
  'mc-heads': {
    takes: ['hash', 'uuid', 'name'],
    skin: (id) => `/skin/${id}`,
    icon: (id) => `/avatar/${id}/128`,
  },
  minotar: {
    takes: ['uuid', 'name'],
    skin: (id) => `/skin/${id}`,
    icon: (id) => `/helm/${id}/128.png`,
  },
  crafatar: {
    takes: ['uuid'],
    skin: (id) => `/skins/${id}`,
    cape: (id) => `/capes/${id}`,
    icon: (id) => `/avatars/${id}?size=128&overlay`,
  },
};
