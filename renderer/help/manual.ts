// The pages of docs/, as HTML. Only ManualDialog imports this, and it is loaded when first opened.
import { Marked } from 'marked';

import { element, Markup } from '../../core/figures/svg/markup';
import readme from '../../README.md?raw';

const DOCS = '../../docs/';
const PAGES = import.meta.glob<string>('../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../docs/images/**/*.{png,jpg,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** The pages that the README's table lists, in its order. */
export const CONTENTS = Array.from(
  readme.slice(readme.indexOf('## Manual')).matchAll(/\[([^\]]+)\]\(docs\/([\w-]+\.md)\)/g),
  ([, title, page]) => ({ title, page }),
);

/** A heading's name in links, as GitHub makes it. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** A link to another place in the manual has that place, as "page.md#anchor", in `data-place`. */
export function pageHtml(page: string): string {
  const marked = new Marked({
    renderer: {
      html: () => '',
      heading({ tokens, depth, text }) {
        const content = new Markup(this.parser.parseInline(tokens));
        return element(`h${depth}`, { 'data-anchor': anchorOf(text), tabindex: -1 }, content).text;
      },
      link({ href, tokens }) {
        const content = this.parser.parseInline(tokens);
        const place = href.startsWith('#') ? page + href : href;
        // The window opens nothing outside the manual.
        if (!(DOCS + place.split('#')[0] in PAGES)) return content;
        return element('a', { href: '#', 'data-place': place }, new Markup(content)).text;
      },
      image({ href, text }) {
        const src = IMAGES[DOCS + href];
        return src ? element('img', { src, alt: text }).text : '';
      },
    },
  });
  return marked.parse(PAGES[DOCS + page], { async: false });
}
