import { max, sqrt, type Numbers, type Results, type Rule } from 'hullproof/clause';

export function seaChest(
  { L, t_shell, t_shell_req }: Numbers<'L' | 't_shell' | 't_shell_req'>,
  { since }: Rule,
): Results {
  return { t_req: max(sqrt(L) + 1, since('2021-07-01') ? t_shell_req : t_shell) };
}
