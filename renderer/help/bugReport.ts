import { VERSION } from '../../core/common/version';
import { counted } from '../../core/common/words';
import { type RecentError, recentErrors } from '../state/recentErrors';

function errorLines({ during, kind, phrase, places, count, time }: RecentError): string[] {
  const what = kind === 'fault' ? 'Fault' : 'Input refused';
  const minutes = Math.round((Date.now() - time) / 60_000);
  const last = minutes === 0 ? 'just now' : `${counted(minutes, 'minute')} ago`;
  const when = count > 1 ? `${count} times, last ${last}` : last;
  return [
    `- ${what} in ${during}${phrase ? `: “${phrase}”` : ''} (${when})`,
    ...places.map((place) => `    at ${place}`),
  ];
}

/** Versions, by name, and recent errors. Nothing in it comes from the study. */
export function bugReport(details: Record<string, string>): string {
  const errors = recentErrors();
  return [
    `Morphoplate ${VERSION}`,
    ...Object.entries(details).map(([name, value]) => `${name}: ${value}`),
    '',
    errors.length > 0 ? 'Recent errors, newest first:' : 'No recent errors.',
    ...errors.flatMap(errorLines),
    '',
  ].join('\n');
}
