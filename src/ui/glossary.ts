/** The studio's terms, in alphabetical order. */
// prettier-ignore
export const GLOSSARY = {
  'assignment': 'Which hub serves each terminal.',
  'baseline': 'The network as it was opened. Your first edit starts a what-if scenario, so the baseline is always there to compare with.',
  'default load': 'The ordinary way for freight to travel: from a terminal to its hub, from hub to hub, or from a hub to its terminal. It may be of any size.',
  'direct lane': 'A lane with loaded trailers that is neither a shuttle nor longhaul: it goes past a hub altogether.',
  'direct load': 'Trailers that stay shut through a hub, or go past it, so that their freight is spared a sort.',
  'direct-load factor': 'The least share of a trailer that a direct load must fill. A lower factor allows more direct loads, and so less sorting. “None” allows no direct loads.',
  'dual assignment': 'A terminal sends through one hub and receives through another.',
  'empties': 'Empty trailers and tractors, moved so that every site ends the day with as many as it began with.',
  'fixed cost': 'What the open hubs cost a day, whatever they sort.',
  'hub': 'A site that sorts freight from one trailer to another.',
  'instant plan': 'A load plan made in a moment, without the solver. It stands in, a little dearer, until the finished plan is ready.',
  'iso-cost contour': 'A map of what the network cost would change by with the hub at each place, and terminals moved to the hubs that then suit them.',
  'lane': 'One direction of the road between two sites, with the trucks that run on it in a day.',
  'load plan': 'Which trailers each shipment rides, and where it is sorted.',
  'loaded cost': 'Sorting, plus the trucks that the loaded trailers need. The load plan makes it as low as it can.',
  'longhaul': 'Trucks between two hubs.',
  'network cost': 'The cost if all freight went through its hubs, with no direct loads. It is quick to work out, so hubs and assignments are judged by it.',
  'proven gap': 'The most that any better load plan could take off the loaded cost, for this assignment of terminals to hubs. The true saving left is usually far less.',
  'scenario': 'A named set of changes to the baseline.',
  'service level': 'The share of freight that arrives within the time promised for its distance, with a margin for slow days.',
  'shuttle': 'Trucks between a terminal and its own hub.',
  'smooth cost': 'The network cost with longhaul paid in fractions of a truck. It shows the trend, without the jumps that whole trucks make.',
  'sorting': 'The cost of every sort at every hub.',
  'spoke': 'The line from a terminal to the hub that serves it.',
  'synthetic': 'The cities are real, but the freight is made up. It is no carrier’s data.',
  'terminal': 'A site where freight enters and leaves the network.',
  'total cost': 'Sorting, every truck once empty trailers and tractors are balanced, and the hubs’ fixed costs.',
  'truck': 'A tractor with its trailers.',
} as const;

export type TermName = keyof typeof GLOSSARY;
