import { hiddenFromSynthesis, type Location } from '../../syntax';
import { remembered } from '../collections';

export const hiddenRegions = remembered(hiddenFromSynthesis);

export function startsHidden({ source, start }: Location): boolean {
  return hiddenRegions(source).some((region) => region.start <= start && start < region.end);
}

export function isPartlyHidden({ source, start, end }: Location): boolean {
  return hiddenRegions(source).some((region) => region.start < end && start < region.end);
}
