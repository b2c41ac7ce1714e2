// Image scripts, which are run too, on small images and with a made-up host.
import { run } from '../../script/scripts.ts';
import { type Parser, pieces } from '../harness.ts';

const START = 'create an image with width 4 and height 2\n';

/** Between them, these use nearly every row of the language's tables. */
const LINES = [
  'create an image with width 3 and height 2 with background "ff000080"',
  'get image from file "template.png"\nsave the image to "a.jpg"',
  'get image from url "https://a.test/b"\nset {_a} to copy of the image',
  'get image from base64 base64 encoded the image with type "png"',
  'resize the image to width 3 and height 5 using algorithm 2',
  'scale the image by width 150 and height 50 using algorithm 1',
  'get part of the image from 1, 1 to 2, 2 and store it in {_a}',
  'paste the image on the image at 2, 1 with rotation 30 degrees using origin location 1, 2',
  'fill the image at 1, 2 with "ff0000" with tolerance 10',
  'round the image with arc width 2 and height 1\nmask the image by the image\nround the image',
  'draw a line with width 2 with "ff0000" on the image from 1, 1 to 4, 2',
  'draw a rounded rectangle outline with width 1 with arc width 2 and height 2 with width 4 and height 2 on the image at 1, 1',
  'draw an oval outline with width 1 with horizontal radius 2 and vertical radius 1 on the image at 2, 1',
  'draw a polygon outline with width 1 on the image using locations 1, 1, 4, 1, 2 and 2',
  'draw a polygon with vertices 5 with radius 2 with angle 10 degrees on the image at 2, 1',
  'draw a rectangle with width 4 and height 2 with a repeating linear gradient with "ff0000" and "0000ff" with fractions 0 and 100 from 1, 1 to 3, 2 on the image',
  'draw a circle with radius 2 with a reflected radial gradient with "ff0000" and "0000ff" with horizontal radius 2 and vertical radius 1 at 2, 1 using focus location 1, 1 on the image',
  'create text "t" with content "a"\nset the size of "t" to 8\nset the outline of "t" to true\nset the outline width of "t" to 1\nwrite "t" on the image at 1, 1',
  'create text "t" with content "a"\nset the font of "t" to "Minecraft"\nset the background color of "t" to "00ff00"\nset {_a} to width of "t" + ascent of "t"\nwrite "t" on the image',
  'set pixel 1, 2 of the image to rgb(1, 2, 3) with opacity 50\nset the opacity of the image to 40',
  'if pixel 1, 1 of the image is similar to "ff0000" with tolerance 5:\n\tstop',
  'paste the head of "Al" at size 8 on the image\npaste the title of "Al" at size 8 on the image\npaste formatted text "&ca" at size 8 on the image',
  'set the frame delay to 60\nadd the image as a frame\nadd the image as a frame',
  'upload the image with type "webp" with message "a"\ncreate an emoji from the image named "dot"',
  'set {_a::*} to numbers between 1 and 3\nadd 4 to {_a::*}\nremove 2 from {_a::*}\nincrease {_b} by size of {_a::*}',
  'set {_a::*} to "a b" split at " "\nset {_b} to ("1" parsed as a number) ? length of "c" in upper case',
  'set {_a} to round(log(8, 2), 1) + mod(5, 3) * clamp(1, 2, 3) ^ 2\nupload the image with message "%{_a}%"',
].map((lines) => START + lines);

/** None makes an image that is large and yet allowed. */
const NUMBERS = pieces('0 -1 0.4 1.5 7 -99999 99999 4294967296 (10^30) (10^308) (0-10^308) (10^-320) {_none}');
/** Behind a variable, so that a wrong type is found out only as the script runs. */
const VALUES = [
  ...pieces('1 (10^999) (0/0) sqrt(-1)'),
  ...pieces('"" "a" "1" "t" "%nl%" "__proto__" "../a.png" "😀" "<obf>a" {_none} true red'),
  '(the image)',
  '(1 and 2)',
  '(a linear gradient with red and blue from 1, 1 to 1, 1)',
].map((value) => `({_none} ? ${value})`);

const read = (source) => run(source, { isStaff: true });

export const SCRIPTS: Record<string, Parser> = {
  scripts: {
    seeds: [
      `${START}set {_a::*} to 1, 2 and (3 + 4) * 2\nloop {_a::*}:\n\tif loop-value is not 2:\n\t\tset {_b} to "a %loop-value% ""b""" # c`,
      `function f(a: number = 1) :: number:\n\treturn {_a} ^ 2\non load:\n\tset {_c} to f(2)\n${START}`,
    ],
    alphabet: [
      ...pieces('( ) { } {_ % " , : :: + # f( {_a}'),
      ...[' and ', ' of ', 'the ', ' is ', 'not ', '\n\t', 'if 1 is 1:\n'],
    ],
    read,
  },
  'numbers in scripts': { seeds: LINES, alphabet: NUMBERS, swapped: /(?<= )\d+\b/g, read },
  'other values in scripts': { seeds: LINES, alphabet: VALUES, swapped: /"[^"]*"|the image|(?<=to )\d+/g, read },
};
