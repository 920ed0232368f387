export const PICKER = /* css */ `
.pick-button { margin-right: 4px; }
.pick-hint { background: var(--selected); }
.pick-glass { position: fixed; z-index: 2147482999; inset: 0; outline: none; cursor: crosshair; pointer-events: auto; user-select: none; -webkit-tap-highlight-color: transparent; }
.pick-outline, .pick-label { position: absolute; pointer-events: none; }
.pick-outline { background: #6fa8dc55; outline: 1px solid #1a73e8; }
.pick-label { max-width: calc(100% - 8px); padding: 0 8px; border-radius: 4px; background: var(--bg); box-shadow: 0 0 0 1px var(--line), 0 2px 8px #0004; font: 11.5px / 24px var(--mono); }

.picked { flex: none; display: flex; flex-direction: column; max-height: 55%; border-bottom: 1px solid var(--line); }
.pick-bar { flex: none; display: flex; align-items: center; padding: 1px 4px 1px 6px; background: var(--bar); }
.pick-crumbs { flex: 1; display: flex; align-items: center; min-width: 0; overflow-x: auto; scrollbar-width: none; font: 11.5px / 24px var(--mono); }
.pick-crumbs li { flex: none; display: flex; align-items: center; }
.pick-crumbs li + li::before { content: ''; width: 5px; height: 5px; margin: 0 5px 0 1px; border: solid var(--dim); border-width: 1px 1px 0 0; rotate: 45deg; }
.pick-crumbs li:last-child::before { margin-right: 9px; }
.pick-crumbs button { padding: 0 6px; border-radius: 4px; color: var(--dim); line-height: 20px; }
.pick-crumbs button:hover { background: var(--field); color: var(--text); }
.pick-crumbs [aria-current='true'] { background: var(--selected); color: var(--accent); font-weight: 600; }
.pick-body { min-height: 0; overflow: hidden auto; overscroll-behavior: contain; }
.pick-body > .note { padding-block: 8px; }
.pick-columns { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); }
.pick-columns > :last-child { border-left: 1px solid var(--line); }
.pick-title { display: flex; align-items: baseline; gap: 8px; }
.pick-reasons { flex: 1; display: flex; flex-wrap: wrap; gap: 4px; min-width: 0; color: var(--text); font-weight: 400; }
.pick-reasons li { padding: 0 6px; border-radius: 4px; background: var(--field); overflow-wrap: anywhere; }
.pick-chain .related { align-items: baseline; }

@media (pointer: coarse) {
  .pick-hint .label { display: none; }
  .pick-chain .related { line-height: 28px; }
}
@container panel (width < 700px) {
  .pick-columns { grid-template-columns: minmax(0, 1fr); }
  .pick-columns > :last-child { border-left: 0; }
  .pick-button { margin-right: 0; }
}
`;
