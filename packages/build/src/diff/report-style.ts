export const STYLE = `
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --ink: #1c2128; --soft: #57606a; --rule: #d5dae0;
  --changed: #8a5a00; --new: #17702f; --failed: #c01c28; --link: #0a58b8; }
@media (prefers-color-scheme: dark) {
  :root { --page: #111418; --card: #1b2027; --ink: #e6eaef; --soft: #a2adb9; --rule: #38414c;
    --changed: #e8b84a; --new: #62d07c; --failed: #ff8c85; --link: #7db8ff; }
}
* { box-sizing: border-box; }
body { max-width: 110rem; margin: 0 auto; padding: clamp(.75rem, 3vw, 2rem); background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 0; font-size: 1.1rem; }
p { margin: .25rem 0; }
a { color: var(--link); }
ul { margin: .5rem 0; padding: 0; list-style: none; }
nav li { padding: .15rem 0; }
section { margin-top: 1.25rem; padding: clamp(.75rem, 2vw, 1.25rem); border: 1px solid var(--rule); border-radius: .5rem;
  background: var(--card); }
code, pre { font: .875rem/1.5 ui-monospace, monospace; }
pre { margin: .75rem 0 0; padding: .75rem; border-radius: .25rem; background: var(--page); white-space: pre-wrap; }
.status { display: inline-block; min-width: 5rem; margin-right: .4rem; border: 1px solid; border-radius: 1rem;
  font-size: .8rem; font-weight: 600; text-align: center; vertical-align: .08em; }
.changed { color: var(--changed); }
.new { color: var(--new); }
.failed { color: var(--failed); }
.soft, figcaption { color: var(--soft); font-size: .9rem; }
.pictures { display: grid; gap: 1rem; margin-top: .75rem; }
@media (min-width: 56rem) { .pictures { grid-template-columns: repeat(3, minmax(0, 1fr)); } }
figure { margin: 0; }
figcaption { font-weight: 600; }
img { display: block; width: 100%; border: 1px solid var(--rule); background: #fff; color: #1c2128; }
label { margin-left: .3rem; color: var(--soft); font-size: .9rem; }
input { margin: 0; vertical-align: middle; }
input:checked ~ .pictures { grid-template-columns: minmax(0, 1fr); }
@media (max-width: 55.99rem) { input, label { display: none; } }
`;
