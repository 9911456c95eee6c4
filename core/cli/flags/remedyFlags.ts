import type { Command } from 'commander';

/**
 * Messages are shared with the window and the report, so they advise in words. Each row is such
 * advice, and the flag that follows it on the command line.
 */
const REMEDIES: [advice: RegExp, flag: string][] = [
  [
    /\bmirror (?:it|them|those|one|either|the)\b|check for mirror images|\blook at \w+ in check|as (?:its|their) mirror image/i,
    '--mirror SPECIMENS|auto',
  ],
  [
    /landmarks out of order|\blook at \w+ in check|\bswap (?:them|landmarks)\b|where the other is expected/i,
    '--swap SPECIMENS=A,B',
  ],
  [/\bmark (?:it|them|landmark \d+) as missing/i, '--mark-missing SPECIMENS=LANDMARKS'],
  [/\bset a scale\b|\bno scale, so\b/i, '--set-scale SPECIMENS=SCALE'],
  [/\bthe same unit\.|\banother unit than\b/i, '--unit NAME'],
  [/\bleft out: .* missing\)|\bready to analyse: .* missing\)/, '--missing spline'],
  [
    /\bexclude (?:the landmarks|those landmarks|landmarks?|both)\b|\bleave out one of them|\buse fewer landmarks/i,
    '--exclude-landmarks LANDMARKS',
  ],
  [
    /\bexclude (?:it|them|(?:the|that|those) (?:specimens?|groups?|copies))\b/i,
    '--exclude SPECIMENS',
  ],
  [/\bmakes every p too small\. Exclude\b/, '--exclude duplicates'],
  [/\bstart and end landmark\b/, '--anchor-curves'],
  [/\bstart (?:and|or) end (?:landmark|in the scheme)\b/, '--curve-ends CURVE=START,END'],
  [/\balign them upright\b/, '--fourier-align upright'],
  [/\balign by landmarks\b/i, '--fourier-align landmarks'],
  [/\bmirror each\b/i, '--mirror SPECIMENS'],
  [/\bmerge them\b/, '--merge-levels COLUMN'],
  [/\bas links, sliders or pairs\b/, '--links FILE'],
  [/\bas links, sliders or pairs\b/, '--sliders FILE'],
  [/\bas links, sliders or pairs\b/, '--pairs FILE'],
  [/\btake semilandmarks from a curve\b/, '--semilandmarks N'],
  [/\badd the true sizes as a classifier/, '--classifiers FILE'],
  [/\badd a sliders table/i, '--sliders FILE'],
  [/\badd a classifier table/i, '--classifiers FILE'],
  [/\baverage the specimens\b/i, '--average-by COLUMN'],
  [/\bswitch (?:size correction|it|the correction) off/i, '--no-size-corrected'],
  [/\bkeep the blocks in one superimposition/, '--pls-joint-fit'],
  [/\bcompare other values\b/, '--between FROM,TO'],
  [/\badd smoothing\b/i, '--lambda X'],
  [/\banother kernel\b|\buse the linear kernel|\bthin-plate kernel alone/i, '--kernel NAME'],
  [/\buse (?:the nystrom method|exact or nystrom)/i, '--method NAME'],
  [/\buse a (?:smaller |larger )?subset\b/i, '--subset N'],
  [/\buse (?:more|fewer) cells\b/i, '--cells N'],
  [/\bsmooth (?:more|less)\b/i, '--alpha X'],
  [/\b(?:another|the) missing code\b/i, '--missing-code NUMBER'],
];

let available: ReadonlySet<string | undefined> = new Set();

/** From now on, messages name the flags that this command has. */
export function offerFlagsOf(command: Command): void {
  available = new Set(command.options.map(({ long }) => long));
}

/** The message, followed by the flags that do what it advises. */
export function withRemedyFlags(message: string): string {
  const flags = REMEDIES.flatMap(([advice, flag]) => {
    const [name] = flag.split(' ');
    const isNamed = new RegExp(`${name}(?![\\w-])`).test(message);
    return available.has(name) && !isNamed && advice.test(message) ? flag : [];
  });
  return flags.length > 0 ? `${message} (${flags.join(' or ')})` : message;
}
