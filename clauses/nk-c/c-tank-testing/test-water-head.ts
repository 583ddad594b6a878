import { max, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Tank = Texts<'compartment'> & Numbers<'z_top' | 'h_air' | 'z_PV' | 'z_bd' | 'z_bp' | 'z_PRV'>;

export function testWaterHead({ compartment, z_top, h_air, z_PV, z_bd, z_bp, z_PRV }: Tank): Results {
  if (compartment === 'ballast-duct') return { z_ST: max(z_bp, z_PRV) };
  if (compartment === 'chemical-tank') return { z_ST: z_top + max(2.4, z_PV) };
  const overTank = z_top + max(h_air, 2.4, z_PV);
  return { z_ST: compartment === 'fuel-oil-tank' ? max(overTank, z_bd) : overTank };
}
