// Pieces that several parsers are damaged with.
import { pieces } from '../harness.ts';

export const DATA = pieces('{ } [ ] : , ; " \' = \\" null true -1 1b 0.5 {} [] "" {"a": #');
export const YAML = [...DATA, ...pieces('&a *a <<: ! !!set ? | > --- ~'), '- ', ': ', '\n  ', '\na: '];
