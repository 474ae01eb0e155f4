import { useEffect, useId } from 'react';
import { create } from 'zustand';
import { fingerprint } from '../engine/fingerprint';
import type { Assignment } from '../engine/network/assignment';
import type { Network, Position } from '../engine/network/network';
import { closedHubs } from '../engine/scenario/applyScenario';
import type { Preview } from '../state/gestures/preview';
import { studio, useContour, useDrag, usePreview, useView } from '../state/page';
import type { Selection } from '../state/view/view';
import type { Overlay, Scene, SceneView } from './scene';

/** What the main map shows now. Undefined where there is no map. */
export const useLiveScene = create<Scene | undefined>(() => undefined);

/** What the main map looks at, following its camera. Undefined where there is no map. */
export const useMainView = create<SceneView | undefined>(() => undefined);

/** The latest selection that was made by a press on the map, and where. */
export const useMapPress = create<{ readonly selection?: Selection; readonly position?: Position }>(() => ({}));

function changedTerminals(network: Network, assignment: Assignment, preview: Preview): number[] {
  const differs = (side: keyof Assignment, terminal: number): boolean =>
    network.hubs[assignment[side][terminal]].id !== preview.network.hubs[preview.assignment[side][terminal]].id;
  return [...assignment.outbound.keys()].filter((at) => differs('outbound', at) || differs('inbound', at));
}

export function currentScene(): Scene {
  const { current } = studio.results;
  const { study, network, status, assignment, loadPlan, plan } = current.lastPlan ?? current;
  const before = useLiveScene.getState();
  const { drag } = useDrag.getState();
  const { preview } = usePreview.getState();
  const { layers, presenting, selection } = useView.getState();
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
    selection,
    contour: presenting ? undefined : useContour.getState().contour,
    stars: presenting ? undefined : useContour.getState().stars,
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
      stars: undefined,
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
    lanes: drag.priced?.loadPlan.lanes ?? scene.lanes,
    selection: { kind: 'hub', id: hubId },
    changed: frame?.changed,
  };
}

const DRAWN = ['study', 'status', 'assignment', 'loadPlan', 'plan'] as const;

/** Keeps the live scene in step with the studio. Returns the functions that end it. */
export function followStudio(): (() => void)[] {
  const refresh = (): void => useLiveScene.setState(currentScene(), true);
  refresh();
  return [
    studio.results.store.subscribe((now, before) => DRAWN.some((part) => now?.[part] !== before?.[part]) && refresh()),
    ...[useDrag, usePreview, useView, useContour, useOverlays].map((store) => store.subscribe(refresh)),
  ];
}

const useOverlays = create<ReadonlyMap<string, Overlay>>(() => new Map());

function setOverlay(id: string, overlay: Overlay | undefined): void {
  const overlays = new Map(useOverlays.getState());
  if (overlay) overlays.set(id, overlay);
  else if (!overlays.delete(id)) return;
  useOverlays.setState(overlays, true);
}

/** Draws the overlay on the map for as long as the component is shown. Memoise it. */
export function useMapOverlay(overlay: Overlay | undefined): void {
  const id = useId();
  useEffect(() => {
    setOverlay(id, overlay);
    return () => setOverlay(id, undefined);
  }, [id, overlay]);
}
