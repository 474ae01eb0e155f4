import { create } from 'zustand';
import type { Assignment } from '../engine/assignment/assignment';
import type { Network } from '../engine/network/network';
import { closedHubs } from '../engine/scenario/applyScenario';
import { fingerprint } from '../engine/scenario/fingerprint';
import { useContour } from '../state/contour';
import { useDrag } from '../state/drag';
import { usePreview, type Preview } from '../state/preview';
import { useResultsStore, type Results } from '../state/results';
import { useSelection } from '../state/selection';
import { useView } from '../state/view';
import { useOverlays } from './overlays';
import type { Scene } from './scene';

/** What the main map shows now. Undefined until a network is open. */
export const useLiveScene = create<Scene | undefined>(() => undefined);

function changedTerminals(network: Network, assignment: Assignment, preview: Preview): number[] {
  const differs = (side: keyof Assignment, terminal: number): boolean =>
    network.hubs[assignment[side][terminal]].id !== preview.network.hubs[preview.assignment[side][terminal]].id;
  return [...assignment.outbound.keys()].filter((at) => differs('outbound', at) || differs('inbound', at));
}

function sceneOf({ study, network, status, assignment, loadPlan, plan }: Results, before: Scene | undefined): Scene {
  const { drag } = useDrag.getState();
  const { preview } = usePreview.getState();
  const { layers, presenting } = useView.getState();
  // After a drop, or as the factor slides, the lanes would blink out for the moment that the instant plan takes.
  const sameSites = before?.network.hubs.length === network.hubs.length;
  const lingers = status === 'solving' && sameSites && fingerprint(before.assignment) === fingerprint(assignment);
  const lanes = plan?.lanes ?? loadPlan?.lanes ?? (lingers ? before.lanes : undefined);
  const scene: Scene = {
    network,
    assignment,
    lanes,
    layers,
    baselineHubs: study.baseline.hubs,
    closedHubs: closedHubs(study.baseline, study.scenario),
    selection: useSelection.getState().selection,
    contour: presenting ? undefined : useContour.getState().contour,
    awaitsContour: !presenting && !!useContour.getState().subject,
    overlays: [...useOverlays.getState().values()],
  };
  if (preview) {
    const isOpen = (id: string): boolean => preview.network.hubs.some((hub) => hub.id === id);
    return {
      ...scene,
      network: preview.network,
      assignment: preview.assignment,
      lanes: undefined,
      contour: undefined,
      awaitsContour: false,
      closedHubs: network.hubs.filter(({ id }) => !isOpen(id)),
      changed: assignment && changedTerminals(network, assignment, preview),
    };
  }
  if (!drag) return scene;
  const { frame, hubId, position } = drag;
  const hubs = (frame?.network ?? network).hubs.map((hub) => (hub.id === hubId ? { ...hub, ...position } : hub));
  return {
    ...scene,
    network: { ...network, hubs },
    assignment: frame?.assignment ?? assignment,
    lanes: drag.loadPlan?.lanes ?? scene.lanes,
    selection: { kind: 'hub', id: hubId },
    changed: frame?.changed,
  };
}

function refresh(): void {
  const results = useResultsStore.getState();
  useLiveScene.setState((before) => results && sceneOf(results, before), true);
}

const DRAWN = ['study', 'status', 'assignment', 'loadPlan', 'plan'] as const;
useResultsStore.subscribe((now, before) => DRAWN.some((part) => now?.[part] !== before?.[part]) && refresh());
for (const store of [useDrag, usePreview, useView, useSelection, useContour, useOverlays]) store.subscribe(refresh);
refresh();
