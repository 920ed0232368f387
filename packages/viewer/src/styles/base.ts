const LIGHT = `
  color-scheme: light;
  --bg: #fff; --bar: #f4f6fa; --field: #e7ebf3; --hover: #f1f3f7; --selected: #e0eafd;
  --line: #d5dbe6; --faint: #eef0f4; --text: #1f2328; --dim: #59616e; --accent: #0b57d0; --on-accent: #fff;
  --string: #a3261b; --number: #1a3fc7; --key: #7d2a94; --found: #ffe28a;
  --state: #0c6b58; --event: #8a5200; --call: #4f46c8;
  --error: #b3261e; --error-bg: #fdefee; --warning: #664500; --warning-bg: #fff5d9;
  --added: #e0f5e4; --removed: #fde9e7;`;

const DARK = `
  color-scheme: dark;
  --bg: #1f2023; --bar: #292b2f; --field: #383b41; --hover: #2a2c30; --selected: #243855;
  --line: #42464d; --faint: #2c2e32; --text: #e3e5e8; --dim: #a8aeb8; --accent: #a8c7fa; --on-accent: #0a2a5e;
  --string: #f5a680; --number: #aaa5ff; --key: #86b7f9; --found: #6b5400;
  --state: #62cdb0; --event: #e6b65c; --call: #b5aeff;
  --error: #ffa199; --error-bg: #3a2424; --warning: #f5d98b; --warning-bg: #3b3219;
  --added: #1e3a28; --removed: #452625;`;

/** Important rules of a shadow root win over the page's, even its important ones. */
export const BASE = /* css */ `
:host { all: initial !important; display: contents !important; }
:host::before, :host::after { content: none !important; }
:host([data-inline]) { display: block !important; height: 100% !important; flex: 1 1 auto !important; min-width: 0 !important; }

.root {
  ${LIGHT}
  --sans: -apple-system, 'Segoe UI', Inter, Roboto, system-ui, sans-serif;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'JetBrains Mono', 'DejaVu Sans Mono', monospace;
  display: contents; direction: ltr; color: var(--text); font-variant-ligatures: none;
  font-size: 12px; line-height: 1.4; text-size-adjust: 100%;
  font-family: var(--sans);
}
/* Inside a modal dialog the root is a popover, which must take no room and draw nothing of its own. */
.root[popover] { display: block; inset: 0 auto auto 0; width: 0; height: 0; margin: 0; padding: 0; border: 0; overflow: visible; background: none; }
.root[data-theme='dark'] { ${DARK} }
@media (prefers-color-scheme: dark) { .root:not([data-theme='light']) { ${DARK} } }

* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
p, ul, ol, pre { margin: 0; padding: 0; list-style: none; }
button, input { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit; }
button { cursor: pointer; white-space: nowrap; }
button:disabled { cursor: default; opacity: 0.45; }
code, pre { font-family: var(--mono); font-size: 11.5px; }
b, strong { font-weight: 600; }
mark { background: var(--found); color: var(--text); border-radius: 2px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.panel:focus-visible, .details:focus-visible { outline: none; }

.clip { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: pre; }
.grow { flex: 1 1 0; min-width: 0; }
.label { color: var(--dim); }
.note { padding: 2px 12px; color: var(--dim); }
.t-string, .t-ambiguous { color: var(--string); }
.t-ambiguous::before, .t-ambiguous::after { content: '"'; }
.t-number { color: var(--number); }
.t-key { color: var(--key); }
.t-nullish { color: var(--dim); }
.t-mark { color: var(--dim); font-style: italic; }
.kind-state { --kind: var(--state); }
.kind-event { --kind: var(--event); }
.kind-input { --kind: var(--accent); }
.kind-request { --kind: var(--event); }
.kind-render { --kind: var(--key); }
.kind-error { --kind: var(--error); }
.kind-idle { --kind: var(--dim); }
.kind-call { --kind: var(--call); }
`;
