const WARNING = /^(.+?:\d+:\d+):@\w+:(\((?:assertion|report) warning\).*)\n/gm;
const MAX_REMEMBERED = 100_000;

/** Gives a filter of a run's output that lets each warning through `most` times: one at every clock edge buries the rest. */
export function withoutRepeatedWarnings(most: number | undefined): (text: string) => string {
  if (most === undefined) return (text) => text;
  const counts = new Map<string, number>();
  return (text) =>
    text.replace(WARNING, (line, place: string, message: string) => {
      const count = (counts.get(place + message) ?? 0) + 1;
      if (count > most) return '';
      if (count > 1 || counts.size < MAX_REMEMBERED) counts.set(place + message, count);
      return count < most ? line : `${line.slice(0, -1)} (not shown again)\n`;
    });
}
