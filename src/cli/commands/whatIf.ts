import { serviceLevel } from '../../engine/analysis/service';
import { serviceChanges, ShipmentDays } from '../../engine/analysis/transitDays';
import { changeOverDays } from '../../engine/estimates/changeOverDays';
import { dayTotalsOf } from '../../engine/estimates/days';
import { fingerprint } from '../../engine/fingerprint';
import { InputError } from '../../engine/inputError';
import { nextHubId, type HubChange } from '../../engine/location/hubChange';
import { sitesOf, type Network, type Position } from '../../engine/network/network';
import { headlineTotal, type Plan } from '../../engine/plan/plan';
import { instructionsBetween } from '../../engine/standing/instructions';
import { withTable } from '../../engine/standing/plannedTable';
import { csvOf } from '../../io/export/csv';
import { rowChangesTable } from '../../io/export/instructionTables';
import { networkFiles } from '../../io/export/networkTables';
import { serviceChangesTable, toTwoDecimals } from '../../io/export/planTables';
import { faultOfPlace, isLandOrTown } from '../../io/gazetteer/placeFault';
import { overDays, periodOf, verdictOver } from '../../wording/change';
import { formatFor } from '../../wording/numbers';
import { serviceChangeFinding } from '../../wording/service';
import { listed, quote } from '../../wording/text';
import { assignmentNotes } from '../assignmentNotes';
import type { Command, Flags, GivenFlag } from '../command';
import { installedGazetteer, installedLandMask } from '../installedGazetteer';
import { laneTermsFile } from '../laneTermsFile';
import { holdsInputHubs } from '../outFolder';
import {
  afterHubChange,
  hubNamed,
  readStartingPoint,
  START_FLAGS,
  type Edited,
  type StartingPoint,
} from '../startingPoint';
import { finishPlan, withPlanOrder, writePlan } from '../writePlan';

const EDIT_FLAGS: Flags = {
  move: {
    type: 'string',
    multiple: true,
    value: 'ID=LAT,LON',
    help: 'Moves a hub; with a terminal’s id for LAT,LON, into that building',
  },
  add: {
    type: 'string',
    multiple: true,
    value: 'LAT,LON',
    help: 'Adds a hub, with the first free id of N1, N2…; with a terminal’s id, in that building',
  },
  close: { type: 'string', multiple: true, value: 'ID', help: 'Closes a hub' },
};

interface Edit {
  readonly flag: string;
  readonly id?: string;
  readonly position?: Position;
  /** A terminal's id in place of a position, with what to say if there is no such terminal. */
  readonly building?: { readonly terminal: string; readonly fault: string };
}

export const whatIf: Command = {
  usage: 'what-if NETWORK --out DIR',
  summary:
    'Moves, adds and closes hubs in the order given, as the studio does; writes the plan, and prints the change.',
  flags: { ...EDIT_FLAGS, ...START_FLAGS },
  async run(operands, values, inOrder) {
    const edits = inOrder.filter(({ name }) => Object.hasOwn(EDIT_FLAGS, name)).map(readEdit);
    await withPlanOrder(operands, values, async (order) => {
      if (await holdsInputHubs(order.out, operands))
        throw new InputError(
          `--out ${order.out}: the new hubs.csv would replace the one that is read. Choose another folder.`,
        );
      const start = await readStartingPoint(operands, values, order);
      const { model, assignment } = await edited(start, edits);
      const misplaced = await misplacedHubs(start.model.network, model.network);
      for (const { note } of misplaced) console.error(note);
      for (const line of assignmentNotes(model, assignment, start.scenario.pins)) console.error(line);
      const before = await finishPlan(start.model, start.assignment, order);
      const layoutOf = (side: Pick<StartingPoint, 'model' | 'assignment'>): string =>
        fingerprint([side.model.network.hubs, side.assignment]);
      const plan =
        layoutOf(start) === layoutOf({ model, assignment })
          ? before
          : await finishPlan(model, assignment, order, { plan: before, network: start.model.network });

      const total = headlineTotal(plan) - headlineTotal(before);
      const measured = changeOverDays(dayTotalsOf(start.model, before), dayTotalsOf(model, plan), total);
      const days = { ...measured, clear: measured.clear && misplaced.length === 0 };
      const service = serviceLevel(model, plan.loadPlan) - serviceLevel(start.model, before.loadPlan);
      const [mean, margin] = [days.mean, days.margin].map(toTwoDecimals);
      const change = {
        total: toTwoDecimals(total),
        service_level: service,
        clear: days.clear,
        days: { count: days.count, mean, margin },
        ...(misplaced.length > 0 && { misplaced_hubs: misplaced.map(({ id }) => id) }),
      };
      const { 'hubs.csv': hubs, 'distances.csv': distances } = networkFiles(model.network);
      if (distances)
        console.error(
          'A hub that moves takes its given distances with it: distances.csv has them as the plan uses them.',
        );
      const changed = serviceChanges(
        new ShipmentDays(start.model, before.loadPlan),
        new ShipmentDays(model, plan.loadPlan),
      );
      const planned = (side: Edited, { table }: Plan): Edited =>
        table ? { ...side, model: withTable(side.model, table) } : side;
      const rows =
        plan.overDays && instructionsBetween(planned(start, before), planned({ ...start, model, assignment }, plan));
      const files = {
        'service_changes.csv': csvOf(serviceChangesTable(model.network, changed), { exactIds: true }),
        ...(rows && {
          'row_changes.csv': csvOf(rowChangesTable(model.network, start.model.network, rows), { exactIds: true }),
        }),
        'hubs.csv': hubs,
        ...(distances && { 'distances.csv': distances }),
        ...(await laneTermsFile(start.model.network, model.network, order.out, operands)),
      };
      await writePlan(model, plan, order, { seconds: start.seconds, more: { located: true, change }, files });
      const format = formatFor(model.parameters);
      const shown = Math.round(headlineTotal(plan)) - Math.round(headlineTotal(before));
      const verdict =
        misplaced.length > 0
          ? `not to be relied on, with ${listed(
              misplaced.map(({ id, where }) => `${id} ${where}`),
              5,
            )}`
          : verdictOver(days, periodOf(model.network), format);
      console.log(`${serviceChangeFinding(changed, format)}.`);
      console.log(`Change: ${format.moneyChange(shown)} a day; ${overDays(days, format)}: ${verdict}`);
    });
  },
};

function readEdit({ name: flag, value = '' }: GivenFlag): Edit {
  if (flag === 'close') return { flag, id: value };
  const [, id, place = ''] = (flag === 'move' ? /^(.+)=([^=]+)$/s : /^()(.+)$/s).exec(value) ?? [];
  const [latitude, longitude, ...rest] = place.split(',').map((text) => (text.trim() ? Number(text) : NaN));
  const edit = { flag, id: id || undefined };
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && rest.length === 0)
    return { ...edit, position: { latitude, longitude } };
  const fault = `--${flag} must be ${EDIT_FLAGS[flag].value}, with a latitude from -90 to 90 and a longitude from -180 to 180, not ${quote(value)}. A terminal’s id may stand for LAT,LON.`;
  if (place === '') throw new InputError(fault);
  return { ...edit, building: { terminal: place, fault } };
}

/** What an edit does to the network as the edits before it have left it. */
function changeFor({ flag, id, position, building }: Edit, baseline: Network, { model, scenario }: Edited): HubChange {
  const { terminals, hubs } = model.network;
  const hub = id === undefined ? undefined : hubNamed(model.network, id, flag);
  const terminal = terminals.findIndex((site) => site.id === building?.terminal);
  if (building && terminal < 0) throw new InputError(building.fault);
  const tenant = hubs.find((site) => building && site.terminal === building.terminal && site.id !== id);
  if (tenant)
    throw new InputError(
      `--${flag}: the hub ${quote(tenant.id)} is in the building of ${quote(tenant.terminal!)} already.`,
    );
  if (hub === undefined)
    return { kind: 'add', id: nextHubId({ baseline, scenario }), position: position ?? terminals[terminal] };
  return building
    ? { kind: 'join', hub, terminal }
    : position
      ? { kind: 'move', hub, position }
      : { kind: 'close', hub };
}

/** The hubs that the edits leave where the studio would refuse them. The command does not, since scripts rely on its plan. */
async function misplacedHubs(
  baseline: Network,
  { hubs }: Network,
): Promise<{ id: string; where: string; note: string }[]> {
  const mask = await installedLandMask();
  const onLand = await Promise.all(hubs.map((hub) => isLandOrTown(mask, installedGazetteer, hub)));
  return hubs.flatMap((hub, index) => {
    const where = faultOfPlace(sitesOf(baseline), hub, onLand[index]);
    if (!where) return [];
    const note = `The hub at ${hub.latitude}, ${hub.longitude} is ${where}. It is costed as if roads led there, so the change does not count as clear. Is the latitude first, and west negative?`;
    return { id: hub.id, where, note };
  });
}

/** Re-homing depends on the path taken, so an edit that puts every hub back where it has stood goes back to that state. */
async function edited(start: StartingPoint, edits: readonly Edit[]): Promise<Edited> {
  const baseline = start.model.network;
  const placesOf = ({ model }: Edited): string =>
    fingerprint(model.network.hubs.map(({ id, latitude, longitude, terminal }) => [id, latitude, longitude, terminal]));
  const states = new Map<string, Edited>([[placesOf(start), start]]);
  let side: Edited = start;
  for (const edit of edits) {
    const after = await afterHubChange(baseline, side, changeFor(edit, baseline, side));
    side = states.get(placesOf(after)) ?? after;
    states.set(placesOf(side), side);
  }
  return side;
}
