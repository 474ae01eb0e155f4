export const TABLE_KINDS = [
  'terminals',
  'hubs',
  'shipments',
  'distances',
  'lane-terms',
  'promises',
  'load-plan',
  'actuals',
  'parameters',
] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** What can say which site is meant, or where it is. */
export const PLACE_FIELDS = [
  'id',
  'name',
  'latitude',
  'longitude',
  'coordinates',
  'city',
  'state',
  'country',
  'zip',
  'address',
] as const;
export type PlaceField = (typeof PLACE_FIELDS)[number];

export const ENDS = ['origin', 'destination'] as const;
export type End = (typeof ENDS)[number];

const END_FIELDS = ENDS.flatMap((end) => PLACE_FIELDS.map((field) => endField(end, field)));

export const TERM_FIELDS = ['truck_cost', 'cost_per_distance', 'hours', 'closed'] as const;
export type TermField = (typeof TERM_FIELDS)[number];

const BESIDE_TERMS = ['promise', 'basis', 'currency', 'time_unit'] as const;

export const ACTUAL_FIELDS = ['trucks', 'empty_trucks', 'cost', 'empty_cost'] as const;

/** What a column can hold in each kind of table. In a load plan, the `origin` is the site that the freight is at. */
export const FIELDS = {
  terminals: [
    ...PLACE_FIELDS,
    'timezone',
    'load_doors',
    'current_hub',
    'role',
    'sort_capacity',
    'sort_cost',
    'fixed_cost',
    'sort_hours',
    'cut_time',
    'due_time',
    'currency',
  ],
  hubs: [...PLACE_FIELDS, 'timezone', 'sort_capacity', 'sort_cost', 'fixed_cost', 'sort_hours', 'terminal', 'currency'],
  shipments: [...END_FIELDS, 'packages', 'cube', 'deviation', 'unit', 'date', 'shipment', 'leg', 'status'],
  distances: [...END_FIELDS, 'distance', 'unit', ...TERM_FIELDS, ...BESIDE_TERMS],
  'lane-terms': [...END_FIELDS, ...TERM_FIELDS, ...BESIDE_TERMS],
  promises: [...END_FIELDS, 'hours', 'days', 'time_unit'],
  'load-plan': ['origin', 'destination', 'next', 'via', 'locked', 'status'],
  actuals: [...END_FIELDS, ...ACTUAL_FIELDS, 'date', 'status', 'currency'],
  parameters: ['name', 'value', 'unit'],
} as const;

export type Field = (typeof FIELDS)[TableKind][number];

/** The column that holds each field. */
export type Columns = Partial<Record<Field, number>>;

/** As the column of `packages` or of `trucks`: each row counts as one. */
export const ONE_PER_ROW = -1;

/** An end's id is the field `origin`; the others are such as `origin_name`. */
export function endField(end: End, field: PlaceField): End | `${End}_${Exclude<PlaceField, 'id'>}` {
  return field === 'id' ? end : `${end}_${field}`;
}

export function columnsOfEnd(columns: Columns, end: End): Columns {
  return Object.fromEntries(PLACE_FIELDS.map((field) => [field, columns[endField(end, field)]]));
}

/** Those of the columns that say which sites a row runs between. */
export function endColumns(columns: Columns): Columns {
  return Object.fromEntries(
    END_FIELDS.flatMap((field) => (columns[field] === undefined ? [] : [[field, columns[field]]])),
  );
}

export function hasPosition({ latitude, longitude, coordinates }: Columns): boolean {
  return coordinates !== undefined || (latitude !== undefined && longitude !== undefined);
}

/** The column that tells one site from another. */
export function labelColumn({ id, name, city, zip, address, state, country }: Columns): number | undefined {
  return id ?? name ?? city ?? zip ?? address ?? state ?? country;
}

export function namesSite(columns: Columns): boolean {
  return labelColumn(columns) !== undefined || hasPosition(columns);
}

export function hasBothEnds(columns: Columns): boolean {
  return ENDS.every((end) => namesSite(columnsOfEnd(columns, end)));
}
