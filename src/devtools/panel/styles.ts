// In pixels, since the page's font size is not ours. `all` keeps out what the page would hand down.
export const STYLES = `
.panel {
  all: initial;
  color-scheme: light dark;
  --back: #fff; --raised: #f1f3f7; --line: #d3d8e1; --text: #1b2230; --muted: #535d70;
  --accent: #1f4bc4; --bad: #ad1f17; --good: #17692f; --wait: #7a4e00;
  position: fixed; inset: auto 8px 8px auto; z-index: 2147483647;
  display: flex; flex-direction: column; box-sizing: border-box; overflow: hidden;
  max-width: min(560px, 100% - 16px); max-height: 60vh;
  border: 1px solid var(--line); border-radius: 10px; box-shadow: 0 4px 24px #0004;
  background: var(--back); color: var(--text); font: 13px/1.45 system-ui, sans-serif;
  direction: ltr; overflow-wrap: anywhere;
}
@media (prefers-color-scheme: dark) {
  .panel {
    --back: #171b23; --raised: #242a36; --line: #3b4353; --text: #e8ebf1; --muted: #a7b0c0;
    --accent: #9db8ff; --bad: #ff9d94; --good: #7fd99a; --wait: #f0c46a;
  }
}
@media print { .panel { display: none; } }
.panel.open { width: 560px; height: min(520px, 60vh); }
.panel.left { inset: auto auto 8px 8px; }
* { box-sizing: border-box; }
p, ul, dl, dd, h2, pre { margin: 0; padding: 0; }
button, input, select { font: inherit; color: inherit; }
button { min-height: 24px; padding: 0; border: 0; background: none; text-align: start; cursor: pointer; }
button[aria-disabled="true"] { color: var(--muted); cursor: default; }
input, select { min-width: 0; height: 28px; padding: 0 8px; border: 1px solid var(--muted); border-radius: 6px; background: var(--back); }
input::placeholder { color: var(--muted); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; border-radius: 4px; }
header { display: flex; align-items: start; gap: 8px; padding: 6px 6px 6px 12px; border-inline-start: 4px solid var(--bad); }
header.clear { border-color: var(--good); }
header p { flex: 1; padding-block: 4px; font-weight: 600; }
header button, footer button { flex: none; padding: 4px 8px; border-radius: 6px; background: var(--raised); }
[role="tablist"] { display: flex; flex: none; overflow-x: auto; padding-inline: 4px; border-block: 1px solid var(--line); background: var(--raised); }
[role="tab"] { flex: none; padding: 7px; border-bottom: 2px solid transparent; color: var(--muted); }
[role="tab"][aria-selected="true"] { border-color: var(--accent); color: var(--text); font-weight: 600; }
.tools { display: flex; gap: 6px; padding: 8px 12px; }
.tools input { flex: 1; }
.tools select { max-width: 34%; }
[role="tabpanel"] { flex: 1; overflow-y: auto; overscroll-behavior: contain; }
[role="tabpanel"] > p { padding: 4px 12px 10px; color: var(--muted); }
ul { list-style: none; }
li { padding: 5px 12px; border-top: 1px solid var(--line); }
.line { display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; }
.indent { flex: none; width: 14px; align-self: stretch; }
.row { display: flex; align-items: start; }
.row > div { flex: 1; min-width: 0; }
.fold { flex: none; width: 24px; text-align: center; }
.path, dd, pre, time { font: 12px/1.55 ui-monospace, monospace; }
.path { font-weight: 600; }
button.path { color: var(--accent); }
button.path:hover { text-decoration: underline; }
.tag { padding: 0 6px; border-radius: 9px; background: var(--raised); color: var(--muted); font-size: 11px; }
.bad { color: var(--bad); } .good { color: var(--good); } .wait { color: var(--wait); }
dl { display: flex; flex-wrap: wrap; gap: 0 14px; }
dl div { display: flex; align-items: baseline; gap: 5px; min-width: 0; }
dt { flex: none; color: var(--muted); }
time { flex: none; width: 58px; padding-top: 1px; color: var(--muted); }
.kind { flex: none; width: 52px; color: var(--muted); }
footer { display: flex; align-items: center; justify-content: space-between; padding: 6px 12px; border-top: 1px solid var(--line); }
`;
