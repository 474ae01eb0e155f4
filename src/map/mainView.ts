import { create } from 'zustand';
import type { SceneView } from './scene';

/** What the main map looks at, following its camera. Undefined where there is no map. */
export const useMainView = create<SceneView | undefined>(() => undefined);
