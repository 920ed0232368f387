import { LIMITS } from '../limits.js';

export const LISTS = /* css */ `
.list { position: relative; flex: 1 1 0; display: flex; flex-direction: column; min-width: 0; min-height: 0; container: list / size; }
.scroller { flex: 1; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain; scrollbar-gutter: stable; contain: strict; outline: none; }
.extent { position: relative; overflow: clip; }
.rows { position: absolute; left: 0; right: 0; outline: none; }
.list:has(.rows:focus-visible)::after { content: ''; position: absolute; inset: 0; border: 1px solid var(--accent); pointer-events: none; }
.jump { position: absolute; bottom: 10px; left: 50%; translate: -50%; display: flex; align-items: center; gap: 5px; height: 26px; padding: 0 12px 0 9px; border-radius: 13px; background: var(--accent); color: var(--on-accent); box-shadow: 0 2px 8px #0004; font-weight: 500; }
.jump:focus-visible { outline-offset: 2px; }
.jump-count { margin-left: 2px; padding-left: 7px; border-left: 1px solid; font-variant-numeric: tabular-nums; line-height: 12px; }

.row { display: flex; gap: 10px; height: ${LIMITS.rowHeight}px; padding: 0 8px 0 10px; border-bottom: 1px solid var(--faint); font-family: var(--mono); font-size: 11.5px; line-height: ${LIMITS.rowHeight - 1}px; white-space: pre; cursor: default; contain: strict; }
.rows > .row:hover { background: var(--hover); }
.rows > .row.error { background: var(--error-bg); }
.rows > .row[aria-selected='true'] { background: var(--selected); box-shadow: inset 2px 0 var(--accent); }
.row.undone { --text: var(--dim); --string: var(--dim); --number: var(--dim); --key: var(--dim); --state: var(--dim); --event: var(--dim); --call: var(--dim); color: var(--dim); font-style: italic; }
.time { flex: none; color: var(--dim); }
.kind { flex: none; width: 7ch; color: var(--kind); }
.owner { flex: none; width: clamp(9ch, 15cqw, 18ch); overflow: hidden; color: var(--dim); text-overflow: ellipsis; }
.what { flex: 1; display: flex; min-width: 0; overflow: hidden; }
.indent { flex: none; background: linear-gradient(90deg, transparent 2px, var(--line) 2px 3px, transparent 3px) 0 / 1em; }
.message, .change { min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.change { flex: 1 1 0; display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, max-content); justify-content: end; min-width: min(36%, 32ch); max-width: max-content; margin-left: auto; padding-left: 16px; color: var(--dim); }
.lead { min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.rest { flex: 1 1 0; padding-left: 16px; color: var(--dim); }
.cause { flex: none; align-self: center; max-width: 45%; margin-left: 8px; padding: 0 6px; border: 1px solid var(--line); border-radius: 8px; overflow: hidden; color: var(--call); font-size: 10.5px; line-height: 14px; text-overflow: ellipsis; }
.outcome { flex: none; color: var(--dim); text-align: right; }
.row.error .change, .failed { color: var(--error); }
.pending { color: var(--event); }

.row.chapter .t-name { font-weight: 600; }
:where(.row.chapter[aria-expanded='true']) { background: var(--bar); }
.row.chapter[aria-expanded], .row[aria-expanded] .twisty { cursor: pointer; }
.row .twisty { width: 1.2em; margin-left: -0.35em; }
.row .what > .twisty:first-child { margin-left: 0; }
.row[aria-expanded] .twisty::before { content: ''; width: 6px; height: 8px; background: var(--dim); clip-path: polygon(0 0, 100% 50%, 0 100%); }
.row[aria-expanded='true'] .twisty::before { rotate: 90deg; }
[role='tree'] .indent { margin-right: 0.35em; background-position: 0.35em; }
.times { flex: none; align-self: center; margin-left: 8px; padding: 0 6px; border-radius: 8px; background: var(--field); font-family: var(--sans); font-size: 10.5px; line-height: 15px; }
.gist { flex: 0 1 auto; max-width: 55%; overflow: hidden; color: var(--dim); font-family: var(--sans); font-variant-numeric: tabular-nums; text-overflow: ellipsis; }
[role='tree'] .flag { background: none; box-shadow: inset 0 0 0 1px var(--line); color: var(--dim); }
.gist .failed { font-weight: 600; }

.lane-label { flex: none; display: flex; width: 36%; overflow: hidden; }
.lane .outcome { width: 14ch; }
.track { position: relative; flex: 1; min-width: 0; border-left: 1px solid var(--line); overflow: clip; overflow-clip-margin: 6px; }
.bar { position: absolute; top: 3px; height: 15px; min-width: 4px; border-radius: 2px; background: var(--call); opacity: 0.45; }
.bar.running { background: repeating-linear-gradient(135deg, var(--call) 0 3px, transparent 3px 6px); }
.error .bar { background: var(--error); }
.point { position: absolute; top: 6px; width: 9px; height: 9px; margin-left: -3px; border: 1px solid var(--bg); background: var(--kind); rotate: 45deg; cursor: pointer; }
.point.kind-event { border-radius: 50%; }
.axis { flex: none; height: 27px; overflow: hidden; scrollbar-gutter: stable; border-color: var(--line); font-size: 11.5px; line-height: 26px; }
.axis .lane-label { align-items: center; gap: 8px; font-family: var(--sans); }
.axis .track { border-color: transparent; }
.tick { position: absolute; margin-left: -1px; padding-left: 4px; border-left: 1px solid var(--line); color: var(--dim); font-size: 10.5px; }

.group { display: flex; align-items: center; gap: 12px; height: 25px; padding: 0 10px 0 6px; border-bottom: 1px solid var(--faint); background: var(--bar); }
.group-name { display: flex; align-items: center; gap: 4px; min-width: 0; height: 100%; }
.group-name .label { margin-left: 4px; }
.instance { display: flex; padding: 3px 0; border-bottom: 1px solid var(--faint); }
.instance-id { flex: none; min-width: 52px; padding-left: 24px; color: var(--dim); font-size: 11px; line-height: 20px; }
.sparkline { flex: none; margin: 2px 0 0 12px; fill: var(--state); }
.sparkline polyline { fill: none; stroke: var(--state); stroke-width: 1.2; stroke-linejoin: round; }

@container list (width < 560px) {
  .row { gap: 8px; }
  .time { display: flex; justify-content: end; width: 6ch; overflow: hidden; }
  .tick:nth-child(2), .tick:nth-child(n + 3):not(:last-child), .lane-label .label { display: none; }
  .lane .outcome { width: 8ch; overflow: hidden; white-space: normal; }
  .owner { width: 18cqw; }
}
@container list (width < 440px) {
  .time, .change, .rest, .tick:not(:first-child), [role='tree'] :is(.kind, .owner), [role='tree'] .kind-call ~ .outcome:not(.failed, .pending) { display: none; }
  .gist { max-width: 45%; }
}
`;
