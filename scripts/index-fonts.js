// Writes what the program needs to know of its fonts, so that it never parses one. Run it after changing a font.
import { readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openSync } from 'fontkit';

const folder = fileURLToPath(new URL('../fonts/', import.meta.url));
const FAMILIES = {
  'source-sans-3': 'Text',
  'stix-two-math': 'Maths',
  'noto-sans-jp': 'Japanese',
  'noto-sans-kr': 'Korean',
};

function ranges(codePoints) {
  const runs = [];
  for (const point of codePoints.toSorted((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === point - 1) runs.at(-1)[1] = point;
    else runs.push([point, point]);
  }
  return runs.map((run) => [...new Set(run)].map((point) => point.toString(16)).join('-')).join(',');
}

const faces = Object.entries(FAMILIES).flatMap(([prefix, family]) =>
  readdirSync(folder)
    .filter((file) => file.startsWith(prefix))
    .sort()
    .map((file) => {
      const [, weight, style] = /-(\d+)-(\w+)\.\w+$/.exec(file);
      const font = openSync(folder + file);
      const characters = ranges(font.characterSet.filter((point) => font.hasGlyphForCodePoint(point)));
      return { file, family: `Hullproof ${family}`, weight: Number(weight), style, characters };
    }),
);
writeFileSync(`${folder}index.json`, `[\n${faces.map((face) => JSON.stringify(face)).join(',\n')}\n]\n`);

const system = openSync(`${folder}system/source-sans-3.ttf`);
const { minX, minY, maxX, maxY } = system.bbox;
const widths = Array.from({ length: 95 }, (_, index) => system.glyphForCodePoint(32 + index).advanceWidth);
const metrics = {
  box: [minX, minY, maxX, maxY],
  ascent: system.ascent,
  descent: system.descent,
  capHeight: system.capHeight,
  widths,
};
writeFileSync(`${folder}system/metrics.json`, `${JSON.stringify(metrics)}\n`);
