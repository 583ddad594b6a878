import { fileError, Refusal } from '../input/problems.js';
import { readBytes } from '../input/text-file.js';
import { walkXml } from '../workbook/xml.js';

const MOST_BYTES = 1024 * 1024;
const MOST_PIXELS = 4000;
const PNG = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const ACTIVE_ELEMENT = /^(?:script|foreignObject|iframe|set|animate\w*)$/i;

/** Whether CSS would fetch something. The page's own policy forbids that, so it would be left out in silence. */
export function loadsSomething(css: string): boolean {
  return /@import|url\((?!\s*["']?(?:#|data:))/i.test(css);
}

/** A logo as a `data:` address. Its kind is told from its bytes. */
export async function readLogo(file: string): Promise<string> {
  const bytes = Buffer.from(readBytes(file, undefined, MOST_BYTES));
  const kind = bytes.subarray(0, 8).equals(PNG) ? 'png' : bytes[0] === 0xff && bytes[1] === 0xd8 && 'jpeg';
  const fault = kind ? await rasterFault(bytes, kind) : svgFault(bytes);
  if (fault) throw fileError(file, fault);
  return `data:image/${kind || 'svg+xml'};base64,${bytes.toString('base64')}`;
}

async function rasterFault(bytes: Buffer, kind: 'png' | 'jpeg'): Promise<string | undefined> {
  const { JpegEmbedder, PngEmbedder } = await import('@cantoo/pdf-lib');
  const damaged = `is not a whole ${kind.toUpperCase()} image.`;
  try {
    const { width, height } =
      kind === 'png'
        ? { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) }
        : await JpegEmbedder.for(new Uint8Array(bytes));
    if (Math.max(width, height) > MOST_PIXELS)
      return `is ${width} by ${height} pixels. A logo has at most ${MOST_PIXELS} a side.`;
    if (!bytes.includes(kind === 'png' ? 'IEND' : '\xff\xd9', 0, 'latin1')) return damaged;
    if (kind === 'png') await PngEmbedder.for(new Uint8Array(bytes));
    return undefined;
  } catch {
    return damaged;
  }
}

/** As an image, an SVG can run and load nothing. One that tries would print wrongly, and is refused. */
function svgFault(bytes: Buffer): string | undefined {
  let isSvg = false;
  let active: string | undefined;
  try {
    // Drawing programs write a document type that declares nothing, and that is harmless.
    walkXml(Buffer.from(bytes.toString('latin1').replace(/<!DOCTYPE[^>[]*>/, ''), 'latin1'), {
      open(name, attributes, parent) {
        if (!parent) isSvg = name === 'svg' && attributes.xmlns === 'http://www.w3.org/2000/svg';
        if (ACTIVE_ELEMENT.test(name)) active ??= `<${name}>`;
        for (const [key, value = ''] of Object.entries(attributes)) {
          const links = /(?:^|:)href$/.test(key) && !/^(?:#|data:image\/(?:png|jpeg)[;,])/.test(value);
          if (links || /^on/i.test(key) || loadsSomething(value)) active ??= `"${key}" of <${name}>`;
        }
      },
      close(name, text) {
        if (name === 'style' && loadsSomething(text)) active ??= '<style>';
      },
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    isSvg = false;
  }
  if (!isSvg) return 'is not a PNG, a JPEG or a plain, well-formed SVG with its xmlns.';
  return active && `a logo may run or load nothing, and ${active} would. Save it as plain SVG, or as PNG.`;
}
