export const CONTROLS = /* css */ `
.icon { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.3; stroke-linecap: round; stroke-linejoin: round; }
.icon-button { flex: none; display: inline-grid; place-items: center; width: 26px; height: 24px; border-radius: 5px; color: var(--dim); }
.icon-button:enabled:hover { background: var(--field); color: var(--text); }
.icon-button[data-active='true'] { background: var(--selected); color: var(--accent); }
.button { display: inline-flex; align-items: center; gap: 4px; max-width: 190px; height: 24px; padding: 0 8px; border: 1px solid var(--line); border-radius: 5px; background: var(--bg); color: var(--text); }
.button.quiet { padding: 0 5px; border-color: transparent; }
.button:hover { background: var(--hover); }
.button .icon { width: 14px; height: 14px; color: var(--dim); }
.link { color: var(--accent); text-decoration: underline; text-underline-offset: 2px; overflow-wrap: anywhere; }
.divider { flex: none; width: 1px; height: 16px; margin: 0 3px; background: var(--line); }

.search { flex: 1 1 160px; display: flex; align-items: center; gap: 4px; min-width: 0; max-width: 520px; height: 24px; padding: 0 8px; border-radius: 12px; background: var(--field); color: var(--dim); }
.search input { flex: 1; width: 0; height: 100%; outline: none; color: var(--text); text-overflow: ellipsis; }
.search input::placeholder { color: var(--dim); opacity: 1; }
.search:focus-within { box-shadow: inset 0 0 0 1.5px var(--accent); }
.search:has([aria-invalid='true']) { box-shadow: inset 0 0 0 1.5px var(--error); }

.segments { flex: none; display: flex; margin-left: 4px; padding: 2px; border-radius: 6px; background: var(--field); }
.segments button { height: 20px; padding: 0 8px; border-radius: 4px; color: var(--dim); }
.segments [aria-pressed='true'] { background: var(--bg); color: var(--text); }
.toggles { display: flex; gap: 4px; margin-left: 4px; }
.toggle, .chip { flex: none; display: inline-flex; align-items: center; gap: 5px; height: 22px; padding: 0 8px; border: 1px solid var(--line); border-radius: 6px; color: var(--dim); }
.toggle[aria-pressed='true'] { border-color: transparent; background: var(--selected); color: var(--text); }
.toggles .toggle::before { content: ''; box-sizing: border-box; width: 7px; height: 7px; border: 1.5px solid var(--kind); border-radius: 50%; }
.toggles .toggle[aria-pressed='true']::before { background: var(--kind); }
.chip { max-width: 240px; padding-right: 4px; color: var(--text); }
.chip:hover { background: var(--hover); }
.chip .icon { width: 12px; height: 12px; }
.flag { flex: none; align-self: center; margin-left: 8px; padding: 0 5px; border-radius: 4px; background: var(--warning-bg); color: var(--warning); font-size: 10.5px; line-height: 16px; white-space: nowrap; }

.twisty { flex: none; display: grid; place-items: center; width: 14px; height: 20px; }
[aria-expanded] > .twisty::before { content: ''; width: 6px; height: 8px; background: var(--dim); clip-path: polygon(0 0, 100% 50%, 0 100%); }
[aria-expanded='true'] > .twisty::before { rotate: 90deg; }

.empty { display: flex; flex-direction: column; align-items: center; justify-content: safe center; gap: 6px; padding: 12px 24px; overflow: auto; color: var(--dim); text-align: center; }
.empty strong { color: var(--text); font-size: 13px; }
.list > .empty { position: absolute; inset: 0; }
.failure { flex: 1; background: var(--bg); }
.root > .failure { position: fixed; inset: auto 12px 12px auto; z-index: 2147483000; border: 1px solid var(--line); }
`;
