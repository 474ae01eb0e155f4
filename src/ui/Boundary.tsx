import { Component, Suspense, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../wording/text';
import { Button } from './Button';
import { Callout } from './layout';

interface BoundaryProps {
  /** What is inside, to begin a sentence: "The map". */
  readonly name: string;
  /** Shown while the code inside is loading. */
  readonly loading?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a fault, or a wait for code, in one part of the page from taking the rest with it. */
export class Boundary extends Component<BoundaryProps, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    const { name, loading, children } = this.props;
    if (this.state.fault === undefined) return <Suspense fallback={loading}>{children}</Suspense>;
    return (
      <div className="p-4">
        <Callout tone="error">
          <p className="mb-2">
            {name} could not be shown: {this.state.fault}
          </p>
          <Button small onClick={() => this.setState({ fault: undefined })}>
            Try again
          </Button>
        </Callout>
      </div>
    );
  }
}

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
