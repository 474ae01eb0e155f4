import { useMemo } from 'react';
import { formatFor, type Format } from './format';
import { useWorkspace } from './workspace';

export function useFormat(): Format {
  const { parameters } = useWorkspace().baseline;
  return useMemo(() => formatFor(parameters), [parameters]);
}
