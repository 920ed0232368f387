export const PROBLEMS = /* css */ `
.problem-count { flex: none; display: flex; align-items: center; gap: 4px; height: 22px; margin-right: 4px; padding: 0 7px 0 5px; border: 1px solid transparent; border-radius: 6px; background: var(--error-bg); color: var(--error); font-weight: 600; }
.problem-count:hover, .problem-count[aria-expanded='true'] { border-color: var(--error); }
.problem-count .icon { width: 14px; height: 14px; }
.problems { flex: none; max-height: 35%; overflow: hidden auto; overscroll-behavior: contain; border-bottom: 1px solid var(--line); }
.problems li { border-left: 2px solid var(--error); }
.problems li + li { border-top: 1px solid var(--faint); }
.problem { width: 100%; padding: 4px 8px; text-align: left; white-space: normal; overflow-wrap: anywhere; }
.problem:hover { background: var(--hover); }
.problem code { margin-right: 4px; color: var(--error); font-weight: 600; }
.problem-links { display: flex; flex-wrap: wrap; gap: 4px; padding: 2px 8px 6px; }
.problem-links .chip { padding-right: 8px; }

@container panel (width < 700px) {
  .problem-count span { display: none; }
}
`;
