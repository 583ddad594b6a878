/** Gravity in m/s², and sea water in t/m³. */
export const g = 9.81;
export const rho = 1.025;

/** The heading factor of every beam-sea load case. */
export const f_beta = 0.8;

export const AMENDED = '2019-11-05';
