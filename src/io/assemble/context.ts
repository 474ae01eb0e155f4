import type { ParameterName, Parameters } from '../../engine/network/parameters';
import type { Correction, Offer } from '../corrections';
import type { Gazetteer, Place } from '../gazetteer/gazetteer';
import type { DecimalMark } from '../numbers';
import type { CubeUnit } from '../units';

/** A site that the gazetteer could have placed elsewhere. */
export interface DoubtfulPlace {
  readonly id: string;
  readonly written: string;
  /** As the notes tell it. */
  readonly message: string;
  /** The one taken comes first. */
  readonly places: readonly Place[];
}

/** What the tables of freight held. */
export interface FreightSource {
  /** The rows of lists that entered the network. */
  rows: number;
  /** Whether they have shipment numbers. */
  areBills: boolean;
  /** Of undated freight. */
  daysCovered: number;
  /** In a few words each. */
  readonly leftOut: string[];
}

export interface WrittenValue {
  readonly text: string;
  /** Its cell, as a message names it. */
  readonly where: string;
}

/** What the steps of one import share. */
export interface ImportContext {
  readonly corrections: readonly Correction[];
  readonly gazetteer?: Gazetteer;
  readonly notes: string[];
  /** Those of the notes that hint at a fault in the files. */
  readonly warnings: string[];
  /** Filled in once the freight is read. */
  readonly source: FreightSource;
  readonly doubts: DoubtfulPlace[];
  readonly offers: Offer[];
  /** Where the planner put sites, by id: at a city, a ZIP code, coordinates or another site. */
  readonly places: Map<string, string>;
  /** As a table of parameters gives it. */
  readonly dayChoice: { planningDay?: WrittenValue; readonly leftOut: WrittenValue[] };
  /** What a table of parameters says of where the figures come from. */
  readonly provenance: { synthetic: boolean; readonly givenParameters: ParameterName[] };
  readonly keepsRoadFactor?: boolean;
  readonly freightUnit?: string;
  /** The unit of the freight's cube, where that was not cubic feet. */
  cubeConvertedFrom?: CubeUnit;
  /** The decimal marks seen so far, by delimiter: files that were saved alike write their numbers alike. */
  readonly marks: Map<string | undefined, Set<DecimalMark>>;
  /** The units that the tables show. A table of parameters outranks them. */
  readonly units: { -readonly [Name in 'distance_unit' | 'currency' | 'freight_unit']?: Parameters[Name] };
}

export function warn({ notes, warnings }: ImportContext, message: string): void {
  notes.push(message);
  warnings.push(message);
}
