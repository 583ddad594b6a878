import type { GirderProperties } from '../record/drawn-section.js';
import { bendingOf, type Bending } from './girder/bending.js';
import { scantlingsOf, type Scantlings } from './girder/scantlings.js';
import { thinWallsOf, type ThinWalls } from './girder/thin-walls.js';
import type { Hull } from './hull.js';
import { collapseOf, type Peak } from './ultimate/collapse.js';
import { elementsOf, type Element, type TorsionalStressOf } from './ultimate/elements.js';

type Ultimate = { elements: Element[]; hog: Peak; sag: Peak };

/** Each part is worked when it is first asked for. */
export class Girder {
  #bending?: Bending;
  #walls?: ThinWalls;
  #ultimate?: Ultimate | null;

  constructor(
    readonly hull: Hull,
    readonly sizes: Scantlings,
    private readonly torsionalStressOf?: TorsionalStressOf,
  ) {}

  get bending(): Bending {
    return (this.#bending ??= bendingOf(this.hull, this.sizes));
  }

  get walls(): ThinWalls {
    return (this.#walls ??= thinWallsOf(this.hull, this.sizes));
  }

  get properties(): GirderProperties {
    const { A, z_n, y_n, I_y, I_z, V_D, mass } = this.bending;
    const { J, I_w, z_sc } = this.walls;
    return { A, z_n, y_n, I_y, I_z, V_D, Z_bottom: I_y / z_n, Z_deck: I_y / V_D, mass, J, I_w, z_sc };
  }

  /** Where every span and yield stress is given. */
  get ultimate(): Ultimate | undefined {
    if (this.#ultimate === undefined) {
      const elements = elementsOf(this.hull, this.sizes, this.torsionalStressOf);
      const peak = (all: Element[], sense: 1 | -1): Peak => collapseOf(this.hull, all, this.bending, sense);
      this.#ultimate = elements ? { elements, hog: peak(elements, 1), sag: peak(elements, -1) } : null;
    }
    return this.#ultimate ?? undefined;
  }
}

/** The hull girder of a section with no faults: gross, or with each member thinner by `deductionOf`, in mm. */
export function girderOf(
  hull: Hull,
  deductionOf: (member: string) => number = () => 0,
  torsionalStressOf?: TorsionalStressOf,
): Girder {
  return new Girder(hull, scantlingsOf(deductionOf), torsionalStressOf);
}
