/**
 * The fields of a trimmed line of coordinates. Blanks, semicolons and ", " part them; a bare comma
 * does so only when nothing else does, because it is otherwise a decimal comma.
 */
export function splitFields(line: string): string[] {
  const fields: string[] = [];
  let start = 0;
  for (let i = 0; i <= line.length; i++) {
    const code = i < line.length ? line.charCodeAt(i) : 32;
    if (code > 32 && code !== 59) continue;
    const end = line.charCodeAt(i - 1) === 44 ? i - 1 : i;
    if (end > start) fields.push(line.slice(start, end));
    start = i + 1;
  }
  return fields.length === 1 ? fields[0].split(',').filter((field) => field !== '') : fields;
}

/** Without the quotation marks that a spreadsheet or a CSV writer puts round a value. */
export function unquoted(text: string): string {
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/**
 * The numbers in a field where fixed columns left no blank between them: "0.10174-0.19176", or
 * "1001.251002.50", where all have as many decimals as the last. Any other field comes back whole.
 */
export function splitRunTogether(field: string): string[] {
  if (field.indexOf('.') === field.lastIndexOf('.') || /[^-+.\de]/i.test(field)) return [field];
  const signed = field.split(/(?<=[\d.])(?=-)/);
  if (signed.length > 1 && signed.every((each) => /\d\.|\.\d/.test(each)))
    return signed.flatMap(splitRunTogether);
  const decimals = /\.(\d*)(?:e[-+]\d\d)?$/i.exec(field)?.[1].length ?? 0;
  const numbers = field.match(
    new RegExp(`[-+]?\\d{0,20}\\.\\d{${decimals}}(?:e[-+]\\d\\d)?`, 'gi'),
  );
  return numbers?.join('') === field && numbers.every((each) => /\d/.test(each))
    ? numbers
    : [field];
}
