export const STATE = /* css */ `
.state { flex: 1 1 0; display: flex; min-width: 0; min-height: 0; }
.state .instance-id { min-width: 62px; padding-right: 4px; }
.group.unchanged { background: none; color: var(--dim); }

.history { flex: 0 0 clamp(280px, 38%, 520px); display: flex; flex-direction: column; min-width: 0; min-height: 0; border-left: 1px solid var(--line); outline: none; }
.history > .group { flex: none; padding: 0 4px 0 12px; }
.history-body { flex: 1; overflow: hidden auto; overscroll-behavior: contain; }
.past { display: grid; grid-template-columns: minmax(0, 1fr) auto; column-gap: 10px; width: 100%; padding: 3px 12px; border-bottom: 1px solid var(--faint); font-family: var(--mono); font-size: 11.5px; line-height: 18px; text-align: left; }
.history .note { display: flex; gap: 8px; }
.past-first { font-family: var(--mono); font-size: 11.5px; }
.past:hover { background: var(--hover); }
.past:focus-visible { outline-width: 1px; outline-offset: -1px; background: var(--selected); }
.past-time, .past-cause { color: var(--dim); font-size: 10.5px; }
.past-cause { grid-column: 1 / -1; line-height: 14px; }

@container panel (width < 700px) {
  .state { flex-direction: column; }
  .history { flex-basis: 45%; border-top: 1px solid var(--line); border-left: 0; }
}
`;
