import { Surface } from '../../render/drawing/surface.ts';
import { checkFileName } from '../file-name.ts';
import type { Values } from '../grammar/pattern.ts';
import { effect, expression, type Subject } from '../grammar/syntax.ts';
import { checkText } from '../limits.ts';
import { fileType } from '../output.ts';
import type { Session } from '../session.ts';
import { AND, FORMAT, IMAGE, receive, SIZE, STORE } from './phrases.ts';

const SOURCE = '[the] (image|img) (of|from) (url %-text:url%|file %-text:file%|base[ ]64 %-text:base64%)';
const LAST_IMAGE = '[the] [last[ly]] [(created|generated|received|taken)] (image|img)';

async function load({ url, file, base64 = '' }: Values<typeof SOURCE>, session: Session): Promise<Surface> {
  const { host, output } = session;
  if (url !== undefined) return session.decode(await host.download(url));
  if (file !== undefined) return session.decode(output.saved(checkFileName(file)) ?? (await host.file(file)));
  return session.decode(Buffer.from(base64.replace(/^data:[^,]*,/, ''), 'base64'));
}

export const images: Subject = {
  name: 'Images and files',
  effects: [
    effect({
      name: 'Create an image',
      about: 'It is transparent unless it is given a background.',
      patterns: [
        `create [a[n]] [new] image with ${SIZE}[${AND} [with] b[ack]g[round] [(paint|gradient)] %-paint:paint%] ${STORE}`,
      ],
      run(given, session) {
        const image = new Surface(session.budget, given.width, given.height);
        if (given.paint) image.cover(given.paint);
        return receive(image, given, session);
      },
    }),
    effect({
      name: 'Get an image',
      about: 'Reads a PNG, JPEG, WebP or GIF. A file is a name in the library, or one that this script has saved.',
      patterns: [`get ${SOURCE} ${STORE}`],
      run: async (given, session) => receive(await load(given, session), given, session),
    }),
    effect({
      name: 'Save an image',
      about:
        'Attaches the image to the reply under this name. The ending gives the type: png, jpg, webp or gif. ' +
        'When staff run the script with `/preview script`, the image also goes into the library.',
      patterns: [`(save|write) ${IMAGE} to [file] %text:file%`],
      run({ image, file }, { output }) {
        const name = checkFileName(file);
        const ending = /\.([^./]+)$/.exec(name)?.[1];
        return output.add(image, fileType(ending), {
          name: ending ? name : checkFileName(`${name}.png`),
          isSaved: true,
        });
      },
    }),
  ],
  expressions: [
    expression({
      name: 'The last image',
      about: 'The image that was last created or got. It can be set or deleted.',
      patterns: [LAST_IMAGE],
      type: 'image',
      get: (_, { lastImage }) => lastImage,
      set(_, image, session) {
        session.lastImage = image;
      },
    }),
    expression({
      name: 'An image from elsewhere',
      about: 'As `get`, but it does not become `the image`.',
      patterns: [SOURCE],
      type: 'image',
      get: load,
    }),
    expression({
      name: 'A copy',
      about: 'Setting a variable to an image does not copy it; this does. Given a list, it copies each.',
      patterns: [
        '(copied|cloned) [image[s]] %images:originals%',
        '[a] (cop(y|ies)|clone[s]) of [image[s]] %images:originals%',
        "%images:originals%'[s] (cop(y|ies)|clone[s])",
      ],
      type: 'image',
      get: ({ originals }) => (originals.length > 1 ? originals.map((image) => image.part()) : originals[0]?.part()),
    }),
    expression({
      name: 'Base64',
      about: "The image's file as text: a PNG unless another type is named.",
      patterns: [`base[ ]64 encoded ${IMAGE} ${FORMAT}`],
      type: 'text',
      get: async ({ image, format }) => checkText((await image.encode(fileType(format))).toString('base64')),
    }),
  ],
};
