import type { Costing } from '../engine/assignment/networkCost';

export const COSTING_NAMES: Record<Costing, string> = { smooth: 'smooth', 'whole-trucks': 'in whole trucks' };
