// Small pieces that the load-plan views share.
import { useEffect, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { placeAt, placeIn, terminalOfPlace } from '../../engine/analysis/places';
import { siteAt, sitesOf, type Network } from '../../engine/network/network';
import { foldText } from '../../io/foldText';
import { studio, useDrag, useView } from '../../state/page';
import type { ShownLayers } from '../../state/view/view';
import { asHub } from '../../wording/text';
import { useIsProvisional } from './shownPlan';

/** One block of the inspector, which says so while its figures may still change. Under the Freight tab it comes first. */
export function InspectorPart({ children }: { readonly children: ReactNode }): ReactElement {
  const provisional = useIsProvisional();
  const dragging = useDrag(({ drag }) => !!drag);
  const leads = useView(({ tab }) => tab === 'freight');
  return (
    <div
      aria-busy={provisional}
      className={`flex flex-col gap-2.5 px-4 py-3 ${leads ? 'order-first not-only:border-b' : ''}`}
    >
      {provisional && (
        <p className="provisional text-xs">
          {dragging ? 'As it was before this drag.' : 'Provisional: the load plan is not finished.'}
        </p>
      )}
      {children}
    </div>
  );
}

/** A row of `Figure`s. */
export function Figures({ children }: { readonly children: ReactNode }): ReactElement {
  return <dl className="flex justify-between gap-3">{children}</dl>;
}

export function Figure({ label, children }: { readonly label: ReactNode; readonly children: ReactNode }): ReactElement {
  return (
    <div>
      <dt className="text-[11px] leading-4 text-muted">{label}</dt>
      <dd className="font-semibold whitespace-nowrap tabular-nums">{children}</dd>
    </div>
  );
}

/** A bar for a share, which the text beside it also gives. Over 1 it is full, and in the colour of a warning. */
export function ShareBar({ share }: { readonly share: number }): ReactElement {
  return (
    <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-line">
      <div
        className={`h-full ${share > 1 ? 'bg-warning' : 'bg-accent'}`}
        style={{ width: `${100 * Math.min(1, share)}%` }}
      />
    </div>
  );
}

export function LinkButton(props: ComponentProps<'button'>): ReactElement {
  return <button type="button" className="text-left text-accent hover:underline" {...props} />;
}

/** Switches the map's layers for as long as the component is shown, and then back. Pass a constant. */
export function useLayersWhileShown(changes: Partial<ShownLayers>): void {
  useEffect(() => {
    const before = useView.getState().layers;
    studio.view.showLayers(changes);
    return () => studio.view.showLayers(before);
  }, [changes]);
}

/** For a sentence. A hub often shares its name with a terminal, so it is called a hub unless they are one building. */
export function nameOf(network: Network, site: number): string {
  const { name } = placeAt(network, site);
  return terminalOfPlace(network, site) !== undefined ? name : asHub(name);
}

/** By site index: its folded names and ids, each after a space. Both sites of a building have all of the building's. */
export function searchableNames(network: Network): string[] {
  return sitesOf(network).map((_, site) => {
    const own = [placeAt(network, site), siteAt(network, terminalOfPlace(network, site) ?? site)];
    return ` ${foldText(own.map(({ id, name }) => `${name} ${id}`).join(' '))}`;
  });
}

/** "A", "A and B" */
export function namesOf(network: Network, sites: readonly number[]): string {
  return sites.map((site) => nameOf(network, site)).join(' and ');
}

/** For a table: a hub has a square before its name, as on the map. */
export function SiteName({ network, site }: { readonly network: Network; readonly site: number }): ReactElement {
  const isHub = placeIn(network, site) >= network.terminals.length;
  return (
    <span title={nameOf(network, site)}>
      {isHub && <span aria-hidden className="mr-1 inline-block size-2 rounded-[1px] bg-muted" />}
      {placeAt(network, site).name}
      {terminalOfPlace(network, site) === undefined && <span className="sr-only"> hub</span>}
    </span>
  );
}
