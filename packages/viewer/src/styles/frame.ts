export const FRAME = /* css */ `
.panel { position: fixed; z-index: 2147483000; display: flex; flex-direction: column; background: var(--bg); container: panel / size; }
.panel.bottom { inset: auto 0 0; max-height: 100%; border-top: 1px solid var(--line); }
.panel.right { inset: 0 0 0 auto; max-width: 100%; border-left: 1px solid var(--line); }
.panel.inline { position: relative; z-index: 0; height: 100%; overflow: hidden; contain-intrinsic-size: 600px 320px; }
.scroll-room { position: absolute; inset: 0 auto auto 0; width: 1px; height: 1px; margin: 0; padding: 0; border: 0; visibility: hidden; }
.scroll-room.bottom { height: var(--reach); }
/* A tablet answers a wider page with a wider window, which would take the viewer off the screen. */
@media not (pointer: coarse) { .scroll-room.right { width: var(--reach); } }
.resizer { position: absolute; z-index: 3; touch-action: none; user-select: none; }
.bottom > .resizer { inset: -4px 0 auto; height: 7px; cursor: ns-resize; }
.right > .resizer { inset: 0 auto 0 -4px; width: 7px; cursor: ew-resize; }
.resizer:hover, .resizer:focus-visible { outline: none; background: var(--accent); opacity: 0.5; }

.badge { position: fixed; z-index: 2147483000; inset: auto 12px 12px auto; display: flex; align-items: center; gap: 6px; height: 30px; padding: 0 12px 0 10px; border: 1px solid var(--line); border-radius: 15px; background: var(--bg); box-shadow: 0 2px 8px #0003; font-weight: 600; font-variant-numeric: tabular-nums; }
:host([data-inline]) .badge { position: static; margin: 8px; }
.brand .icon, .badge:not(.warning) .icon { color: var(--accent); stroke-width: 1.7; }

.header { flex: none; display: flex; flex-wrap: wrap; align-items: center; padding: 0 4px 0 10px; border-bottom: 1px solid var(--line); background: var(--bar); user-select: none; }
.brand { display: flex; align-items: center; gap: 6px; margin-right: 10px; font-weight: 600; }
.tabs { display: flex; }
.tabs button { height: 29px; padding: 0 11px; color: var(--dim); }
.tabs button:hover { background: var(--field); color: var(--text); }
.tabs button[aria-selected='true'] { color: var(--accent); box-shadow: inset 0 -2px var(--accent); }
.header-actions { display: flex; align-items: center; margin-left: auto; }
.switch { display: flex; align-items: center; min-width: 0; margin-left: 12px; padding: 2px; border-radius: 6px; background: var(--field); }
.switch .icon-button { height: 20px; }
.switch [aria-pressed] { max-width: 220px; height: 20px; padding: 0 8px; border-radius: 4px; color: var(--dim); }
.switch [aria-pressed='true'] { background: var(--bg); color: var(--text); }

.tab-panel { flex: 1; display: flex; flex-direction: column; min-height: 0; }
.toolbar { flex: none; display: flex; flex-wrap: wrap; align-items: center; gap: 4px 2px; padding: 3px 6px; border-bottom: 1px solid var(--line); }
.toolbar > .label, .toolbar > .chip { margin-left: 4px; }
.split { flex: 1; display: flex; min-height: 0; }
.status { flex: none; display: flex; align-items: center; justify-content: space-between; gap: 16px; height: 25px; padding: 0 10px; border-top: 1px solid var(--line); background: var(--bar); color: var(--dim); font-size: 11px; white-space: nowrap; contain: strict; }
.counts { font-variant-numeric: tabular-nums; }
.slider { flex: 0 0 38%; display: flex; align-items: center; gap: 8px; max-width: 420px; }
.slider input { flex: 1; width: 0; height: 20px; appearance: none; background: linear-gradient(var(--line) 0 0) center / 100% 3px no-repeat; cursor: pointer; }
.slider input:disabled { cursor: default; opacity: 0.45; }
.slider input::-webkit-slider-thumb { appearance: none; width: 12px; height: 12px; border-radius: 50%; background: var(--accent); }
.slider input::-moz-range-thumb { width: 12px; height: 12px; border: 0; border-radius: 50%; background: var(--accent); }

.banner { flex: none; display: flex; flex-wrap: wrap; align-items: center; gap: 2px 8px; min-height: 26px; padding: 3px 6px 3px 10px; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
.banner.error { background: var(--error-bg); color: var(--error); }
.banner.earlier { background: var(--selected); }
.warning { background: var(--warning-bg); color: var(--warning); }
.skipped { flex: 0 0 100%; padding-left: 24px; }
.skipped, .notice { max-height: 52px; overflow: auto; }
.drop-zone { position: absolute; z-index: 4; inset: 6px; display: grid; place-items: center; border: 2px dashed var(--accent); border-radius: 8px; background: var(--selected); font-size: 14px; opacity: 0.95; pointer-events: none; }

@container panel (width < 700px) {
  .split { flex-direction: column; }
  .brand span { display: none; }
  .brand { margin-right: 4px; }
  .switch { order: 1; flex: 1 0 90%; margin: 2px 6px 4px 0; }
  .switch [aria-pressed] { flex: 1; max-width: none; }
}
@container panel (width < 440px) {
  .header { padding-left: 4px; }
  .brand, .header .divider { display: none; }
  .tabs button { padding: 0 8px; }
}
`;
