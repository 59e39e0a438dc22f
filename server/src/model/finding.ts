import type { Location } from './location';

export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface RelatedLocation {
  readonly location: Location;
  readonly message: string;
  /** Set where the same fault shows again, and gets a finding of its own once the first place is mended. */
  readonly repeats?: Pick<Finding, 'entity' | 'property'>;
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly location: Location;
  /** Null for a finding about a whole file. */
  readonly entity: string | null;
  readonly property: string | null;
  readonly message: string;
  readonly related: readonly RelatedLocation[];
  /** The ORM refuses the mapping when it starts, so no statement ever runs. */
  readonly preventsStart?: boolean;
}
