import { pillars } from '../pillars.js';

/** What each peer typesets: the same inputs, working and criterion as Hullproof's worked member, already calculated. */
export const CHECKS = pillars(1000).map(({ id, location, W, l }, index) => {
  const area = (0.223 * W) / (2.72 - l / 1000 / 8.1);
  const origin = (column) => `pillars.csv, row ${index + 2}, column ${column}`;
  const inputs = [
    ['K', '1', origin('K')],
    ['W', `${W} kN`, origin('W')],
    ['l', `${l / 1000} m`, origin('l')],
    ['k_0', '8.1 cm', origin('k0')],
    ['A', '140 cm2', origin('A')],
  ];
  const tex = String.raw`A_{req} = \frac{0.223 K W}{2.72 - \frac{l}{k_0 \sqrt{K}}} = \frac{0.223 \times 1 \times ${W}}{2.72 - \frac{${l / 1000}}{8.1 \times \sqrt{1}}} = ${area.toFixed(1)}\,\mathrm{cm}^2`;
  return {
    id,
    location,
    W,
    l: l / 1000,
    inputs,
    tex,
    area: area.toFixed(1),
    utilisation: (area / 140).toFixed(3),
  };
});
