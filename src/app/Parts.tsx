import type { ComponentType, ReactElement } from 'react';
import { Boundary } from '../ui/Boundary';

interface PartsProps {
  readonly name: string;
  readonly parts: readonly ComponentType[];
}

/** What is plugged into a slot, each part loading and failing on its own. */
export function Parts({ name, parts }: PartsProps): ReactElement[] {
  return parts.map((Part, index) => (
    <Boundary key={index} name={name}>
      <Part />
    </Boundary>
  ));
}
