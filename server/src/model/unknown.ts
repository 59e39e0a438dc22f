/** Stands for a fact that the source does not show. Rules that meet it stay silent. */
export const UNKNOWN = 'unknown';

export type OrUnknown<T> = T | typeof UNKNOWN;

export function known<T>(value: OrUnknown<T> | undefined): T | undefined {
  return value === UNKNOWN ? undefined : value;
}
