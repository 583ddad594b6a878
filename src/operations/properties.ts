import { basename, dirname, extname } from 'node:path';
import { drawnSections } from '../assess/drawn-sections.js';
import { readDesign } from '../design/read-design.js';
import { drawingFile } from '../drawing/section.js';
import { SubjectTree } from '../engine/subject-tree.js';
import type { Girder } from '../hull/girder.js';
import type { Hull } from '../hull/hull.js';
import { drawnPlates, shearIn } from '../hull/section-record.js';
import { today } from '../input/dates.js';
import { fileError } from '../input/problems.js';
import type { GirderProperties } from '../record/drawn-section.js';
import { openLibrary, type RulesOptions } from './open-library.js';
import { writeFiles } from './write-files.js';

export interface PropertiesOptions extends RulesOptions {
  /** A file to write the drawing to. Its name ends in .svg. */
  svg?: string;
  /** Told of each value that was read, but deserves a second look. */
  onWarning?: (warning: string) => void;
}

export interface HullGirder extends Omit<GirderProperties, 'y_n' | 'V_D'> {
  /** kNm, where every span and steel is given. */
  M_U_hog?: number;
  M_U_sag?: number;
}

export interface Properties {
  sections: {
    id: string;
    gross: HullGirder;
    /** Null where the rules deduct nothing, or the spaces are not drawn. */
    net: HullGirder | null;
    /** In 1/m for a unit upward force: just inside end 1, at the middle, and just inside end 2. */
    shear: { strake: string; q: [number, number, number] }[];
  }[];
}

/** The hull girder of each cross-section that a design draws. Throws an InputError where the drawing is refused. */
export function properties(design: string, options: PropertiesOptions = {}): Properties {
  const { svg, onWarning } = options;
  if (svg !== undefined && extname(svg).toLowerCase() !== '.svg')
    throw fileError(svg, "the drawing's name must end in .svg.");
  const read = readDesign(design, openLibrary(options), today());
  if (!read.hulls)
    throw fileError(design, 'draws no cross-section. "hullproof init --midship" writes one to edit.');
  for (const warning of read.warnings) onWarning?.(warning);
  const tree = new SubjectTree(read);
  if (svg !== undefined)
    writeFiles(dirname(svg), { [basename(svg)]: drawingFile(drawnSections(read, tree)) });
  return { sections: read.hulls.flatMap((hull) => summaryOf(hull, tree)) };
}

function summaryOf(hull: Hull, tree: SubjectTree): Properties['sections'] {
  const [gross, net] = [tree.girder(hull, 'gross'), tree.girder(hull, 'net')];
  if (!gross) return [];
  const shear = drawnPlates(hull).map((plate) => shearIn(plate, gross));
  return [{ id: hull.id, gross: hullGirderOf(gross), net: net ? hullGirderOf(net) : null, shear }];
}

function hullGirderOf({ properties, ultimate }: Girder): HullGirder {
  const { A, z_n, I_y, I_z, Z_bottom, Z_deck, mass, J, I_w, z_sc } = properties;
  const moments = ultimate && { M_U_hog: ultimate.hog.M_U, M_U_sag: ultimate.sag.M_U };
  return { A, z_n, I_y, I_z, Z_bottom, Z_deck, mass, J, I_w, z_sc, ...moments };
}
