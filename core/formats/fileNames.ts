import { fileNameOf } from '../common/fileNames';
import { composed } from '../common/names';
import { naturalOrder } from '../common/words';

const IMAGE_EXTENSION = /\.(?:jpe?g|jfif|png|tiff?|bmp|webp)$/i;
const DATA_EXTENSION =
  /(?:\.mrk)?\.(?:tps|nts|dta|txt|csv|tsv|tab|dat|xlsx?|xlsm|fcsv|json|pts|pp|xml|imp|ckpt|landmarkAscii|landmarks?|lmk|am|ascii|morphoj|ods|ply|obj|stl)$/i;

export function hasImageExtension(name: string): boolean {
  return IMAGE_EXTENSION.test(name);
}

export function hasDataExtension(name: string): boolean {
  return DATA_EXTENSION.test(name);
}

/** Only known extensions go, because ids such as "WAM-07.286" hold full stops. */
export function withoutExtension(name: string): string {
  return name.replace(hasImageExtension(name) ? IMAGE_EXTENSION : DATA_EXTENSION, '');
}

/** A file's name without its folder or extension, and with its accents as a keyboard types them. */
export function stemOf(path: string): string {
  return composed(withoutExtension(fileNameOf(path)));
}

/** Whether the names differ only in a number, as "LM1" to "LM16" do. */
export function areSerial(names: readonly string[]): boolean {
  const pattern = (name: string): string => name.replace(/\d+/, '\n').toLowerCase();
  const first = pattern(names[0] ?? '');
  return first.includes('\n') && names.every((name) => pattern(name) === first);
}

/** Numbered names in the order of their numbers; any others as they came. */
export function inSerialOrder(names: string[]): string[] {
  return areSerial(names) ? [...names].sort(naturalOrder) : names;
}
