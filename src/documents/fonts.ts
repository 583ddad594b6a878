import { readFileSync } from 'node:fs';
import { packagePath } from '../runtime/installation.js';
import { remembering } from '../runtime/memo.js';

interface Face {
  file: string;
  family: string;
  weight: number;
  style: string;
  /** Hexadecimal ranges, such as "20-7e,a0". */
  characters: string;
}

export interface EmbeddedFace extends Omit<Face, 'file' | 'characters'> {
  base64: string;
  /** For `unicode-range`. Only a family that is split over several files needs it. */
  range?: string;
}

export interface Fonts {
  faces: EmbeddedFace[];
  /** Characters that no font of the package can draw. */
  undrawable: string[];
}

const FACES = JSON.parse(readFileSync(packagePath('fonts/index.json'), 'utf8')) as Face[];
const REGULAR = FACES.filter(({ weight, style }) => weight === 400 && style === 'normal')
  .toSorted((a, b) => Number(isLatin(b)) - Number(isLatin(a)))
  .map((face) => ({ face, draws: coverage(face) }));

/** The fonts hold Korean syllables and accented letters whole, and a file name from a Mac has them in parts. */
export function composed(text: string): string {
  // Every page passes here, and plain ranges are tested many times faster than a property.
  if (!/[\u3099-\u309A\u0300-\u036F\u1100-\u11FF]/.test(text)) return text;
  return text.replace(/\p{L}[\p{M}\u1160-\u11FF]+/gu, (parts) => parts.normalize());
}

/** The faces that a page needs, and of the large ones only the characters that it uses. */
export async function fontsFor(text: string): Promise<Fonts> {
  const characters = [...new Set(composed(text).match(/[^\0-\x7f]/gu))].filter(
    (character) => !/[\s\p{Cf}\p{Variation_Selector}]/u.test(character),
  );
  const needed = new Set(characters.map(firstFor).map((face) => face && subsetOf(face)));

  const faces = await Promise.all(
    FACES.filter((face) => isBasic(face) || needed.has(subsetOf(face))).map(
      async ({ file, characters: ranges, ...face }) => ({
        ...face,
        base64: await embedded(file.endsWith('.ttf') ? [file, ...characters].join(' ') : file),
        range:
          FACES.filter(({ family }) => family === face.family).length > 1
            ? ranges.replace(/^|,/g, '$&U+')
            : undefined,
      }),
    ),
  );
  return { faces, undrawable: characters.filter((character) => !firstFor(character)) };
}

/** Takes a file's name and then, for a large font, the characters to keep. Spaces part them. */
const embedded = remembering(async (request): Promise<string> => {
  const [file = '', ...characters] = request.split(' ');
  const font = readFileSync(packagePath(`fonts/${file}`));
  if (characters.length === 0) return font.toString('base64');
  const { default: subsetFont } = await import('subset-font');
  return (await subsetFont(font, characters.join(''), { targetFormat: 'sfnt' })).toString('base64');
});

function firstFor(character: string): Face | undefined {
  return REGULAR.find(({ draws }) => draws(character))?.face;
}

function subsetOf({ file }: Face): string {
  return file.replace(/-\d+-\w+\.\w+$/, '');
}

function isLatin(face: Face): boolean {
  return subsetOf(face) === 'source-sans-3-latin';
}

/** Every page has text and formulas. */
function isBasic(face: Face): boolean {
  return isLatin(face) || face.family === 'Hullproof Maths';
}

function coverage({ characters }: Face): (character: string) => boolean {
  let ranges: number[][] | undefined;
  return (character) => {
    ranges ??= characters.split(',').map((range) => range.split('-').map((hex) => parseInt(hex, 16)));
    const point = character.codePointAt(0) ?? 0;
    return ranges.some(([first = 0, last = first]) => first <= point && point <= last);
  };
}
