// What is in the bot's answer to a command.

import { decodeImage } from '../../src/render/decode.ts';

export const pictureOf = ({ files: [{ bytes }] }) => decodeImage(bytes);
export const codeIn = ({ content }) => /```\n(.*)\n```/s.exec(content)[1];
