import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';

type Inputs = Numbers<'z_top' | 'h_air' | 'P_PV' | 'z' | 'z_bd' | 'z_c' | 'z_pump'> & Texts<'compartment'>;

export function tankTestPressure(inputs: Inputs, { lookup }: Rule): Results {
  const { z_top, h_air, P_PV, z, z_bd, z_c, z_pump, compartment } = inputs;
  const { z_ST } = lookup<Numbers<'z_ST'>>('heads', { compartment, z_top, h_air, P_PV, z_bd, z_c, z_pump });
  return { z_ST, P_ST: 10 * (z_ST - z) };
}
