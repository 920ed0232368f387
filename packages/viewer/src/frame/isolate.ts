import { STYLES } from '../styles/index.js';

/**
 * Events that would fire the app's shortcuts, close its menus or start its uploads. Releases of the
 * pointer are not among them: a drag that began in the app must still end when let go over the viewer.
 */
const PRIVATE_EVENTS = [
  ...['keydown', 'keyup', 'keypress', 'beforeinput', 'input', 'copy', 'cut', 'paste'],
  ...['pointerdown', 'mousedown', 'touchstart', 'touchmove', 'click', 'dblclick', 'contextmenu', 'wheel'],
  ...['focusin', 'focusout', 'dragenter', 'dragover', 'dragleave', 'drop'],
];

function addStyles(shadow: ShadowRoot): void {
  if (Array.isArray(shadow.adoptedStyleSheets)) {
    // Unlike a style element, this is allowed by a CSP that forbids inline styles.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  } else shadow.appendChild(document.createElement('style')).textContent = STYLES;
}

function attach(host: HTMLElement): ShadowRoot {
  const shadow = host.attachShadow({ mode: 'open' });
  addStyles(shadow);
  for (const type of PRIVATE_EVENTS) {
    shadow.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }
  return shadow;
}

/** A new element in the host's shadow root, which styles and events do not cross. */
export function isolatedContainer(host: HTMLElement): HTMLElement {
  const container = document.createElement('div');
  container.className = 'root';
  return (host.shadowRoot ?? attach(host)).appendChild(container);
}
