import { basename, dirname, isAbsolute, join, posix } from 'node:path';
import { LIMITS } from '../input/limits.js';
import { fileError } from '../input/problems.js';
import { readBytes, tooLarge } from '../input/text-file.js';
import type { Place } from '../record/result.js';

/** One file that a design was read from. */
export interface Source {
  /** From the design's folder, with forward slashes. An absolute path stays as the design writes it. */
  name: string;
  bytes: Uint8Array;
}

/** Stands in for the disk. It is asked for each file by its `Source` name, and gives undefined if it has none. */
export type SourceReader = (name: string) => Uint8Array | undefined;

/** Reads each of a design's files once, so that the bytes kept are the bytes assessed. */
export class Sources {
  private readonly byFile = new Map<string, Source>();

  constructor(
    private readonly design: string,
    private readonly reader?: SourceReader,
  ) {}

  /** The path by which errors name a file that the design refers to. */
  locate(written: string): string {
    return isAbsolute(written) ? written : join(dirname(this.design), written.replaceAll('\\', '/'));
  }

  readDesign(): Uint8Array {
    return this.load(this.design, basename(this.design));
  }

  read(written: string, most?: number): Uint8Array {
    return this.load(this.locate(written), posix.normalize(written.replaceAll('\\', '/')), most);
  }

  /** The same place, with its file named as in `list`. */
  rebase<Origin extends Place>(place: Origin): Origin {
    if (place.kind === 'argument') return place;
    const file = this.byFile.get(place.file)?.name ?? place.file;
    // Places come in too many shapes for one spread to stay quick, and nearly all are plain cells.
    return place.kind === 'cell' && !('written' in place)
      ? { ...place, file }
      : Object.assign({}, place, { file });
  }

  /** The design itself comes first. */
  list(): Source[] {
    return [...new Map([...this.byFile.values()].map((source) => [source.name, source])).values()];
  }

  private load(file: string, name: string, most: number = LIMITS.fileBytes): Uint8Array {
    const { reader } = this;
    const source = this.byFile.get(file) ?? {
      name,
      bytes: readBytes(file, reader && (() => reader(name)), most),
    };
    if (source.bytes.length > most) throw fileError(file, tooLarge(most));
    this.byFile.set(file, source);
    return source.bytes;
  }
}
