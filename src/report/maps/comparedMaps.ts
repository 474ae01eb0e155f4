import { create } from 'zustand';
import type { SceneView } from '../../map/scene';
import type { Comparison } from '../comparison';
import type { Pane } from './scenes';

interface ComparedMaps {
  readonly comparison: Comparison;
  readonly panes: readonly Pane[];
  readonly view: SceneView;
}

/** A comparison's maps, while they cover the main one: a picture is then of them. */
export const useComparedMaps = create<ComparedMaps | undefined>(() => undefined);
