import { sin, type Numbers, type Results } from 'hullproof/clause';

type Inputs = Numbers<
  | 'L'
  | 'x_G'
  | 'y_G'
  | 'z_G'
  | 'R'
  | 'pitch'
  | 'roll'
  | 'a_surge'
  | 'a_sway'
  | 'a_heave'
  | 'a_roll'
  | 'a_pitch'
  | 'C_XS'
  | 'C_XP'
  | 'C_XG'
  | 'C_YS'
  | 'C_YR'
  | 'C_YG'
  | 'C_ZH'
  | 'C_ZR'
  | 'C_ZP'
>;

export function tankAccelerations(inputs: Inputs): Results {
  const {
    L,
    x_G,
    y_G,
    z_G,
    R,
    pitch,
    roll,
    a_surge,
    a_sway,
    a_heave,
    a_roll,
    a_pitch,
    C_XS,
    C_XP,
    C_XG,
    C_YS,
    C_YR,
    C_YG,
    C_ZH,
    C_ZR,
    C_ZP,
  } = inputs;
  return {
    a_X: -C_XG * 9.81 * sin(pitch) + C_XS * a_surge + C_XP * a_pitch * (z_G - R),
    a_Y: C_YG * 9.81 * sin(roll) + C_YS * a_sway - C_YR * a_roll * (z_G - R),
    a_Z: C_ZH * a_heave + C_ZR * a_roll * y_G - C_ZP * a_pitch * (x_G - 0.45 * L),
  };
}
