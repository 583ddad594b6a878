// The load-end shortening curves of IACS UR S11A, Annex 3, 2.3, and KR Rules Pt 14, Ch 5, App 2, [2.3].
// Lengths are in mm, and stresses in N/mm².
import type { ElementMode } from '../../record/drawn-section.js';
import type { Shape } from '../../record/profile.js';
import type { Bar } from '../girder/scantlings.js';

export const E = 206_000;
const POISSON = 0.3;

/** How an element resists shortening. */
export interface Resistance {
  /** The yield stress of the whole element. */
  R: number;
  /** The stress at a shortening of `strain` times that at yield. It leaves in `mode` what limits it. */
  stressAt(strain: number): number;
  mode: ElementMode;
  /** Equal where the curves are, to the last digit. */
  readonly key: string | number;
}

/** Plating, with its thickness and yield stress averaged over its width. */
export interface Plating {
  s: number;
  t: number;
  R: number;
}

// Both branches of these two are worked: one that is first met at a large strain would cost the optimised code.

/** The share of a plate's width that is effective. */
function effective(beta: number): number {
  const reduced = 2.25 / beta - 1.25 / (beta * beta);
  return beta > 1.25 ? reduced : 1;
}

/** The critical stress, from the elastic one. */
function critical(elastic: number, R: number, strain: number): number {
  const ofElastic = elastic / strain;
  const ofPlastic = R * (1 - (R * strain) / (4 * elastic));
  return elastic <= (R * strain) / 2 ? ofElastic : ofPlastic;
}

export class HardCorner implements Resistance {
  readonly mode = 'yield';
  readonly key: number;

  constructor(readonly R: number) {
    this.key = R;
  }

  stressAt(strain: number): number {
    return Math.min(strain, 1) * this.R;
  }
}

/** `s` is its shorter side, and `l` its longer. */
export class PlateElement implements Resistance {
  mode: ElementMode = 'yield';
  readonly R: number;
  readonly key: string;
  private readonly slenderness: number;
  private readonly aspect: number;

  constructor({ s, t, R }: Plating, l: number) {
    this.R = R;
    this.slenderness = (s / t) * Math.sqrt(R / E);
    this.aspect = s / l;
    this.key = [s, t, R, l].join();
  }

  // The rule's first term falls again below β = 1, and turns negative. A stocky plate is wholly effective.
  stressAt(strain: number): number {
    const beta = this.slenderness * Math.sqrt(strain);
    const share = this.aspect * effective(beta) + 0.1 * (1 - this.aspect) * (1 + 1 / (beta * beta)) ** 2;
    this.mode = share < 1 ? 'plate' : 'yield';
    return Math.min(strain, 1) * this.R * (share < 1 ? share : 1);
  }
}

export class StiffenerElement implements Resistance {
  mode: ElementMode = 'yield';
  readonly R: number;
  readonly key: string;

  constructor(
    private readonly plating: Plating,
    private readonly bar: Bar,
    private readonly R_s: number,
    private readonly span: number,
    private readonly sigma_ET: number,
  ) {
    const { s, t, R } = plating;
    this.R = (R * (s * t) + R_s * bar.A) / (s * t + bar.A);
    this.key = [s, t, R, bar.h_w, bar.t_w, bar.b_f, bar.t_f, R_s, span, sigma_ET].join();
  }

  stressAt(strain: number): number {
    const { plating, bar, R_s } = this;
    const A_p = plating.s * plating.t;
    const beta = (plating.s / plating.t) * Math.sqrt((strain * plating.R) / E);
    const A_pE = effective(beta) * A_p;
    const ofPlating = A_pE * plating.R;

    const column = this.columnStress(strain, A_p / Math.max(beta, 1), A_pE) * (bar.A + A_pE);
    const torsional = ofPlating + bar.A * critical(this.sigma_ET, R_s, strain);
    const web = ofPlating + this.forceAtWebBuckling(strain);
    const force = Math.min(column, torsional, web);
    this.mode = force === column ? 'beam-column' : force === torsional ? 'torsional' : 'web';
    return (Math.min(strain, 1) * force) / (bar.A + A_p);
  }

  /** σ_C1. The plating has the area `A_1` for stiffness, and `A_pE` for strength. */
  private columnStress(strain: number, A_1: number, A_pE: number): number {
    const { plating, bar, R_s, span } = this;
    const apart = plating.t / 2 + bar.e;
    const l_p = plating.t / 2 + (bar.A * apart) / (bar.A + A_1);
    const l_s = plating.t + bar.h_w + bar.t_f - l_p;
    const I = bar.I + (A_1 * plating.t * plating.t) / 12 + (bar.A * A_1 * apart * apart) / (bar.A + A_1);
    const R_B = (plating.R * A_1 * l_p + R_s * bar.A * l_s) / (A_1 * l_p + bar.A * l_s);
    return critical((Math.PI * Math.PI * E * I) / ((bar.A + A_pE) * span * span), R_B, strain);
  }

  private forceAtWebBuckling(strain: number): number {
    const { bar, R_s } = this;
    const slenderness = bar.h_w / bar.t_w;
    if (bar.b_f === 0) return bar.A * critical(160_000 / (slenderness * slenderness), R_s, strain);
    return (
      (effective(slenderness * Math.sqrt((strain * R_s) / E)) * bar.h_w * bar.t_w + bar.b_f * bar.t_f) * R_s
    );
  }
}

/** σ_ET, by IACS UR S35, Sec 5, [2.3.4] and Table 5, with all in mm. */
export function torsionalStress(
  { h_w, t_w, b_f, t_f }: Bar,
  shape: Shape,
  { s, t }: Plating,
  span: number,
): number {
  const A_w = h_w * t_w;
  const A_f = b_f * t_f;
  const e_f = h_w + t_f / 2;
  const stVenant = (breadth: number, thickness: number): number =>
    breadth > 0 ? ((breadth * thickness ** 3) / 3) * (1 - (0.63 * thickness) / breadth) : 0;
  const I_p = (A_w * h_w ** 2) / 3 + A_f * e_f ** 2;
  const I_T = stVenant(h_w, t_w) + stVenant(b_f, t_f);
  const ofAngle = (A_f * b_f ** 2 + A_w * t_w ** 2) / 3 - (A_f * b_f + A_w * t_w) ** 2 / (4 * (A_f + A_w));
  const I_w =
    shape === 'flat'
      ? A_w ** 3 / 36
      : shape === 'tee'
        ? (b_f ** 3 * t_f * e_f ** 2) / 12
        : (A_f ** 3 + A_w ** 3) / 36 + e_f ** 2 * ofAngle;
  const fixation = 1 / ((3 * s) / t ** 3 + (shape === 'flat' ? 0 : (2 * h_w) / t_w ** 3));

  const stressIn = (halfWaves: number): number => {
    const wave = ((halfWaves * Math.PI) / span) ** 2;
    return (E / I_p) * (wave * I_w + I_T / (2 * (1 + POISSON)) + fixation / wave);
  };
  const fewer = Math.max(1, Math.floor((span / Math.PI) * (fixation / I_w) ** 0.25));
  return Math.min(stressIn(fewer), stressIn(fewer + 1));
}
