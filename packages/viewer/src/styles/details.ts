export const DETAILS = /* css */ `
.details { position: relative; flex: 0 0 clamp(320px, 38%, 560px); min-width: 0; min-height: 0; border-left: 1px solid var(--line); contain: strict; }
.details-body { height: 100%; overflow: hidden auto; overscroll-behavior: contain; }
.details > .icon-button { position: absolute; top: 4px; right: 10px; background: var(--bg); }
.summary { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; padding: 8px 12px 10px; }
.headline { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; margin-right: 28px; overflow: hidden; overflow-wrap: anywhere; font-family: var(--mono); white-space: pre-wrap; }
.headline .t-name { font-weight: 600; }
.facts { display: flex; flex-wrap: wrap; gap: 2px 10px; color: var(--dim); font-size: 11.5px; overflow-wrap: anywhere; }
.facts .kind { width: auto; }
.facts .flag { margin: 0; }
.actions { display: flex; flex-wrap: wrap; gap: 2px; }
.section { padding-bottom: 6px; border-top: 1px solid var(--faint); }
.section-title { padding: 6px 12px 3px; color: var(--dim); font-size: 11px; font-weight: 600; }
.section pre { padding: 2px 12px; overflow-x: auto; }

.diff, .tree, .related { font-family: var(--mono); font-size: 11.5px; line-height: 20px; }
.diff { padding: 0 12px; overflow-wrap: anywhere; white-space: pre-wrap; }
.diff del, .diff ins { padding: 1px 4px; border-radius: 3px; text-decoration: none; }
.diff del { background: var(--removed); }
.diff ins { background: var(--added); }
.related { display: flex; gap: 8px; width: 100%; padding: 0 12px; text-align: left; }
.related .label { flex: none; max-width: 35%; }
.related:hover, .tree-line:hover { background: var(--hover); }

.tree-line { display: flex; padding-right: 10px; cursor: default; }
.tree-line:focus-visible { outline-width: 1px; outline-offset: -1px; background: var(--selected); }
.tree-label { flex: none; max-width: 50%; overflow: hidden; text-overflow: ellipsis; white-space: pre; }
.long-text { min-width: 0; overflow-wrap: anywhere; white-space: pre-wrap; }
.tree-line .icon-button { height: 20px; margin-left: 4px; }
.tree-line .icon { width: 14px; height: 14px; }
.editor { flex: 1; display: flex; flex-direction: column; min-width: 0; max-width: 640px; }
.editor input { height: 20px; padding: 0 4px; border-radius: 3px; background: var(--bg); outline: 1.5px solid var(--accent); outline-offset: -1px; }
.editor input[aria-invalid='true'] { outline-color: var(--error); }
.editor [role='alert'] { color: var(--error); font-family: var(--sans); }

@media (hover: hover) {
  .tree-line:not(:hover, :focus) .icon-button { opacity: 0; }
}
@container panel (width < 700px) {
  .details { flex-basis: 55%; border-top: 1px solid var(--line); border-left: 0; }
}
`;
