// Text enters the page only through these functions and textContent, so none of it is ever read as HTML.

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) {
    throw new Error(`The page has no element ${id}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} [properties]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Changes an element's text only if it differs: replacing it under the pointer would swallow a click.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/** @param {string} text */
export function note(text) {
  return element('p', { className: 'note' }, text);
}

/**
 * Returns a table of numbers, whose rows may have names.
 * @param {{id: string, caption?: string, columns?: string[], names?: string[], rows: string[][]}} content
 */
export function table({ id, caption, columns, names, rows }) {
  const made = element('table', { id });
  if (caption) {
    made.createCaption().append(caption);
  }
  if (columns) {
    made.createTHead().insertRow().append(...columns.map((name) => element('th', { scope: 'col' }, name)));
  }
  made.createTBody().append(...rows.map((cells, i) => element(
    'tr',
    {},
    ...(names ? [element('th', { scope: 'row' }, names[i])] : []),
    ...cells.map((cell) => element('td', {}, cell)),
  )));
  return made;
}

/**
 * Gives an element new content, unless it has that already: a selection then survives while the picture moves.
 * @param {string} id
 * @param {(Node | string)[]} children
 */
export function fill(id, ...children) {
  const target = byId(id);
  const fresh = element('div', {}, ...children);
  if (fresh.innerHTML !== target.innerHTML) {
    target.replaceChildren(...fresh.childNodes);
  }
}
