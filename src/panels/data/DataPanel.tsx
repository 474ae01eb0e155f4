import type { ReactElement } from 'react';
import { studio, useWorkspace } from '../../state/page';
import { Section } from '../../ui/layout';
import { DaysSection } from './DaysSection';
import { NetworkSection } from './NetworkSection';
import { ParametersSection } from './ParametersSection';
import { UnitFields } from './UnitFields';

export default function DataPanel(): ReactElement {
  const { parameters } = useWorkspace().baseline;
  return (
    <>
      <NetworkSection />
      <DaysSection />
      <ParametersSection />
      <Section title="Units">
        <div className="grid grid-cols-3 gap-2">
          <UnitFields parameters={parameters} onChange={(name, value) => studio.work.setParameter(name, value)} />
        </div>
        <p className="text-xs text-muted">Distances are converted. The currency and the freight unit are names only.</p>
      </Section>
    </>
  );
}
