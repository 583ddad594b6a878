import { readTextFile } from '../input/text-file.js';

/** The files of a pack as one library finds them. Each is read once, so the text that is hashed is the text that ran. */
export class PackFiles {
  private readonly texts = new Map<string, string>();
  /** What each of its calculation files exports, once it has been run. */
  readonly modules = new Map<string, Record<string, unknown>>();

  text(file: string): string {
    let text = this.texts.get(file);
    if (text === undefined) this.texts.set(file, (text = readTextFile(file)));
    return text;
  }
}
