import { type Drawing, figure, FONT_SIZE, placed } from './Figure';
import { element } from './svg/markup';

/** What each row gives up to its labels. */
export const PANEL_LABEL_HEIGHT = 22;

export interface Panel {
  label: string;
  drawing: Drawing;
}

/** Several drawings as one figure, in rows of `columns`, each under its label. */
export function panels(title: string, parts: readonly Panel[], columns = parts.length): Drawing {
  return (options) => {
    const width = Math.floor(options.width / columns);
    const rowHeight = Math.floor(options.height / Math.ceil(parts.length / columns));
    const drawn = parts.map(({ drawing }) =>
      drawing({ ...options, width, height: rowHeight - PANEL_LABEL_HEIGHT }),
    );
    const content = drawn.map((panel, i) => {
      const [x, y] = [width * (i % columns), rowHeight * Math.floor(i / columns)];
      const label = {
        x: x + width / 2,
        y: y + FONT_SIZE + 5,
        'text-anchor': 'middle',
        'font-weight': 600,
      };
      return [
        placed(panel, { x, y: y + PANEL_LABEL_HEIGHT }),
        element('text', label, parts[i].label),
      ];
    });
    return { ...figure(title, options, content), camera: drawn.at(0)?.camera };
  };
}
