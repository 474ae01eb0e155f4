import type { Tone } from '../../report/keyFigures';

export const TONE_CLASSES: Record<Tone, string> = { good: 'text-good', bad: 'text-bad' };
